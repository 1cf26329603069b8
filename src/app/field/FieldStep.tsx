import { MapPin, PenLine, Search } from 'lucide-react';
import { sum } from '../../geometry/math';
import { areaM2Of } from '../../model/job';
import { Button } from '../controls/Button';
import { Facts } from '../controls/Facts';
import { Fold } from '../controls/Fold';
import { PositionField } from '../controls/PositionField';
import { UncheckedOutline } from '../import/UncheckedOutline';
import { takeTool } from '../map/tools';
import { SettingFields } from '../settings/SettingFields';
import { NextStep, Section, StepPanel } from '../shell/StepPanel';
import { editJob, useDocument } from '../state/document';
import { latestPlan, usePlanning } from '../state/planning';
import { ShapePicker } from '../weeds/ShapePicker';
import { areaText, counted } from '../words';
import { ZonesSection } from '../zones/ZonesSection';
import { AddShapes } from './AddShapes';
import { useNeedsPlace } from './FindField';
import { FindPlace } from './FindPlace';

function TakeOff() {
  const entrance = useDocument((state) => state.job.entrance);
  const needsPlace = useNeedsPlace();
  return (
    <Section title="Take-off point" figure={!entrance && "At the field's edge until set"}>
      <div className="row wrap">
        <PositionField
          label="Take-off"
          position={entrance}
          set={(position) => editJob({ entrance: position })}
        />
        <Button
          icon={MapPin}
          aria-label="Place the take-off point"
          isDisabled={needsPlace}
          onPress={() => takeTool('takeOff')}
        >
          Place
        </Button>
      </div>
    </Section>
  );
}

export function FieldStep() {
  const fields = useDocument((state) => state.job.fields);
  const obstacles = useDocument((state) => state.job.obstacles.length);
  const method = useDocument((state) => state.settings.method);
  const groundM2 = usePlanning((state) => latestPlan(state, method)?.summary.fieldM2);
  const needsPlace = useNeedsPlace();
  return (
    <StepPanel
      title="Field"
      lead="Where the drone may fly, and where not."
      actions={<NextStep step="weeds">Next: the weeds</NextStep>}
    >
      <Section title="Outline" figure={fields.length > 0 && areaText(sum(fields, areaM2Of))}>
        <AddShapes role="field" what="the outline" />
        <UncheckedOutline />
      </Section>
      <Section title="Obstacles" figure={obstacles > 0 && counted(obstacles, 'obstacle')}>
        <AddShapes role="obstacle" what="obstacles" />
        {obstacles > 0 && <Facts facts={[['Field without obstacles', groundM2 && areaText(groundM2)]]} />}
      </Section>
      <ZonesSection />
      <TakeOff />
      <Section title="Margins">
        <SettingFields group="field" />
      </Section>
      {!needsPlace && (
        <Fold title="Find a place" icon={Search}>
          <FindPlace />
        </Fold>
      )}
      {fields.length > 0 && (
        <Fold title="Edit a shape" icon={PenLine}>
          <ShapePicker label="Select a shape" roles={['field', 'obstacle']} />
        </Fold>
      )}
    </StepPanel>
  );
}
