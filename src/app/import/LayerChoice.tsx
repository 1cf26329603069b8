/** One layer's role, and what in it is weed. */
import type { Attribute, Description } from '../../formats/import/describe';
import type { Choice } from '../../formats/import/shapes';
import { figure } from '../../formats/units';
import { amount, words, type Words } from '../../model/message';
import { say, shownUnit, typedNumber } from '../words';

const ROLE_NAMES = { field: 'The field', patch: 'Weed patches', obstacle: 'Obstacles', skip: 'Leave out' };

interface Props {
  layer: Description;
  choice: Choice;
  change: (part: Partial<Choice>) => void;
}

/** A rule to start from: the last class, or the upper half of a range. */
export function firstRule({ name, classes, histogram }: Attribute): string {
  return histogram
    ? `${name}>${Number(((histogram.low + histogram.high) / 2).toPrecision(3))}`
    : `${name}=${classes?.at(-1)?.[0] ?? '?'}`;
}

function Values({
  attribute: { name, classes, histogram },
  where,
  set,
}: {
  attribute: Attribute;
  where: string;
  set: (where: string) => void;
}) {
  const wanted = where.replace(/^[^=<>]*[=<>]+/, '');
  if (histogram) {
    const { low, high, counts } = histogram;
    const isWeed = (bin: number): boolean =>
      low + ((bin + 0.5) * (high - low)) / counts.length > Number(wanted) !== where.includes('<');
    return (
      <>
        <div className="histogram" aria-hidden>
          {counts.map((count, bin) => (
            <i
              key={bin}
              className={isWeed(bin) ? 'weed' : undefined}
              style={{ height: `${100 * Math.sqrt(count / Math.max(...counts))}%` }}
            />
          ))}
        </div>
        <input
          type="range"
          aria-label="Threshold"
          min={low}
          max={high}
          step={(high - low) / 100}
          value={Number(wanted) || 0}
          onChange={(event) =>
            set(
              `${name}${where.includes('<') ? '<' : '>'}${Number(Number(event.target.value).toPrecision(3))}`,
            )
          }
        />
      </>
    );
  }
  const ticked = wanted.split('|').filter(Boolean);
  return classes?.map(([value, count]) => (
    <label key={value} className="row">
      <input
        type="checkbox"
        checked={ticked.includes(value)}
        onChange={({ target }) =>
          set(
            `${name}=${(target.checked ? [...ticked, value] : ticked.filter((other) => other !== value)).join('|')}`,
          )
        }
      />
      {name} {value} <small>{figure(count)}</small>
    </label>
  ));
}

export function LayerChoice({ layer, choice, change }: Props) {
  const { role, where = '' } = choice;
  const attribute = layer.attributes.find(({ name }) => name === where.split(/[=!<>]/)[0]);
  const size = (key: 'pointRadiusM' | 'lineWidthM' | 'cellM' | 'minAreaM2', label: string, blank: Words) => {
    const unit = key === 'minAreaM2' ? 'm²' : 'm';
    return (
      <label className="row">
        {label} ({shownUnit(unit)[0]})
        <input
          inputMode="decimal"
          placeholder={say(blank)}
          aria-invalid={Number.isNaN(choice[key])}
          onChange={({ target: { value } }) =>
            change({ [key]: value ? typedNumber(value, unit) : undefined })
          }
        />
      </label>
    );
  };
  return (
    <fieldset>
      <legend>{layer.name}</legend>
      <label className="row">
        Use as
        <select value={role} onChange={(event) => change({ role: event.target.value as Choice['role'] })}>
          {Object.entries(
            layer.kind === 'photo' ? { backdrop: 'Backdrop to draw on', skip: 'Leave out' } : ROLE_NAMES,
          ).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {role === 'patch' && layer.kind !== 'raster' && layer.attributes.length > 0 && (
        <label className="row">
          Weed is
          <select
            value={attribute?.name ?? ''}
            onChange={({ target }) =>
              change({ where: target.value ? firstRule(layer.attributes[target.selectedIndex - 1]) : '' })
            }
          >
            <option value="">Every feature</option>
            {layer.attributes.map(({ name }) => (
              <option key={name} value={name}>
                Chosen by {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {role === 'patch' && attribute && (
        <Values attribute={attribute} where={where} set={(next) => change({ where: next })} />
      )}
      {role !== 'field' &&
        layer.kind === 'points' &&
        size('pointRadiusM', 'Point radius', [amount(0.5, 'm')])}
      {role !== 'field' && layer.kind === 'lines' && size('lineWidthM', 'Line width', [amount(2, 'm')])}
      <details>
        <summary>More</summary>
        {role === 'patch' && (
          <label className="row">
            Rule
            <input
              value={where}
              placeholder="value>0.5"
              onChange={(event) => change({ where: event.target.value })}
            />
          </label>
        )}
        {layer.kind === 'raster' && size('cellM', 'Cell', words`pixel, at least ${amount(0.25, 'm')}`)}
        {role === 'patch' && size('minAreaM2', 'Smallest patch', 'none')}
        <label className="row">
          Coordinate system
          <input
            value={choice.crs ?? ''}
            placeholder="from the file"
            onChange={(event) => change({ crs: event.target.value || undefined })}
          />
        </label>
        <label className="row">
          <input
            type="checkbox"
            checked={!!choice.swapAxes}
            onChange={(event) => change({ swapAxes: event.target.checked })}
          />{' '}
          Swap x and y
        </label>
      </details>
    </fieldset>
  );
}
