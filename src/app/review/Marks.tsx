/** Sorties that have no log. */
import { minutes } from '../../formats/units';
import { Select } from '../controls/Choice';
import { Labelled } from '../controls/Labelled';
import { takeTool } from '../map/tools';
import { usePlan } from '../state/planning';
import { setView } from '../state/view';
import { markSortie, useMarks } from './flown';

const STATES = { waiting: 'Not marked', flown: 'Flown', stop: 'Stopped at…' };

function mark(sortie: number, state: string): void {
  if (state !== 'stop') return markSortie(sortie, state === 'flown' ? {} : undefined);
  setView({ sortie });
  takeTool('stop');
}

export function Marks() {
  const sorties = usePlan()?.sorties ?? [];
  const { marks } = useMarks();
  return (
    <>
      <small>For sorties that have no log. They count as flown exactly as planned.</small>
      {sorties.map(({ number, timeS }) => {
        const own = marks.find(({ sortie }) => sortie === number);
        return (
          <Labelled key={number} label={`Sortie ${number}, ${minutes(timeS)}`}>
            {(id) => (
              <Select<string>
                id={id}
                value={own ? (own.stoppedAt ? 'stopped' : 'flown') : 'waiting'}
                blank="Stopped"
                options={STATES}
                set={(state) => mark(number, state)}
              />
            )}
          </Labelled>
        );
      })}
    </>
  );
}
