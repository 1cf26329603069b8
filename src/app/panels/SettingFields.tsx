/** Form fields made from the settings' declarations. */
import { useId, useState } from 'react';
import {
  appliesTo,
  expectation,
  SETTING_KEYS,
  SETTINGS,
  type SettingKey,
  type SettingSpec,
} from '../../planner/settings';
import { editSettings, useDocument } from '../state/document';

import { inShownUnits, shownUnit } from '../words';

import { EdgePicker, WindField } from './Bearings';

function SettingField({ name }: { name: SettingKey }) {
  const spec: SettingSpec = SETTINGS[name];
  const value = useDocument((state) => state.settings[name]);
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<string>();
  const id = useId();
  const [unit, factor] = shownUnit(spec.type === 'number' ? spec.unit : '');
  const set = (next: unknown): void => editSettings({ [name]: next });
  const commit = (): void => {
    if (draft === undefined) return;
    const next = draft.trim() === '' ? null : Number(draft.replace(',', '.')) / factor;
    const expected = expectation(name, next);
    setFault(expected && inShownUnits(`${spec.label} must be ${expected}.`));
    if (expected) return;
    setDraft(undefined);
    if (next !== value) set(next);
  };
  const chosen: string[] = Array.isArray(value) ? value : [];
  return (
    <div className="setting" title={spec.help}>
      <label htmlFor={id}>{spec.label}</label>
      {spec.type === 'number' && (
        <span className="number">
          <input
            id={id}
            inputMode="decimal"
            value={
              draft ??
              (typeof value === 'number'
                ? String(Number((value * factor).toFixed(factor === 1 ? 6 : 2)))
                : '')
            }
            placeholder={spec.blank}
            aria-invalid={!!fault}
            onChange={(event) => setDraft(event.target.value)}
            onBlur={commit}
            onKeyDown={(event) => event.key === 'Enter' && commit()}
          />
          {unit}
        </span>
      )}
      {spec.type === 'switch' && (
        <input
          id={id}
          type="checkbox"
          checked={value === true}
          onChange={(event) => set(event.target.checked)}
        />
      )}
      {spec.type === 'choice' && (
        <select id={id} value={value as string} onChange={(event) => set(event.target.value)}>
          {spec.options.map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      )}
      {spec.type === 'choices' && (
        <span className="choices">
          {spec.options.map((option) => (
            <label key={option}>
              <input
                type="checkbox"
                checked={chosen.includes(option)}
                onChange={() =>
                  set(spec.options.filter((other) => chosen.includes(other) !== (other === option)))
                }
              />
              {option.toUpperCase()}
            </label>
          ))}
        </span>
      )}
      {spec.type === 'wind' && <WindField id={id} />}
      {name === 'laneAngleDeg' && <EdgePicker />}
      {fault && <small role="alert">{fault}</small>}
      {spec.group === 'advanced' && <small>{spec.help}</small>}
    </div>
  );
}

export function SettingFields({ group }: { group: SettingSpec['group'] }) {
  const method = useDocument((state) => state.settings.method);
  return SETTING_KEYS.filter(
    (key) => key !== 'method' && appliesTo(key, method) && SETTINGS[key].group === group,
  ).map((key) => <SettingField key={key} name={key} />);
}
