/** What in a layer is weed: some classes, or the values on one side of a threshold. */
import type { Attribute, Description } from '../../formats/import/describe';
import { EVERY_FEATURE, parseRule } from '../../formats/import/rule';
import { figure } from '../../formats/units';
import { Segments, Select } from '../controls/Choice';
import { Dot, Facts } from '../controls/Facts';
import { Labelled } from '../controls/Labelled';
import { Slider } from '../controls/Slider';
import { TextField } from '../controls/TextField';
import { areaText, typedNumber } from '../words';
import { firstRule, partsOf, rounded, stepOver } from './rules';

interface Props {
  where: string;
  set: (where: string) => void;
}

function Threshold({ name, histogram, where, set }: Props & Required<Pick<Attribute, 'name' | 'histogram'>>) {
  const { low, high, counts } = histogram;
  const { sign, wanted } = partsOf(where);
  const side = sign.startsWith('<') ? '<' : '>';
  const limit = Number(wanted) || 0;
  const step = stepOver(high - low);
  const moveTo = (value: number): void => set(`${name}${sign.startsWith(side) ? sign : side}${value}`);
  const isWeed = (bin: number): boolean =>
    low + ((bin + 0.5) * (high - low)) / counts.length > limit === (side === '>');
  const take = (text: string): string | void =>
    Number.isFinite(typedNumber(text)) ? moveTo(typedNumber(text)) : 'The threshold must be a number.';
  return (
    <>
      <div>
        <div className="histogram" aria-hidden>
          {counts.map((count, bin) => (
            <i
              key={bin}
              className={isWeed(bin) ? 'weed' : undefined}
              style={{ height: `${100 * Math.sqrt(count / Math.max(...counts))}%` }}
            />
          ))}
        </div>
        <Slider
          label="Move the threshold"
          minValue={rounded(low, step)}
          maxValue={rounded(high, step)}
          step={step}
          value={limit}
          onChange={(value) => moveTo(rounded(value, step))}
        />
        <div className="row ends">
          <small>{rounded(low, step)}</small>
          <small>{rounded(high, step)}</small>
        </div>
      </div>
      <div className="labelled">
        <Segments
          label="Weed is"
          value={side}
          options={{ '>': 'Weed is above', '<': 'Below' }}
          set={(next) => set(`${name}${next}${limit}`)}
        />
        <TextField aria-label="Threshold" inputMode="decimal" value={wanted} take={take} />
      </div>
    </>
  );
}

function passing(values: string[], where: string): string[] {
  try {
    return values.filter(parseRule(where).holds);
  } catch {
    return [];
  }
}

function Classes({ name, classes, where, set }: Props & Required<Pick<Attribute, 'name' | 'classes'>>) {
  const ticked = passing(
    classes.map(([value]) => value),
    where,
  );
  const toggle = (value: string): void =>
    set(
      `${name}=${(ticked.includes(value) ? ticked.filter((other) => other !== value) : [...ticked, value]).join('|') || '?'}`,
    );
  return classes.map(([value, count]) => (
    <label key={value} className="row">
      <input
        type="checkbox"
        checked={ticked.includes(value)}
        disabled={!value}
        onChange={() => toggle(value)}
      />
      {name === 'colour' && /^#[\da-f]{6}$/.test(value) && <Dot colour={value} />}
      <span className="grow">
        {name} {value || '(blank)'}
      </span>
      <small>{figure(count)}</small>
    </label>
  ));
}

export function WeedRule({ layer, weedM2, where, set }: Props & { layer: Description; weedM2?: number }) {
  const { kind, attributes } = layer;
  const attribute = attributes.find(({ name }) => name === partsOf(where).name);
  const options = {
    ...(kind !== 'raster' && { '': 'Any but zero rates', [`=${EVERY_FEATURE}`]: 'Every feature' }),
    ...Object.fromEntries(
      attributes.map(({ name, title }) => [name, kind === 'raster' ? (title ?? name) : `Chosen by ${name}`]),
    ),
  };
  function choose(option: string): void {
    const chosen = attributes.find(({ name }) => name === option);
    set(chosen ? firstRule(chosen) : option.slice(1));
  }
  return (
    <>
      {attributes.length > (kind === 'raster' ? 1 : 0) && (
        <Labelled label={kind === 'raster' ? 'Band' : 'Weed is'}>
          {(id) => (
            <Select
              id={id}
              value={attribute?.name ?? (where && `=${where}`)}
              options={options}
              blank="By the rule"
              set={choose}
            />
          )}
        </Labelled>
      )}
      {attribute?.histogram && (
        <Threshold name={attribute.name} histogram={attribute.histogram} where={where} set={set} />
      )}
      {attribute?.classes && (
        <Classes name={attribute.name} classes={attribute.classes} where={where} set={set} />
      )}
      <Facts facts={[['Area taken', weedM2 === undefined ? '–' : areaText(weedM2)]]} />
    </>
  );
}
