/** How much water, and how much of each product, goes into every load. */
import { sum } from '../geometry/math';
import { refusal } from './errors';
import { amount, words } from './message';
import type { Sortie } from './plan';
import { RATE_UNITS, type Product } from './product';
import type { Settings } from './settings';

/** An amount of spray, and what it is made of. */
export interface Batch {
  litres: number;
  /** The spray less its liquid products. Dry ones are taken to fill no room. */
  waterL: number;
  /** For each product, litres or kilograms as its unit's `measure` says. */
  amounts: number[];
}

/** What to add to the tank before a sortie. The reserve comes back, so a drone takes it on only once. */
export interface Load extends Batch {
  sortie: number;
  drone?: number;
  /** What the tank then holds: the sortie's spray and the reserve. */
  fillL: number;
}

export interface Mix {
  products: Product[];
  reserveL: number;
  loads: Load[];
  total: Batch;
}

/** Litres or kilograms of a product in a litre of spray. */
export function strengthOf({ rate, unit }: Product, { rateLPerHa }: Settings): number {
  const { per, factor } = RATE_UNITS[unit];
  return (rate * factor) / (per === 'ha' ? rateLPerHa : 1);
}

export function tankMix(plan: {
  job: { products?: Product[] };
  settings: Settings;
  sorties: Pick<Sortie, 'number' | 'drone' | 'litres'>[];
}): Mix {
  const { settings, sorties } = plan;
  const { products = [] } = plan.job;
  const liquids = products.filter(({ unit }) => RATE_UNITS[unit].measure === 'L');
  const liquidShare = sum(liquids, (product) => strengthOf(product, settings));
  if (liquidShare > 1 + 1e-9)
    throw refusal(
      'mix-too-strong',
      words`The products come to ${amount(liquidShare * settings.rateLPerHa, 'L/ha', 1)}, more than the ${amount(settings.rateLPerHa, 'L/ha', 1)} of spray that must hold them: check their rates and units, or raise the rate.`,
    );
  const batch = (litres: number): Batch => ({
    litres,
    waterL: litres * Math.max(0, 1 - liquidShare),
    amounts: products.map((product) => litres * strengthOf(product, settings)),
  });

  const reserveL = ((settings.tankL ?? 0) * settings.tankReservePercent) / 100;
  const started = new Set<number | undefined>();
  const loads = sorties.map(({ number, drone, litres }): Load => {
    const addedL = litres + (started.has(drone) ? 0 : reserveL);
    started.add(drone);
    return { sortie: number, ...(drone && { drone }), fillL: litres + reserveL, ...batch(addedL) };
  });
  return { products, reserveL, loads, total: batch(sum(loads, (load) => load.litres)) };
}
