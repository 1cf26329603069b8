/** Returns the next number in [0, 1). */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  let counter = Math.imul(seed | 0, 0x2c1b3c6d);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const randomBelow = (random: Random, count: number): number => Math.floor(random() * count);
