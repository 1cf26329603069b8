import { describe, expect, test } from 'vitest';
import { exportPlan } from '..';
import { planeAt } from '../../../geometry/plane';
import { boxOf } from '../../../geometry/polygon';
import { planJob } from '../../../planner/pipeline';
import { jobOf, rect, ring } from '../../../testing/jobs';
import { openLayers } from '../../import/open';
import { decoded } from '../../text';

const plane = planeAt([8.5, 47.4]);
const ditch = ring([-20, -5], [10, 12]);
const job = {
  ...jobOf({
    field: rect(-30, -30, 60, 60),
    obstacles: [rect(15, -20, 4, 4)],
    patches: [rect(-35, -25, 60, 40), rect(3, 22, 0.1, 0.1)],
  }),
  name: 'A & <B>',
  noSpray: [{ polygons: [], lines: [ditch.map(plane.toDegrees)], points: [], bufferM: 3, downwindM: 0 }],
};
const planWith = (settings) =>
  planJob(job, { method: 'boustrophedon', effort: 'quick', rateLPerHa: 37.5, ...settings });
const plain = planWith({});
const wide = planWith({ widthM: 6, fieldMarginM: 4, obstacleMarginM: 5 });

function gridCells(rates, columns, [west, firstLat], [lonStep, latStep]) {
  return Array.from(rates, (rate, i) => {
    const corner = (by) => [
      west + ((i % columns) + by) * lonStep,
      firstLat + (Math.floor(i / columns) + by) * latStep,
    ];
    return { rate, ...boxOf([0, 1].map(corner).map(plane.toMetres)) };
  });
}

/** Each format's cells, read from its files, as boxes in metres with a rate. */
const READERS = {
  async shapefile(files) {
    const [{ features }] = await openLayers(files);
    return features.map(({ properties, polygons }) => ({
      rate: properties.RATE,
      ...boxOf(polygons.flat(2).map(plane.toMetres)),
    }));
  },
  async isoxml([task, grid]) {
    const [A, B, C, D, E] = [...'ABCDE'].map((name) =>
      Number(new RegExp(`<GRD[^>]* ${name}="([^"]*)"`).exec(decoded(task))[1]),
    );
    return gridCells(
      [...new Int32Array(grid.bytes.buffer)].map((count) => count / 10_000),
      E,
      [B, A],
      [D, C],
    );
  },
  async agras(files) {
    const [, { raster }] = await openLayers(files);
    const [lonStep, , , latStep, lon, lat] = decoded(files.at(-1)).split('\n').map(Number);
    return gridCells(
      (await raster.rows(0, raster.height, [0])).planes[0],
      raster.width,
      [lon - lonStep / 2, lat - latStep / 2],
      [lonStep, latStep],
    );
  },
};

const gapTo = (point, { minX, minY, maxX, maxY }) =>
  Math.hypot(Math.max(0, minX - point.x, point.x - maxX), Math.max(0, minY - point.y, point.y - maxY));
const along = (a, b) =>
  Array.from({ length: 401 }, (_, i) => ({
    x: a.x + ((b.x - a.x) * i) / 400,
    y: a.y + ((b.y - a.y) * i) / 400,
  }));
const clearance = (points, cells) =>
  Math.min(...points.map((point) => Math.min(...cells.map((cell) => gapTo(point, cell)))));
const obstacleEdge = rect(15, -20, 4, 4).flatMap((a, i, all) => along(a, all.at(i - 1)));

describe.each(Object.keys(READERS))('%s', (format) => {
  async function exported(plan, cellM = undefined) {
    const { files, notes } = await exportPlan(plan, format, { cellM });
    const cells = await READERS[format](files);
    return { cells, wet: cells.filter(({ rate }) => rate > 0), notes: notes.join('\n') };
  }

  test.each([0.5, 1, 3.3])(
    'cells of %d m keep off the buffer, the obstacle and the margins that were set',
    async (cellM) => {
      for (const [plan, fieldM, obstacleM] of [
        [plain, 0, 0],
        [wide, 4, 5],
      ]) {
        const { wet } = await exported(plan, cellM);
        const gapsM = [
          clearance(along(...ditch), wet) - 3,
          clearance(obstacleEdge, wet) - obstacleM,
          Math.min(...wet.map(({ minX }) => minX)) + 30 - fieldM,
        ];
        for (const gapM of gapsM) {
          expect(gapM).toBeGreaterThan(0);
          expect(gapM).toBeLessThan(cellM + 0.1);
        }
      }
    },
  );

  test('all other weeds get the rate, the rest of the field gets 0, and the spared weeds are told', async () => {
    const { cells, wet, notes } = await exported(plain);
    const rateAt = (x, y) => cells.find((cell) => gapTo({ x, y }, cell) < 1e-3).rate;
    expect([rateAt(3.05, 22.05), rateAt(-10, -20), rateAt(-10, 25), rateAt(-5, 3.5)]).toEqual([
      37.5, 37.5, 0, 0,
    ]);

    let dryM2 = 0;
    for (let x = -29.875; x < 25; x += 0.25) {
      const column = wet.filter(({ minX, maxX }) => minX - 1e-3 <= x && x <= maxX + 1e-3);
      for (let y = -24.875; y < 15; y += 0.25) {
        const isWeed = !(x > 15 && x < 19 && y > -20 && y < -16);
        if (isWeed && !column.some((cell) => gapTo({ x, y }, cell) < 1e-3)) dryM2 += 1 / 16;
      }
    }
    const [inBuffer, inCells] = [/(\d+) m² of weeds lie in or beside/, /(\d+) m² of weeds lie in cells/].map(
      (told) => Number(told.exec(notes)[1]),
    );
    expect(Math.abs(inBuffer + inCells - dryM2)).toBeLessThan(5);
  });

  test('refuses cells that are too large to spray anything, or no size at all', async () => {
    await expect(exported(plain, 50)).rejects.toThrow(/choose smaller cells/);
    await expect(exported(plain, NaN)).rejects.toThrow(/must be from 0.1 to 50 m/);
  });
});

test('a shapefile can have its rate in gallons to the acre', async () => {
  const [{ features }] = await openLayers((await exportPlan(plain, 'shapefile', { units: 'us' })).files);
  expect(features.map(({ properties }) => properties)).toContainEqual({ RATE: 4.01, UNIT: 'gal/acre' });
});

test('the ISOXML field reads back with its name and obstacle', async () => {
  const layers = await openLayers((await exportPlan(plain, 'isoxml')).files);
  const featuresOf = (role) => layers.find((layer) => layer.role === role).features;
  expect(featuresOf('field')).toMatchObject([{ properties: { name: 'A & <B>' } }]);
  expect(featuresOf('obstacle')).toHaveLength(1);
});
