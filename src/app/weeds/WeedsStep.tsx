import { PenLine, Upload } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { percent } from '../../formats/units';
import { sum } from '../../geometry/math';
import { Button } from '../controls/Button';
import { Facts } from '../controls/Facts';
import { FileButton } from '../controls/FileButton';
import { useNeedsPlace } from '../field/FindField';
import { takeTool } from '../map/tools';
import { SettingFields } from '../settings/SettingFields';
import { NextStep, Section, StepPanel } from '../shell/StepPanel';
import { useDocument } from '../state/document';
import { openFiles } from '../state/files';
import { useFinder } from '../state/finder';
import { latestPlan, usePlanning } from '../state/planning';
import { areaText, counted } from '../words';
import { FromPicture } from './FromPicture';
import { ShapePicker } from './ShapePicker';

const FinderPanel = lazy(() => import('../finder/FinderPanel'));

function Patches() {
  const patches = useDocument((state) => state.job.patches);
  const method = useDocument((state) => state.settings.method);
  const summary = usePlanning((state) => latestPlan(state, method)?.summary);
  const leftOut = sum(patches, ({ excluded }) => Number(!!excluded));
  return (
    <Section title="Patches" figure={counted(patches.length, 'patch', 'patches')}>
      <Facts
        facts={[
          ['Weeds to spray', summary && areaText(summary.weedM2)],
          ['Share of the field', summary && percent(summary.weedM2 / summary.fieldM2)],
          ['Left out', leftOut > 0 && counted(leftOut, 'patch', 'patches')],
        ]}
      />
      <ShapePicker label="Select a patch" roles={['patch']} />
    </Section>
  );
}

export function WeedsStep() {
  const hasPatches = useDocument((state) => state.job.patches.length > 0);
  const needsPlace = useNeedsPlace();
  const isFinding = useFinder((state) => state.isOpen);
  if (isFinding)
    return (
      <Suspense fallback={<StepPanel title="Find weeds" />}>
        <FinderPanel />
      </Suspense>
    );
  return (
    <StepPanel
      title="Weeds"
      lead="The patches to spray."
      actions={<NextStep step="drone">Next: the drone</NextStep>}
    >
      <Section>
        <FileButton icon={Upload} take={(files) => void openFiles(files, 'patch')}>
          Upload a weed map
        </FileButton>
        <Button icon={PenLine} isDisabled={needsPlace} onPress={() => takeTool('patch')}>
          Draw patches
        </Button>
        <FromPicture />
      </Section>
      {hasPatches && <Patches />}
      <Section>
        <SettingFields group="weeds" isExplained />
      </Section>
    </StepPanel>
  );
}
