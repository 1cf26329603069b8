import { Cpu, FlaskConical, Mountain, Settings2, Table2 } from 'lucide-react';
import type { SettingKey } from '../../model/settings';
import { Fold } from '../controls/Fold';
import { MixFault } from '../mix/Loads';
import { Products } from '../mix/Products';
import { SettingField, SettingFields } from '../settings/SettingFields';
import { DrawerOpener, NextStep, Section, StepPanel } from '../shell/StepPanel';
import { Presets, TerrainPicker } from './DroneChoices';

const EVERYDAY_LIMITS: SettingKey[] = ['tankL', 'enduranceMin'];

export const DroneStep = () => (
  <StepPanel
    title="Drone"
    lead="Start from a preset, then give your own figures."
    actions={<NextStep step="route">Next: the route</NextStep>}
  >
    <Section>
      <Presets />
      <SettingField name="autopilot" />
    </Section>
    <Section title="Spraying">
      <SettingFields group="drone" />
    </Section>
    <Section title="One sortie">
      {EVERYDAY_LIMITS.map((name) => (
        <SettingField key={name} name={name} />
      ))}
    </Section>
    <Fold title="Tank mix" icon={FlaskConical}>
      <Products />
      <SettingField name="tankReservePercent" />
      <MixFault />
      <DrawerOpener drawer="mix" title="Tank mix for each load" icon={Table2} />
    </Fold>
    <Fold title="Height and terrain" icon={Mountain}>
      <SettingField name="altitudeM" isExplained />
      <TerrainPicker />
      <SettingField name="terrainUnit" isExplained />
    </Fold>
    <Fold title="Tuning and pump" icon={Cpu}>
      <SettingFields group="autopilot" except={['autopilot']} isExplained />
    </Fold>
    <Fold title="More limits" icon={Settings2}>
      <SettingFields
        group="limits"
        except={[...EVERYDAY_LIMITS, 'altitudeM', 'terrainUnit', 'tankReservePercent']}
        isExplained
      />
    </Fold>
  </StepPanel>
);
