import { Columns2, List, Play, Settings2, Split } from 'lucide-react';
import { useState } from 'react';
import { appliesTo } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { Button } from '../controls/Button';
import { Fold } from '../controls/Fold';
import { Note } from '../controls/Note';
import { Slider } from '../controls/Slider';
import { SettingFields } from '../settings/SettingFields';
import { DrawerOpener, NextStep, Section, StepPanel } from '../shell/StepPanel';
import { editSettings, useDocument } from '../state/document';
import { useShownRoute } from '../state/planning';
import { useTarget } from '../state/target';
import { goTo, useView } from '../state/view';
import { Methods } from './Methods';
import './route.css';

/** Commits on release, so that a drag is one edit and one new plan. */
function CropCare() {
  const cropCare = useDocument((state) => state.settings.cropCare);
  const [draft, setDraft] = useState<number>();
  function commit(value: number): void {
    if (value !== cropCare) editSettings({ cropCare: value });
    setDraft(undefined);
  }
  return (
    <Section>
      <div>
        <small className="ends">
          <span>Quicker flight</span> <span>Less spray on crop</span>
        </small>
        <Slider
          label="Spare the crop"
          maxValue={1}
          step={0.05}
          value={draft ?? cropCare}
          onChange={setDraft}
          onChangeEnd={commit}
        />
      </div>
    </Section>
  );
}

export function RouteStep() {
  const method = useDocument((state) => state.settings.method);
  const pair = useView((state) => state.pair);
  const sorties = useShownRoute()?.sorties.length;
  const isAgras = useTarget() === 'agras';
  const actions = (
    <>
      <Button icon={Columns2} onPress={() => goTo('compare')}>
        Compare <span className="roomy">{pair.map((other) => METHOD_LOOK[other].name).join(' and ')}</span>
      </Button>
      <NextStep step="fly">{isAgras ? 'Next: fly' : `Fly ${METHOD_LOOK[method].name}`}</NextStep>
    </>
  );
  return (
    <StepPanel title="Route" lead="Four ways to fly the same weeds." actions={actions}>
      {isAgras && (
        <Note tone="caution">An Agras flies its own lines. These routes are not passed on to it.</Note>
      )}
      <Section>
        <Methods />
      </Section>
      {appliesTo('cropCare', method) && <CropCare />}
      <DrawerOpener drawer="playback" icon={Play} title="Play the flight" />
      <DrawerOpener drawer="sorties" icon={Split} title={sorties ? `Sorties (${sorties})` : 'Sorties'} />
      <DrawerOpener drawer="legs" icon={List} title="Legs and their lengths" />
      <Fold title="Advanced" icon={Settings2}>
        <SettingFields group="route" except={['method', 'cropCare']} isExplained />
        <SettingFields group="advanced" isExplained />
      </Fold>
    </StepPanel>
  );
}
