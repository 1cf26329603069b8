/** What the autopilot is predicted to do with the missions. */
import { useMemo } from 'react';
import { minutes, percent } from '../../formats/units';
import type { Aircraft, TryOut } from '../../planner/try-out';
import type { PackedPlan } from '../../worker/planning';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Choice';
import { Facts } from '../controls/Facts';
import { Fault } from '../controls/Fault';
import { Note } from '../controls/Note';
import { REHEARSED } from '../map/rehearsed';
import { Section } from '../shell/StepPanel';
import { editSettings, useDocument } from '../state/document';
import { useAnswer, type Question } from '../state/use-answer';
import { setView, useView } from '../state/view';
import { counted, metres, quantity } from '../words';

const AUTOPILOT_NAMES = { ardupilot: 'ArduPilot', px4: 'PX4' };
const VIEWS = { plan: 'Plan', rehearsal: 'Flown track', dose: 'Dose' };

/** Rounded up, so that 0% never stands for more. */
const shareAtMost = (share = 0): string => percent(Math.ceil(1000 * share - 1e-6) / 1000);

function MapChoice() {
  const hidden = useView((state) => state.hidden);
  const shown = !hidden.includes('dose') ? 'dose' : !hidden.includes('rehearsal') ? 'rehearsal' : 'plan';
  const others = hidden.filter((layer) => !REHEARSED.includes(layer));
  return (
    <Segments
      label="The map shows"
      value={shown}
      options={VIEWS}
      set={(view) => setView({ hidden: [...others, ...REHEARSED.filter((layer) => layer !== view)] })}
    />
  );
}

interface Props {
  plan: PackedPlan;
  autopilot: Aircraft['autopilot'];
}

function Found({ plan: { summary, sorties }, autopilot, found }: Props & { found?: TryOut }) {
  const longestS = Math.max(...sorties.map(({ timeS }) => timeS));
  return (
    <>
      <Facts
        facts={[
          ['Weeds sprayed', percent(summary.coverage)],
          ['Under half the dose', shareAtMost(summary.underdosed)],
          ['Over double the dose', shareAtMost(summary.overdosed)],
          ['Strays into a margin', !found ? '…' : found.strayM > 0 ? metres(found.strayM, 2) : 'Never'],
          sorties.length > 1
            ? [`Longest of ${sorties.length} sorties`, minutes(longestS)]
            : ['One sortie of', minutes(longestS)],
        ]}
      />
      <MapChoice />
      {autopilot === 'px4' && (
        <Note tone="caution">The PX4 model has not been flown, even in a simulator.</Note>
      )}
    </>
  );
}

/** An ideal plan's own figures are not what a real autopilot would make of it. */
function Shortfall({ plan: { summary }, autopilot, found }: Props & { found: TryOut }) {
  const hasBattery = useDocument((state) => state.settings.enduranceMin !== null);
  const name = AUTOPILOT_NAMES[autopilot];
  return (
    <Note
      tone="caution"
      actions={<Button onPress={() => editSettings({ autopilot })}>Plan again for {name}</Button>}
    >
      This plan is for an ideal drone. On {name} it would sweep <b>{percent(found.coverage)}</b> of the weeds,
      against {percent(summary.coverage)}, and take <b>{minutes(found.timeS)}</b>, against{' '}
      {minutes(summary.timeS)}, using {quantity(found.litres, 'L', 1)}.{' '}
      {found.overBattery.length > 0 ? (
        <b>{counted(found.overBattery.length, 'sortie')} would outlast the battery.</b>
      ) : (
        hasBattery && 'The battery would last.'
      )}
    </Note>
  );
}

export function Rehearsal({ plan, autopilot }: Props) {
  const { result, fault } = useAnswer(
    useMemo((): Question<TryOut> => (api) => api.tryOut(plan.file, { autopilot }), [plan, autopilot]),
  );
  return (
    <Section title="Rehearsal" figure={`On a model of ${AUTOPILOT_NAMES[autopilot]}`}>
      {plan.dose ? (
        <Found plan={plan} autopilot={autopilot} found={result} />
      ) : (
        result && <Shortfall plan={plan} autopilot={autopilot} found={result} />
      )}
      {fault && <Fault fault={fault} />}
    </Section>
  );
}
