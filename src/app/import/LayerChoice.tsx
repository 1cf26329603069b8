/** One layer's role, and what that role needs to know. */
import type { Description } from '../../formats/import/describe';
import type { Choice } from '../../formats/import/shapes';
import { LINE_WIDTH_M, POINT_RADIUS_M } from '../../formats/import/sizes';
import { NO_SPRAY } from '../../model/job';
import { amount } from '../../model/message';
import { Select } from '../controls/Choice';
import { Fold } from '../controls/Fold';
import { Labelled } from '../controls/Labelled';
import { TextField } from '../controls/TextField';
import { say, shownUnit, typedNumber } from '../words';
import { WeedRule } from './WeedRule';

const USES = {
  field: 'The field',
  patch: 'Weed patches',
  obstacle: 'Obstacles',
  [NO_SPRAY]: 'No-spray zones',
};

interface Props {
  choice: Choice;
  change: (part: Partial<Choice>) => void;
}

type Size = 'pointRadiusM' | 'lineWidthM' | 'cellM' | 'minAreaM2' | 'bufferM' | 'downwindM';

const SIZES: Record<Size, { label: string; blank: string | number; help?: string }> = {
  pointRadiusM: { label: 'Point radius', blank: POINT_RADIUS_M },
  lineWidthM: { label: 'Line width', blank: LINE_WIDTH_M },
  cellM: { label: 'Cell', blank: 'Automatic', help: 'A cell is weed if any pixel in it is.' },
  minAreaM2: { label: 'Smallest patch', blank: 'None' },
  bufferM: { label: 'Buffer', blank: 0 },
  downwindM: {
    label: 'Downwind buffer',
    blank: 0,
    help: 'Counts where the wind blows from the spray to the zone.',
  },
};

function SizeField({ name, choice, change }: Props & { name: Size }) {
  const { label, blank, help } = SIZES[name];
  const metric = name === 'minAreaM2' ? 'm²' : 'm';
  const [unit, factor] = shownUnit(metric);
  const value = choice[name];
  function take(text: string): string | void {
    const next = text === '' ? undefined : typedNumber(text, metric);
    return (next ?? 0) >= 0 ? change({ [name]: next }) : `${label} must be a positive number.`;
  }
  return (
    <Labelled label={label} help={help}>
      {(id) => (
        <TextField
          id={id}
          inputMode="decimal"
          placeholder={typeof blank === 'number' ? say([amount(blank, metric)]) : blank}
          value={value === undefined ? '' : String(Number((value * factor).toFixed(3)))}
          unit={value === undefined ? undefined : unit}
          take={take}
        />
      )}
    </Labelled>
  );
}

function More({ kind, ...props }: Props & Pick<Description, 'kind'>) {
  const { choice, change } = props;
  const text = (key: 'where' | 'crs', label: string, placeholder: string) => (
    <Labelled label={label}>
      {(id) => (
        <TextField
          id={id}
          value={choice[key] ?? ''}
          placeholder={placeholder}
          take={(next) => change({ [key]: next || undefined })}
        />
      )}
    </Labelled>
  );
  return (
    <Fold title="More">
      {choice.role === 'patch' && text('where', 'Rule', 'value>0.5')}
      {kind === 'raster' && <SizeField name="cellM" {...props} />}
      {choice.role === 'patch' && <SizeField name="minAreaM2" {...props} />}
      {text('crs', 'Coordinate system', 'From the file')}
      <Labelled label="Swap x and y">
        {(id) => (
          <input
            id={id}
            type="checkbox"
            checked={!!choice.swapAxes}
            onChange={({ target }) => change({ swapAxes: target.checked })}
          />
        )}
      </Labelled>
    </Fold>
  );
}

export function LayerChoice({ layer, weedM2, ...props }: Props & { layer: Description; weedM2?: number }) {
  const { choice, change } = props;
  const { name, kind, isPicture } = layer;
  const { role, where = '' } = choice;
  const roles = {
    ...(kind !== 'photo' && USES),
    ...(isPicture && { backdrop: 'Backdrop to draw on' }),
    skip: 'Leave out',
  };
  const isWidened = role === 'patch' || role === 'obstacle';
  return (
    <div className="layer stack" role="group" aria-label={name}>
      <h3>{name}</h3>
      <Labelled label="Use as">
        {(id) => <Select id={id} value={role} options={roles} set={(next) => change({ role: next })} />}
      </Labelled>
      {role === 'patch' && (
        <WeedRule layer={layer} weedM2={weedM2} where={where} set={(next) => change({ where: next })} />
      )}
      {isWidened && kind === 'points' && <SizeField name="pointRadiusM" {...props} />}
      {isWidened && kind === 'lines' && <SizeField name="lineWidthM" {...props} />}
      {role === NO_SPRAY && <SizeField name="bufferM" {...props} />}
      {role === NO_SPRAY && <SizeField name="downwindM" {...props} />}
      {role !== 'skip' && <More kind={kind} {...props} />}
    </div>
  );
}
