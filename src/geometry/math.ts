/**
 * Engines differ in the last bits of these functions, and a search amplifies any difference.
 * Rounding those bits away lets a browser and Node find the same route.
 */
const GRID = 2 ** 32;
const steady = (value: number): number => Math.round(value * GRID) / GRID;

export const sin = (radians: number): number => steady(Math.sin(radians));
export const cos = (radians: number): number => steady(Math.cos(radians));
export const log = (value: number): number => steady(Math.log(value));
export const pow = (value: number, exponent: number): number => steady(Math.pow(value, exponent));
export const acos = (value: number): number => steady(Math.acos(clamp(value, -1, 1)));
export const atan2 = (y: number, x: number): number => steady(Math.atan2(y, x));

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

export function sum<T>(items: readonly T[], value: (item: T) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += value(items[i]);
  return total;
}

/** The first item with the least cost. `items` must not be empty. */
export function minBy<T>(items: readonly T[], cost: (item: T) => number): T {
  let best = items[0];
  let least = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (value < least) {
      best = item;
      least = value;
    }
  }
  return best;
}

/** The index of the last of some rising values that is not above `limit`; -1 if all are. */
export function lastAtOrBelow(values: ArrayLike<number>, limit: number): number {
  let low = -1;
  let high = values.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) low = middle;
    else high = middle;
  }
  return low;
}
