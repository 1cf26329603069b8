import type { LonLat } from '../../geometry/plane';
import { positionIn, positionText } from '../map/geo';
import { TextField } from './TextField';

interface Props {
  id?: string;
  label: string;
  position: LonLat | null;
  set: (position: LonLat) => void;
}

export function PositionField({ id, label, position, set }: Props) {
  function take(text: string): string | void {
    const typed = positionIn(text);
    return typed ? set(typed) : 'Type a latitude and a longitude in degrees, such as 52.13, 11.52.';
  }
  return (
    <TextField
      id={id}
      aria-label={`${label} latitude and longitude`}
      placeholder="latitude, longitude"
      value={position ? positionText(position) : ''}
      take={take}
    />
  );
}
