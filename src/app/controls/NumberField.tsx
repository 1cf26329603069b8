import { words } from '../../model/message';
import { say, shownUnit, typedNumber } from '../words';
import { TextField } from './TextField';

interface Props {
  id?: string;
  'aria-label'?: string;
  /** Metric, as `unit`, `min` and `max` are. */
  value: number;
  unit?: string;
  min?: number;
  max: number;
  set: (value: number) => void;
}

/** A number that is no setting, in the user's units. */
export function NumberField({ value, unit = '', min = 0, max, set, ...rest }: Props) {
  const [name, factor] = shownUnit(unit);
  function take(text: string): string | void {
    const typed = typedNumber(text, unit);
    return typed >= min && typed <= max
      ? set(typed)
      : say(words`Type a number from ${{ from: min, value: max, unit }}.`);
  }
  const shown = String(Number((value * factor).toFixed(factor === 1 ? 6 : 2)));
  return <TextField {...rest} inputMode="decimal" unit={name} value={shown} take={take} />;
}
