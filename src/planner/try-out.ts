/** Rehearses a finished plan on an autopilot, which need not be the one that it was planned for. */
import { flightModel } from '../flight/autopilots';
import { TIGHT_RADIUS_M } from '../flight/course';
import { litresFor } from '../flight/figures';
import { liquidM, wetLines, type Rehearsal } from '../flight/rehearse';
import { groupedBy } from '../geometry/groups';
import { sum } from '../geometry/math';
import type { LonLat } from '../geometry/plane';
import { regionArea } from '../geometry/polygon';
import type { Plan } from '../model/plan';
import type { Settings } from '../model/settings';
import { routeOf } from './finish/present';
import { rehearsalOf } from './finish/rehearser';
import { trackTestFor } from './finish/safety';
import { brokenLimits, limitsOf } from './finish/sorties/load';
import { missedByPatch } from './methods/touch-up/missed';
import type { Site } from './site/context';
import { prepareSite } from './site/site';

/** The autopilot that flies the plan, and its pump's wiring if that is not the plan's. */
export interface Aircraft {
  autopilot: 'ardupilot' | 'px4';
  sprayBy?: Settings['sprayBy'];
}

export interface TryOut {
  coverage: number;
  timeS: number;
  longestSortieS: number;
  litres: number;
  /** The sorties, from 1, that outlast the battery or empty the tank. */
  overBattery: number[];
  overTank: number[];
  /** How far the track reaches into a margin; 0 if it keeps out. */
  strayM: number;
  /** Where its swath could touch a no-spray zone. */
  wetsZoneAt?: LonLat;
}

type Planned = Pick<Plan, 'settings' | 'legs'>;

export function rehearseSorties(
  { settings, legs }: Planned,
  site: Site,
  { autopilot, sprayBy = settings.sprayBy }: Aircraft,
): Rehearsal[] {
  // A plan for another drone has left no room for cutting corners.
  const waypointRadiusM =
    settings.waypointRadiusM ?? (autopilot === settings.autopilot ? null : TIGHT_RADIUS_M);
  const { firmware } = flightModel({ ...settings, autopilot, sprayBy, waypointRadiusM });
  return groupedBy(legs, (leg) => leg.sortie).map(([, sortie]) =>
    rehearsalOf(routeOf(sortie, site.plane), { site, settings }, firmware),
  );
}

export function tryOutOf(rehearsals: Rehearsal[], site: Site, settings: Settings): TryOut {
  const loads = rehearsals.map((one) => ({
    sprayM: liquidM(one, settings.speedMps),
    timeS: one.timeS,
    items: 0,
  }));
  const limits = limitsOf(settings);
  const over = (key: 'timeS' | 'sprayM'): number[] =>
    loads.flatMap((load, i) => (brokenLimits(load, limits).includes(key) ? [i + 1] : []));
  const missed = missedByPatch(
    rehearsals.flatMap(({ track, likely }) => wetLines(track, likely)),
    { site, settings },
  );
  const faults = rehearsals.map(trackTestFor(site, settings));
  const wetAt = faults.find((fault) => fault.wetAt)?.wetAt;
  return {
    coverage: Math.max(0, 1 - sum(missed, regionArea) / sum(site.patches, ({ areaM2 }) => areaM2)),
    timeS: sum(loads, ({ timeS }) => timeS),
    longestSortieS: Math.max(...loads.map(({ timeS }) => timeS)),
    litres: litresFor(sum(loads, ({ sprayM }) => sprayM) * settings.widthM, settings),
    overBattery: over('timeS'),
    overTank: over('sprayM'),
    strayM: Math.max(...faults.map(({ stray }) => stray?.depthM ?? 0)),
    ...(wetAt && { wetsZoneAt: site.plane.toDegrees(wetAt) }),
  };
}

/** What a plan would really do on an autopilot. */
export function tryOut(plan: Planned & Pick<Plan, 'job'>, aircraft: Aircraft): TryOut {
  const site = prepareSite(plan.job, plan.settings);
  return tryOutOf(rehearseSorties(plan, site, aircraft), site, plan.settings);
}
