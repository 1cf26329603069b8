/** Random jobs for real autopilots, some with no-spray zones. SPOTPATH_RUNS sets how many; a failure names its seed. */
import { expect, test } from 'vitest';
import { intersection } from '../geometry/clip';
import { EdgeGrid } from '../geometry/edge-grid';
import { distance, nearestOnSegment } from '../geometry/point';
import { polygonContains, regionArea } from '../geometry/polygon';
import { fieldMarginM, obstacleMarginM } from '../model/settings';
import { RUNS } from '../testing/damage';
import { randomCase } from '../testing/random-jobs';
import { planJob } from './pipeline';
import { prepareSite } from './site/site';

/** Negative inside. */
function gapTo(region) {
  if (region.length === 0) return () => Infinity;
  const edges = new EdgeGrid(region.flat());
  return (at) =>
    distance(at, edges.nearest(at)) * (region.some((part) => polygonContains(part, at)) ? -1 : 1);
}
const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);

test.each([...Array(RUNS).keys()])('seed %i gives a safe, covering flight or a clear refusal', (seed) => {
  const { job, settings: drawn, pick, zones } = randomCase(seed);
  const given = {
    ...drawn,
    autopilot: pick('ardupilot', 'ardupilot', 'px4', 'ideal'),
    method: pick('joint', 'joint', 'joint', 'optimised', 'classic', 'boustrophedon'),
    speedMps: pick(4, 5, 9),
    jerkMps3: pick(null, null, 4),
    sprayBy: pick('sprayer', 'sprayer', 'relay'),
    valveDelayS: pick(0, 0, 0.3),
    positionErrorM: pick(0, 0, 0.4),
  };
  let plan;
  try {
    plan = planJob({ ...job, noSpray: given.autopilot === 'ideal' ? zones : pick([], zones) }, given);
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    // Only what a random job may truly run into.
    return expect(error.details.code).toMatch(
      /^(entrance-blocked|no-weeds-in-reach|all-spared|no-room-to-turn|no-airspace)$/,
    );
  }
  const { settings, summary, sorties, rehearsal, legs, warnings } = plan;
  const site = prepareSite(plan.job, settings);
  for (const { litres, timeS, windTimeS = timeS, missionItems } of sorties) {
    expect(litres).toBeLessThan((settings.tankL ?? Infinity) + 1e-3);
    expect(windTimeS / 60).toBeLessThanOrEqual(settings.enduranceMin ?? Infinity);
    expect(missionItems).toBeLessThanOrEqual(settings.maxItems ?? Infinity);
  }
  const flown = rehearsal?.track ?? legs;
  const pointsOf = (runs) => runs.flatMap(({ points }) => points.map(site.plane.toMetres));
  const aloft = pointsOf(flown).filter(
    (at) => distance(at, nearestOnSegment(at, site.entrance, site.gate)) > 1.2,
  );
  expect(least(aloft.map(gapTo(site.contour)).map((gapM) => -gapM))).toBeGreaterThan(
    fieldMarginM(settings) - 0.02,
  );
  expect(least(aloft.map(gapTo(site.obstacles)))).toBeGreaterThan(obstacleMarginM(settings) - 0.02);
  expect(least(pointsOf(flown.filter(({ spray }) => spray)).map(gapTo(site.noSpray)))).toBeGreaterThan(
    settings.widthM / 2,
  );
  if (summary.coverage < 0.995) expect(warnings.map(({ code }) => code)).toContain('missed');
  if (settings.turnRadiusM) return;
  // Beyond a sharp tip of the airspace only a pivot reaches the weeds, and a real drone is not counted on for that.
  const missed = plan.missed.map((polygon) => polygon.map((ring) => ring.map(site.plane.toMetres)));
  expect(regionArea(intersection(missed, [site.airspace])) / summary.weedM2).toBeLessThan(0.02);
  expect(summary.coverage).toBeGreaterThan(0.9);
});
