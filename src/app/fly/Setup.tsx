/** Which route, on which drone, from where. */
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { wiringOf } from '../../flight/items';
import { type Method } from '../../model/settings';
import { lineAt } from '../../picture/lines';
import { METHOD_NAMES } from '../../picture/looks';
import { IconButton } from '../controls/Button';
import { Select } from '../controls/Choice';
import { Labelled } from '../controls/Labelled';
import { TextField } from '../controls/TextField';
import { presetOf } from '../drone/presets';
import { positionText } from '../map/geo';
import { SettingField } from '../settings/SettingFields';
import { editSettings, useDocument } from '../state/document';
import { useShownRoute } from '../state/planning';
import type { Target } from '../state/preferences';
import { chooseTarget } from '../state/target';
import { goTo, type Step } from '../state/view';
import { metres, quantity } from '../words';
import { TARGETS } from './delivery';

const TARGET_NAMES = Object.fromEntries(Object.entries(TARGETS).map(([key, { name }]) => [key, name]));
const PX4_ACTUATORS = { 1: '1', 2: '2', 3: '3', 4: '4' };

export interface WiringProps {
  target: Target;
  output?: number;
  setOutput: (output?: number) => void;
}

function Wiring({ target, output, setOutput }: WiringProps) {
  const sprayBy = useDocument((state) => state.settings.sprayBy);
  const take = (text: string): string | void =>
    /^\d*$/.test(text) ? setOutput(text ? Number(text) : undefined) : 'Give a whole number.';
  if (target === 'px4')
    return (
      <Labelled label="Actuator">
        {(id) => (
          <Select<string>
            id={id}
            value={String(output ?? wiringOf('actuator').output)}
            options={PX4_ACTUATORS}
            set={take}
          />
        )}
      </Labelled>
    );
  return (
    target === 'ardupilot' && (
      <>
        <SettingField name="sprayBy" />
        {sprayBy !== 'sprayer' && (
          <Labelled label="Output number">
            {(id) => (
              <TextField
                id={id}
                inputMode="numeric"
                placeholder={String(wiringOf(sprayBy).output)}
                value={String(output ?? '')}
                take={take}
              />
            )}
          </Labelled>
        )}
      </>
    )
  );
}

const Given = ({ name, step, children }: { name: string; step: Step; children: ReactNode }) => (
  <div className="given">
    <span>{name}</span>
    <div>{children}</div>
    <IconButton label={`Change the ${name.toLowerCase()}`} icon={Pencil} onPress={() => goTo(step)} />
  </div>
);

function TakeOff() {
  const entrance = useDocument((state) => state.job.entrance);
  const legs = useShownRoute()?.legs;
  const place = entrance ?? (legs && lineAt(legs, 0)[0]);
  return (
    <Given name="Take-off" step="field">
      {place && <b>{positionText(place, 6)}</b>}
      {!entrance && <small>Not set by you: a point at the field's edge.</small>}
    </Given>
  );
}

export function Setup(wiring: WiringProps) {
  const settings = useDocument((state) => state.settings);
  const { method, widthM, speedMps, altitudeM, rateLPerHa } = settings;
  const hasRoute = wiring.target !== 'agras';
  return (
    <>
      {hasRoute && (
        <Labelled label="Route">
          {(id) => (
            <Select<Method>
              id={id}
              value={method}
              options={METHOD_NAMES}
              set={(next) => editSettings({ method: next })}
            />
          )}
        </Labelled>
      )}
      <Labelled label="Files for">
        {(id) => <Select<Target> id={id} value={wiring.target} options={TARGET_NAMES} set={chooseTarget} />}
      </Labelled>
      <Wiring {...wiring} />
      <Given name="Drone" step="drone">
        <b>{presetOf(settings) ?? 'Your own figures'}</b>
        <small>
          {metres(widthM, 1)} swath, {quantity(speedMps, 'm/s', 1)}
          <br />
          {metres(altitudeM, 1)} up, {quantity(rateLPerHa, 'L/ha', 1)}
        </small>
      </Given>
      {hasRoute && <TakeOff />}
    </>
  );
}
