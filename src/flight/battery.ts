/** How long a battery lasts, by what the drone carries. */
import { pow } from '../geometry/math';
import type { Settings } from '../model/settings';

/** Endurance falls with the drone's mass to this power. */
const MASS_EXPONENT = 1.6;

/** With an empty tank, less the reserve. */
export const batteryS = ({ enduranceMin, emptyEnduranceMin, batteryReservePercent }: Settings): number =>
  60 * (emptyEnduranceMin ?? enduranceMin ?? Infinity) * (1 - batteryReservePercent / 100);

/**
 * How much faster than when empty the battery drains, on a sortie that sprays this share of the usable tank.
 * It is reckoned at the take-off mass throughout, which errs on the safe side.
 */
export function drainAt(
  sprayedShare: number,
  { enduranceMin, emptyEnduranceMin, tankReservePercent }: Settings,
): number {
  if (enduranceMin === null || emptyEnduranceMin === null) return 1;
  const fullMass = pow(emptyEnduranceMin / enduranceMin, 1 / MASS_EXPONENT);
  const reserve = tankReservePercent / 100;
  const filled = reserve + (1 - reserve) * Math.min(1, sprayedShare);
  return pow(1 + filled * (fullMass - 1), MASS_EXPONENT);
}
