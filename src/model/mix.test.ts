import { expect, test } from 'vitest';
import { mixTable } from '../formats/mix-table';
import { resolveSettings } from './check-settings';
import { tankMix } from './mix';

const mixOf = (products, settings, ...sorties) =>
  tankMix({
    job: { products },
    settings: resolveSettings(settings),
    sorties: sorties.map(([litres, drone], i) => ({ number: i + 1, litres, drone })),
  });

test('metric loads, the last one partial', () => {
  // 10 L at 20 L/ha treats 0.5 ha: 0.75 L, 15 g, and 0.5% of 10 L. 4 L treats 0.2 ha.
  const products = [
    { name: 'Liquid', rate: 1.5, unit: 'L/ha' },
    { name: 'Granules', rate: 30, unit: 'g/ha' },
    { name: '', rate: 0.5, unit: '% v/v' },
  ];
  expect(mixTable(mixOf(products, { rateLPerHa: 20, tankL: 10 }, [10], [4]), 'metric')).toEqual([
    ['Sortie', 'Water', 'Liquid', 'Granules', 'Product 3', 'Mix'],
    ['1', '9.20 L', '750 mL', '15.0 g', '50.0 mL', '10.0 L'],
    ['2', '3.68 L', '300 mL', '6.00 g', '20.0 mL', '4.00 L'],
    ['Total', '12.9 L', '1,050 mL', '21.0 g', '70.0 mL', '14.0 L'],
  ]);
});

test.each([
  // 10 gal at 2 gal/acre treats 5 acres.
  [22, 'fl oz/acre', '110 fl oz', '9.14 gal'],
  [1, 'pt/acre', '80.0 fl oz', '9.38 gal'],
  [1, 'qt/acre', '1.25 gal', '8.75 gal'],
  [0.5, 'gal/acre', '2.50 gal', '7.50 gal'],
  [2, 'oz/acre', '10.0 oz', '10.0 gal'],
  [1.5, 'lb/acre', '7.50 lb', '10.0 gal'],
  // 5 acres are 2.0234 ha: 1,011.7 mL, and 2.0234 kg.
  [500, 'mL/ha', '34.2 fl oz', '9.73 gal'],
  [1, 'kg/ha', '4.46 lb', '10.0 gal'],
])('%d %s in 10 gal is %s, with %s of water', (rate, unit, product, water) => {
  const mix = mixOf([{ name: 'A', rate, unit }], { rateLPerHa: 18.70791 }, [37.85412]);
  expect(mixTable(mix, 'us')[1]).toEqual(['1', water, product, '10.0 gal']);
});

test('each drone takes the reserve on once, at full strength, and no load holds more than it needs', () => {
  const settings = { rateLPerHa: 20, tankL: 10, tankReservePercent: 10 };
  const { loads, total } = mixOf([{ name: 'A', rate: 2, unit: 'L/ha' }], settings, [9, 1], [3, 1], [5, 2]);
  expect(loads.map(({ fillL, litres }) => [fillL, litres])).toEqual([
    [10, 10],
    [4, 3],
    [6, 6],
  ]);
  expect(total).toEqual({ litres: 19, waterL: expect.closeTo(17.1), amounts: [expect.closeTo(1.9)] });
});

test('refuses more product than there is spray', () => {
  expect(() => mixOf([{ name: 'A', rate: 25, unit: 'L/ha' }], { rateLPerHa: 20 }, [1])).toThrow(
    /25.0 L\/ha, more than the 20.0/,
  );
});
