import { expect, test } from 'vitest';
import { planeAt } from '../../geometry/plane';
import { distance, lerp } from '../../geometry/point';
import { polygonContains } from '../../geometry/polygon';
import { planJob } from '../../planner/pipeline';
import { jobOf, rect } from '../../testing/jobs';
import { openLayers } from '../import/open';
import { readPlan, writePlan } from '../plan-file';
import { exportPlan } from './index';

const plane = planeAt([8.5, 47.4]);
const job = jobOf({
  field: rect(-60, -60, 120, 120),
  obstacles: [rect(-20, -20, 15, 15)],
  patches: [rect(10, 10, 40, 22), rect(-40, 30, 9, 9)],
});
job.patches[0].name = '=1+1';
job.patches[1].name = '<b>&';
const plan = planJob(job, { tankL: 0.8, enduranceMin: 3, maxItems: 60 });
const texts = async (...call) =>
  (await exportPlan(...call)).files.map(({ bytes }) => new TextDecoder().decode(bytes));
const pointOf = (lat, lon) => plane.toMetres([lon, lat]);

/** Flies mission items as an autopilot would, and gives each segment with the state of the pump. */
function fly(items) {
  const segments = [];
  let [here, on] = [undefined, undefined];
  for (const { command, params } of items) {
    if (command === 216) on = params[0] === 1;
    else if (command === 181) on = params[1] === 1;
    else if (command === 183) on = params[1] > 1500;
    else if (command === 187) on = params[0] > 0;
    else if (command !== 178) {
      expect([16, 21, 22]).toContain(command);
      const next = pointOf(params[4], params[5]);
      if (here) segments.push({ from: here, to: next, on });
      here = next;
    }
  }
  expect([items[0].command, items.at(-1).command, on]).toEqual([22, 21, false]);
  return segments;
}
const itemsIn = (text) =>
  text[0] === '{'
    ? JSON.parse(text).mission.items
    : text
        .trim()
        .split('\n')
        .slice(2)
        .map((line) => line.split('\t').map(Number))
        .map((cells) => ({ command: cells[3], params: cells.slice(4, 11) }));

test.each([
  ['ardupilot', {}],
  ['ardupilot', { sprayBy: 'servo' }],
  ['waypoints', { sprayBy: 'relay' }],
  ['px4', {}],
])('%s %o sprays the planned ground and no more', async (format, options) => {
  const missions = (await texts(readPlan(writePlan(plan)), format, options)).filter((text) =>
    /^(\{|QGC.*\n0\t1\t0\t16)/.test(text),
  );
  expect(missions).toHaveLength(plan.sorties.length);
  missions.forEach((text, i) => {
    const items = itemsIn(text);
    expect(items.length + 1).toBeLessThanOrEqual(plan.sorties[i].missionItems);
    const segments = fly(items);
    const wet = segments.filter(({ on }) => on);
    expect(wet.reduce((total, { from, to }) => total + distance(from, to), 0)).toBeCloseTo(
      plan.sorties[i].sprayM,
      1,
    );
    for (const point of plan.legs
      .filter((leg) => leg.spray && leg.sortie === i + 1)
      .flatMap((leg) => leg.points)
      .map(plane.toMetres)) {
      expect(
        wet.some(({ from, to }) => distance(from, point) + distance(point, to) < distance(from, to) + 0.01),
      ).toBe(true);
    }
    if (format === 'waypoints') return;
    const { polygons } = JSON.parse(text).geoFence;
    expect(polygons.map(({ inclusion }) => inclusion)).toEqual([true, false]);
    const flown = segments.flatMap(({ from, to }) =>
      Array.from({ length: 50 }, (_, step) => lerp(from, to, step / 50)),
    );
    for (const { inclusion, polygon } of polygons)
      expect(
        flown.every((point) => polygonContains([polygon.map((at) => pointOf(...at))], point) === inclusion),
      ).toBe(true);
  });
});

test('refuses a plan that was moved, or that has too many items', async () => {
  const legs = plan.legs.map((leg, i) =>
    i === 1 ? { ...leg, points: leg.points.toSpliced(1, 0, plane.toDegrees({ x: -12, y: -12 })) } : leg,
  );
  await expect(exportPlan({ ...plan, legs }, 'kml')).rejects.toThrow(/obstacle/);
  await expect(
    exportPlan({ ...plan, settings: { ...plan.settings, maxItems: 10 } }, 'ardupilot'),
  ).rejects.toThrow(/holds 10/);
});

test('names stay text', async () => {
  expect((await texts(plan, 'csv'))[0]).toContain(`"'=1+1"`);
  expect((await texts(plan, 'kml'))[0]).toContain('&#60;b&#62;&#38;');
});

test('the Agras boundary and raster read back', async () => {
  const [boundary, { raster }] = await openLayers((await exportPlan(plan, 'agras')).files);
  expect(boundary.features[0].properties).toMatchObject({ height: 3, line_space: 2 });
  const wet = Array.from((await raster.rows(0, raster.height, [0])).planes[0]).filter(
    (rate) => rate === 20,
  ).length;
  expect(wet).toBeGreaterThanOrEqual(961);
  expect(wet).toBeLessThan(1150);
});

test('holds the height over hills within half a metre, and refuses a hole', () => {
  const hill = ({ x, y }) => 4 * Math.sin(x / 9) + y / 10;
  for (const { points, heightsM } of planJob(job, {}, { terrain: (at) => hill(plane.toMetres(at)) }).legs) {
    for (let i = 1; i < points.length; i++) {
      const groundM =
        hill(lerp(plane.toMetres(points[i - 1]), plane.toMetres(points[i]), 0.5)) - hill({ x: -60, y: -60 });
      expect(Math.abs((heightsM[i - 1] + heightsM[i]) / 2 - groundM - 3)).toBeLessThan(0.5);
    }
  }
  expect(() => planJob(job, {}, { terrain: (at) => (plane.toMetres(at).x > 30 ? undefined : 0) })).toThrow(
    /no height under the route/,
  );
});

test('the job sheet is in the chosen units, and keeps names as text', async () => {
  const [sheet] = await texts({ ...plan, job: { ...job, name: '<i>' } }, 'sheet', { units: 'us' });
  expect(sheet).toContain(`${(plan.summary.litres / 3.785411784).toFixed(2)} gal`);
  expect(sheet).toContain('Swath: 6.56 ft');
  expect(sheet).not.toContain('<i>');
});
