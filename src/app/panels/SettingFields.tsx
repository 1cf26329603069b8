/** Form fields made from the settings' declarations. */
import { useId, useState } from 'react';
import { expectation } from '../../model/check-settings';
import { words } from '../../model/message';
import { appliesTo, SETTING_KEYS, SETTINGS, type SettingKey, type SettingSpec } from '../../model/settings';
import { TextField } from '../controls/TextField';
import { editSettings, useDocument } from '../state/document';
import { useShownMethods } from '../state/view';
import { say, shownUnit, typedNumber } from '../words';
import { EdgePicker, WindField } from './Bearings';

interface InputProps {
  id: string;
  name: SettingKey;
}

/** Commits on release, so that a drag is one edit and one new plan. */
function CropCareSlider({ id }: { id: string }) {
  const cropCare = useDocument((state) => state.settings.cropCare);
  const [draft, setDraft] = useState<number>();
  function commit(): void {
    if (draft !== undefined && draft !== cropCare) editSettings({ cropCare: draft });
    setDraft(undefined);
  }
  return (
    <span className="row choices">
      <small>Quickest</small>
      <input
        id={id}
        type="range"
        max={1}
        step={0.05}
        value={draft ?? cropCare}
        onChange={({ target }) => setDraft(target.valueAsNumber)}
        onPointerUp={commit}
        onKeyUp={commit}
        onBlur={commit}
      />
      <small>Least on crop</small>
    </span>
  );
}

function SettingInput({ id, name }: InputProps) {
  const spec: SettingSpec = SETTINGS[name];
  const value = useDocument((state) => state.settings[name]);
  const set = (next: unknown): void => editSettings({ [name]: next });
  if (name === 'cropCare') return <CropCareSlider id={id} />;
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
          className="number"
          inputMode="decimal"
          placeholder={spec.blank}
          value={shown}
          unit={unit}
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
        <select id={id} value={value as string} onChange={({ target }) => set(target.value)}>
          {spec.options.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      );
    case 'choices': {
      const chosen = value as string[];
      const toggle = (option: string): void =>
        set(spec.options.filter((other) => chosen.includes(other) !== (other === option)));
      return (
        <span className="row choices">
          {spec.options.map((option) => (
            <label key={option}>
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

function SettingField({ name }: { name: SettingKey }) {
  const { label, help, group } = SETTINGS[name];
  const id = useId();
  return (
    <div className="setting" title={help}>
      <label htmlFor={id}>{label}</label>
      <SettingInput id={id} name={name} />
      {name === 'laneAngleDeg' && <EdgePicker />}
      {(group === 'advanced' || group === 'limits') && <small className="help">{help}</small>}
    </div>
  );
}

/** Only the settings that mean something for a method on view. */
export function SettingFields({ group }: { group: SettingSpec['group'] }) {
  const methods = useShownMethods();
  return SETTING_KEYS.filter(
    (key) =>
      key !== 'method' && SETTINGS[key].group === group && methods.some((method) => appliesTo(key, method)),
  ).map((key) => <SettingField key={key} name={key} />);
}
