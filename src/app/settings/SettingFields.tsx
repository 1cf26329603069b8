/** Form fields made from the settings' declarations. */
import { expectation } from '../../model/check-settings';
import { words } from '../../model/message';
import { appliesTo, SETTING_KEYS, SETTINGS, type SettingKey, type SettingSpec } from '../../model/settings';
import { Select } from '../controls/Choice';
import { Labelled } from '../controls/Labelled';
import { TextField } from '../controls/TextField';
import { editSettings, useDocument } from '../state/document';
import { optionName, say, shownUnit, typedNumber } from '../words';
import { EdgePicker, WindField } from './Bearings';

interface InputProps {
  id: string;
  name: SettingKey;
}

function SettingInput({ id, name }: InputProps) {
  const spec: SettingSpec = SETTINGS[name];
  const value = useDocument((state) => state.settings[name]);
  const set = (next: unknown): void => editSettings({ [name]: next });
  switch (spec.type) {
    case 'number': {
      const [unit, factor] = shownUnit(spec.unit);
      const take = (text: string): string | void => {
        const next = text === '' ? null : typedNumber(text, spec.unit);
        const expected = expectation(name, next);
        return expected ? say(words`${spec.label} must be ${expected}.`) : set(next);
      };
      const shown =
        typeof value === 'number' ? String(Number((value * factor).toFixed(factor === 1 ? 6 : 2))) : '';
      return (
        <TextField
          id={id}
          inputMode="decimal"
          placeholder={spec.blank?.replace("the autopilot's", 'its')}
          value={shown}
          unit={shown && unit}
          take={take}
        />
      );
    }
    case 'switch':
      return (
        <input
          id={id}
          type="checkbox"
          checked={value === true}
          onChange={({ target }) => set(target.checked)}
        />
      );
    case 'choice':
      return (
        <Select
          id={id}
          value={value as string}
          options={Object.fromEntries(spec.options.map((option) => [option, optionName(option)]))}
          set={set}
        />
      );
    case 'choices': {
      const chosen = value as string[];
      const toggle = (option: string): void =>
        set(spec.options.filter((other) => chosen.includes(other) !== (other === option)));
      return (
        <span className="row whole" role="group" aria-label={spec.label}>
          {spec.options.map((option) => (
            <label key={option} className="row grow">
              <input type="checkbox" checked={chosen.includes(option)} onChange={() => toggle(option)} />
              {option.toUpperCase()}
            </label>
          ))}
        </span>
      );
    }
    case 'wind':
      return <WindField id={id} />;
  }
}

interface FieldProps {
  /** Prints each setting's help under it, where there is room. */
  isExplained?: boolean;
}

export function SettingField({ name, isExplained }: FieldProps & { name: SettingKey }) {
  const { label, help } = SETTINGS[name];
  return (
    <div title={isExplained ? undefined : help}>
      <Labelled label={label} help={isExplained && help}>
        {(id) => (
          <>
            <SettingInput id={id} name={name} />
            {name === 'laneAngleDeg' && <EdgePicker />}
          </>
        )}
      </Labelled>
    </div>
  );
}

interface GroupProps extends FieldProps {
  group: SettingSpec['group'];
  /** Those that have a place of their own. */
  except?: SettingKey[];
}

/** Only the settings that mean something for the job's method. */
export function SettingFields({ group, except = [], isExplained }: GroupProps) {
  const method = useDocument((state) => state.settings.method);
  return SETTING_KEYS.filter(
    (key) => SETTINGS[key].group === group && !except.includes(key) && appliesTo(key, method),
  ).map((key) => <SettingField key={key} name={key} isExplained={isExplained} />);
}
