/** A tank mix as people measure it out. */
import type { Batch, Mix } from '../model/mix';
import { GALLON_L, POUND_KG, RATE_UNITS, type Product } from '../model/product';
import { figure, type Units } from './units';

type Measure = [name: string, size: number];

/** For litres and for kilograms: the small measure, and the large one for amounts of at least one of it. */
const MEASURES: Record<Units, Record<'L' | 'kg', [Measure, Measure]>> = {
  metric: {
    L: [
      ['mL', 0.001],
      ['L', 1],
    ],
    kg: [
      ['g', 0.001],
      ['kg', 1],
    ],
  },
  us: {
    L: [
      ['fl oz', GALLON_L / 128],
      ['gal', GALLON_L],
    ],
    kg: [
      ['oz', POUND_KG / 16],
      ['lb', POUND_KG],
    ],
  },
};

/** To at least three figures, since a few grams may be a whole dose. */
function inMeasure(amount: number, [name, size]: Measure): string {
  const value = amount / size;
  const decimals = value > 0 ? Math.min(6, Math.max(0, 2 - Math.floor(Math.log10(value)))) : 0;
  return `${figure(value, decimals)} ${name}`;
}

/** The measure that suits the largest of some amounts, so that a column has only one. */
function measureFor(most: number, kind: 'L' | 'kg', units: Units): Measure {
  const [small, large] = MEASURES[units][kind];
  return most >= large[1] ? large : small;
}

export const productAmount = (amount: number, { unit }: Product, units: Units): string =>
  inMeasure(amount, measureFor(amount, RATE_UNITS[unit].measure, units));

export const productName = ({ name }: Product, index: number): string => name || `Product ${index + 1}`;

/** A row of headings, one for each load, and the total where there are several. */
export function mixTable({ products, loads, total, reserveL }: Mix, units: Units): string[][] {
  const hasDrones = loads.some(({ drone }) => drone !== undefined);
  const volume = (litres: number): string => inMeasure(litres, MEASURES[units].L[1]);
  const measures = products.map(({ unit }, i) =>
    measureFor(Math.max(...loads.map(({ amounts }) => amounts[i])), RATE_UNITS[unit].measure, units),
  );
  const row = (title: string, { waterL, amounts, litres }: Batch, fill: string): string[] => [
    title,
    ...(products.length > 0 ? [volume(waterL)] : []),
    ...amounts.map((amount, i) => inMeasure(amount, measures[i])),
    volume(litres),
    ...(reserveL > 0 ? [fill] : []),
  ];
  return [
    [
      'Sortie',
      ...(products.length > 0 ? ['Water', ...products.map(productName)] : []),
      'Mix',
      ...(reserveL > 0 ? ['Tank then holds'] : []),
    ],
    ...loads.map((load) =>
      row(`${load.sortie}${hasDrones ? `, drone ${load.drone}` : ''}`, load, volume(load.fillL)),
    ),
    ...(loads.length > 1 ? [row('Total', total, '')] : []),
  ];
}

export const mixNotes = ({ reserveL, products }: Mix, units: Units): string[] => [
  ...(reserveL > 0
    ? [
        `The reserve of ${inMeasure(reserveL, MEASURES[units].L[1])} stays in the tank, so only a drone's first load includes it.`,
      ]
    : []),
  ...(products.length > 0
    ? ["Amounts are for the ground that is swept. The label's directions come first."]
    : []),
];
