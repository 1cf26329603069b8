import { allowancesFor, zoneAllowanceM } from '../../flight/allowances';
import { flightModel } from '../../flight/autopilots';
import { sum } from '../../geometry/math';
import type { Plane } from '../../geometry/plane';
import { refusal } from '../../model/errors';
import type { Job } from '../../model/job';
import { LIMITS } from '../../model/limits';
import type { Warning } from '../../model/message';
import { amount, words } from '../../model/message';
import { recentValues } from '../../model/recent';
import type { Settings } from '../../model/settings';
import { layOutAirspace } from './airspace';
import type { Patch, Site } from './context';
import { layOutLand, planeOf } from './land';
import { layOutPatches } from './patches';
import { warnInto } from './warnings';
import { layOutZones } from './zones';

function checkWorkload(patches: Patch[], settings: Settings): void {
  const { widthM } = settings;
  if (patches.length === 0) {
    throw refusal(
      'no-weeds-in-reach',
      'No weeds lie within reach inside the field: add or move patches, or reduce the margins.',
    );
  }
  if (patches.length > LIMITS.patches) {
    throw refusal(
      'too-many-patches',
      `The job has ${patches.length} patches, over the limit of ${LIMITS.patches}: widen them so that they merge, or split the field.`,
    );
  }
  const sprayM = sum(patches, (patch) => patch.areaM2) / widthM;
  const mostM = flightModel(settings).firmware
    ? Math.min(LIMITS.rehearsedSwaths * widthM, LIMITS.sprayM)
    : LIMITS.sprayM;
  if (sprayM > mostM) {
    throw refusal(
      'too-much-spraying',
      words`A ${amount(widthM, 'm')} swath would take ${Math.round(sprayM / 1000)} km of spraying, over the limit of ${Math.round(mostM / 1000)} km: widen the swath or split the field.`,
    );
  }
}

/** All of a site that does not depend on the weeds. */
function layOutPlace(job: Job, settings: Settings, plane: Plane) {
  const warnings: Warning[] = [];
  const warn = warnInto(warnings, plane);
  if (job.fields.some((field) => field.unchecked))
    warn(
      'unchecked-field',
      "The field's outline was made round the weeds or a picture, and is unchecked: it may cross hedges, roads or a neighbour's land.",
    );
  const land = layOutLand(job, plane, warn);
  const air = layOutAirspace(job, settings, plane, land, warn);
  return { ...land, ...air, ...layOutZones(job, settings, plane, air.airspace, warn), warnings };
}

function siteOf(job: Job, settings: Settings, placeOf: typeof layOutPlace): Site {
  const plane = planeOf(job);
  if (job.patches.every((patch) => patch.excluded)) {
    throw refusal('no-weeds', 'There is nothing to spray: draw, upload or include at least one weed patch.');
  }
  const place = placeOf(job, settings, plane);
  const warnings = [...place.warnings];
  const weeds = layOutPatches(job, settings, plane, place, warnInto(warnings, plane));
  if (weeds.patches.length === 0 && weeds.spared.length > 0)
    throw refusal(
      'all-spared',
      'Every weed in reach lies in a no-spray zone or its buffer, so there is nothing to spray: add patches elsewhere.',
    );
  checkWorkload(weeds.patches, settings);
  return { plane, ...place, ...weeds, warnings };
}

export const prepareSite = (job: Job, settings: Settings): Site => siteOf(job, settings, layOutPlace);

export type Prepare = typeof prepareSite;

/** The methods differ only in what they allow for the track. */
const keyOf = (settings: Settings): string =>
  JSON.stringify([{ ...settings, method: null }, allowancesFor(settings), zoneAllowanceM(settings)]);

/** Prepares a job once for all its methods, and its place once while only the weeds change. A job must not be changed in place. */
export function preparingOnce(): Prepare {
  const places = recentValues<ReturnType<typeof layOutPlace>>(2);
  const knownPlace: typeof layOutPlace = (job, settings, plane) =>
    places(keyOf(settings) + JSON.stringify([job.fields, job.obstacles, job.noSpray, job.entrance]), () =>
      layOutPlace(job, settings, plane),
    );
  let last: { job: Job; key: string; site: Site } | undefined;
  return (job, settings) => {
    const key = keyOf(settings);
    if (last?.job !== job || last.key !== key) last = { job, key, site: siteOf(job, settings, knownPlace) };
    // Each plan adds warnings of its own.
    return { ...last.site, warnings: [...last.site.warnings] };
  };
}
