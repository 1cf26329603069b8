/** Random jobs anywhere on Earth. SPOTPATH_RUNS sets how many; a failure names its seed. */
import { expect, test } from 'vitest';
import { offset } from '../geometry/clip';
import { EdgeGrid } from '../geometry/edge-grid';
import { distance } from '../geometry/point';
import { lengthOf } from '../geometry/polyline';
import { resolveSettings } from '../model/check-settings';
import { sprayRuns } from '../model/route';
import { RUNS } from '../testing/damage';
import { randomCase } from '../testing/random-jobs';
import { planJob } from './pipeline';
import { prepareSite } from './site/site';

test.each([...Array(RUNS).keys()])(
  'seed %i gives safe, closed, covering plans or a clear refusal',
  (seed) => {
    const { job, settings } = randomCase(seed);
    let site;
    try {
      site = prepareSite(job, resolveSettings(settings));
    } catch (error) {
      return expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(/: .*\.$/) });
    }
    const walls = new EdgeGrid(offset([site.airspace], 0.01).flat());
    for (const method of ['classic', 'optimised', 'joint', 'boustrophedon']) {
      let plan;
      try {
        plan = planJob(job, { ...settings, method });
      } catch (error) {
        if (settings.turnRadiusM && error.name === 'InputError') continue;
        throw error;
      }
      const { legs, sorties, summary, warnings } = plan;
      for (const { litres, timeS, windTimeS = timeS, missionItems } of sorties) {
        expect(litres).toBeLessThan((settings.tankL ?? Infinity) + 1e-4);
        expect(windTimeS / 60).toBeLessThanOrEqual(settings.enduranceMin ?? Infinity);
        expect(missionItems).toBeLessThanOrEqual(settings.maxItems ?? Infinity);
      }
      expect(legs.slice(1).map((leg) => leg.points[0])).toEqual(
        legs.slice(0, -1).map((leg) => leg.points.at(-1)),
      );
      const points = legs.flatMap((leg) => leg.points).map(site.plane.toMetres);
      for (const end of [points[0], points.at(-1)]) expect(distance(end, site.entrance)).toBeLessThan(0.003);
      const aloft = points.map((point) => (distance(point, site.entrance) > 0.003 ? point : site.gate));
      expect(
        aloft.filter((point, i) => !walls.contains(point) || (i > 0 && walls.hit(aloft[i - 1], point))),
      ).toEqual([]);
      if (!settings.turnRadiusM && sorties.length === 1) {
        // The last run may meet the gate before it is long enough.
        const runs = sprayRuns(legs.map((leg) => ({ ...leg, points: leg.points.map(site.plane.toMetres) })));
        expect(Math.min(...runs.slice(0, -1).map(lengthOf)), method).toBeGreaterThan(0.98);
      }
      if (settings.turnRadiusM && warnings[0]?.code === 'missed') continue;
      expect(summary.coverage, method).toBeGreaterThanOrEqual(0.999);
      expect(summary.worstPatchCoverage, method).toBeGreaterThanOrEqual(0.95);
    }
    if (settings.turnRadiusM || settings.leadInM || settings.tankL || settings.drones) return;
    const [classicM, optimisedM] = ['classic', 'optimised'].map(
      (method) => planJob(job, { ...settings, method, touchUp: false }).summary.lengthM,
    );
    expect(optimisedM).toBeLessThanOrEqual(classicM + 0.01);
  },
);
