import { Columns2, FlaskConical, ImageDown, Layers2, List, Play, Table2 } from 'lucide-react';
import { useEffect } from 'react';
import type { Method } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Choice';
import { Opener } from '../controls/Fold';
import { useGround } from '../map/ground';
import { DrawerOpener, Section, StepPanel } from '../shell/StepPanel';
import { editSettings, useDocument } from '../state/document';
import { fitField } from '../state/files';
import { goTo, setView, showRoutes, tracePatch, useClock, useView } from '../state/view';
import './compare.css';
import { savePoster } from './poster';
import { Thumbnail } from './Thumbnail';
import { useComparison, type Comparison } from './use-comparison';
import { asShown, gapText } from './wording';

const LISTED_PATCHES = 4;

function fly(method: Method): void {
  if (method !== useDocument.getState().settings.method) editSettings({ method });
  goTo('fly');
}

function race(): void {
  showRoutes({ drawer: 'playback' });
  useClock.setState({ timeS: 0, playing: true });
}

function Places({ comparison }: { comparison: Comparison }) {
  const traced = useView((state) => state.tracedPatch);
  const [first, second] = comparison.plans;
  return (
    <>
      <Button className="place" aria-current={traced === undefined} onPress={fitField}>
        <b>Whole field</b>
        <span>{gapText(asShown(second.summary.lengthM) - asShown(first.summary.lengthM))}</span>
      </Button>
      {comparison.patches
        .slice(0, LISTED_PATCHES)
        .filter(({ gapM }) => asShown(gapM) !== 0)
        .map((patch) => (
          <Button
            key={patch.id}
            className="place with-pictures"
            aria-current={traced === patch.id}
            onPress={() => tracePatch(patch)}
          >
            <span className="place-words">
              <b>{patch.name}</b>
              <span>{gapText(asShown(patch.flownM + patch.gapM) - asShown(patch.flownM))}</span>
            </span>
            {[0, 1].map((side) => (
              <Thumbnail key={side} comparison={comparison} side={side} corners={patch.corners} />
            ))}
          </Button>
        ))}
    </>
  );
}

export function CompareStep() {
  const pair = useView((state) => state.pair);
  const layout = useView((state) => state.layout);
  const isOnPatch = useView((state) => !!state.tracedPatch);
  const ground = useGround();
  const { comparison, isStale } = useComparison();
  const fresh = isStale ? undefined : comparison;
  // At the scale of a field two methods look alike: they differ inside patches.
  useEffect(
    () => fresh && (asShown(fresh.patches[0].gapM) === 0 ? fitField() : tracePatch(fresh.patches[0])),
    [fresh],
  );
  useEffect(() => fitField, []);
  const actions = (
    <>
      <Button icon={Play} isDisabled={!fresh} onPress={race}>
        Race <span className="roomy">{isOnPatch ? 'over this patch' : 'over the whole field'}</span>
      </Button>
      <div className="halves">
        {pair.map((method, side) => (
          <Button key={method} kind={side === 1 ? 'primary' : 'plain'} onPress={() => fly(method)}>
            Fly {METHOD_LOOK[method].name}
          </Button>
        ))}
      </div>
    </>
  );
  return (
    <StepPanel title="Compare" lead="Where the two differ most." actions={actions}>
      {comparison && (
        <Section>
          <Places comparison={comparison} />
        </Section>
      )}
      <Section>
        <Segments
          label="Maps"
          value={layout}
          options={{ sides: 'Side by side', overlay: 'Overlay' }}
          icons={{ sides: Columns2, overlay: Layers2 }}
          set={(next) => setView({ layout: next })}
        />
      </Section>
      <DrawerOpener drawer="patches" icon={List} title="Every patch" />
      <DrawerOpener drawer="figures" icon={Table2} title="Every method in figures" />
      <DrawerOpener drawer="experiment" icon={FlaskConical} title="The paper's experiment" />
      <Opener
        icon={ImageDown}
        title="Save as a picture"
        isDisabled={!fresh}
        onPress={() => void savePoster(fresh!, ground)}
      />
    </StepPanel>
  );
}
