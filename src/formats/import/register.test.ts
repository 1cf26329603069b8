import { expect, test } from 'vitest';
import { planeAt } from '../../geometry/plane';
import { rect } from '../../testing/jobs';
import { finderAmong } from './register';

const plane = planeAt([8.5, 47.4]);
const shapeOf = (...rings) => ({ polygons: [rings.map((ring) => ring.map(plane.toDegrees))] });
const circle = (radiusM, corners) =>
  Array.from({ length: corners }, (_, i) => ({
    x: radiusM * Math.cos((2 * Math.PI * i) / corners),
    y: radiusM * Math.sin((2 * Math.PI * i) / corners),
  }));

test.each([24, 2000])(
  'a hollow patch of %i corners is found by the fields that share its ground',
  (corners) => {
    const find = finderAmong([shapeOf(circle(50, corners), circle(20, corners))]);
    const holds = (field) => find(shapeOf(field)).length === 1;
    // On it, across its edge and all round it; then in its hole, and in a corner of its box.
    expect([rect(30, 0, 5, 5), rect(45, 0, 10, 5), rect(-60, -60, 120, 120)].map(holds)).toEqual([
      true,
      true,
      true,
    ]);
    expect([rect(0, 0, 5, 5), rect(44, 44, 5, 5)].map(holds)).toEqual([false, false]);
  },
);
