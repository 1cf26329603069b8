import { Facts } from '../controls/Facts';
import { Note } from '../controls/Note';
import { Section } from '../shell/StepPanel';
import { useAgrasFigures } from '../state/target';
import { areaText, quantity } from '../words';

export function Agras() {
  const { result } = useAgrasFigures();
  return (
    <Section title="What the Agras will spray">
      {result && (
        <Facts
          facts={[
            ['Area, at least', areaText(result.areaM2)],
            ['Spray, at least', quantity(result.litres, 'L', 1)],
            ['Loads', result.loadsL.length],
          ]}
        />
      )}
      <small>It opens its whole swath for any cell that holds weed, so it sprays more than the cells.</small>
      <Note tone="caution">
        An Agras takes no route: it flies its own lines, and obstacles are not passed on.
      </Note>
    </Section>
  );
}
