/** What the review found, beyond the strip of figures. */
import { percent } from '../../formats/units';
import type { Warning } from '../../model/message';
import type { PackedReview } from '../../worker/reviewer';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Choice';
import { Facts } from '../controls/Facts';
import { Note } from '../controls/Note';
import { Section } from '../shell/StepPanel';
import { setView, showPlace, useView } from '../state/view';
import { areaText, LEAST_M2, say } from '../words';

/** These need an answer from the pilot. The others only qualify the figures. */
export const isUrgent = ({ code }: Warning): boolean =>
  /^sprayed-|^(log-cut-off|nothing-sprayed)$/.test(code);

function MapChoice() {
  const hidden = useView((state) => state.hidden);
  const show = (layer: 'swept' | 'dose'): void =>
    setView({
      hidden: [
        ...hidden.filter((other) => other !== 'swept' && other !== 'dose'),
        layer === 'dose' ? 'swept' : 'dose',
      ],
    });
  return (
    <Segments
      label="On the map"
      value={hidden.includes('dose') ? 'swept' : 'dose'}
      options={{ swept: 'Ground sprayed', dose: 'Dose' }}
      set={show}
    />
  );
}

export function Findings({ review: { summary, warnings, rest } }: { review: PackedReview }) {
  return (
    <Section title="As flown">
      <MapChoice />
      <Facts
        facts={[
          ['Ground sprayed', areaText(summary.sprayedM2)],
          ['Of that, not weed', areaText(summary.offTargetM2)],
          ['Weeds under half the dose', percent(summary.underHalfDose)],
          ['Weeds over double the dose', percent(summary.overDoubleDose)],
          ['Missed in slivers, not worth flying', summary.sliverM2 >= LEAST_M2 && areaText(summary.sliverM2)],
        ]}
      />
      {!rest && <Note tone="good">Nothing is left to fly.</Note>}
      {warnings.filter(isUrgent).map(({ message, words, at }, i) => (
        <Note key={i} tone="caution">
          {say(words ?? message)}{' '}
          {at && (
            <Button kind="link" onPress={() => showPlace(at)}>
              Show
            </Button>
          )}
        </Note>
      ))}
    </Section>
  );
}
