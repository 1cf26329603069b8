/** The job that is left. */
import { difference, intersection, offset, offsetSharp } from '../geometry/clip';
import { sum } from '../geometry/math';
import { boxOf, polygonArea, regionArea, type Polygon, type Region } from '../geometry/polygon';
import { restDetails, type Job, type Shape } from '../model/job';
import type { Review } from '../model/review';
import type { Settings } from '../model/settings';
import { polygonInDegrees } from '../planner/finish/present';
import type { Site } from '../planner/site/context';
import type { Swept } from './swept';

/** Weeds no farther than this from the swath are the noise of a good receiver, and drops scatter farther. */
const NOISE_M = 0.1;
/** Crumbs this near the swath are dropped too, smallest first, while all that is dropped stays under a share of the weeds. */
const CRUMB_M = 0.3;
const DROPPED_SHARE = 0.002;
/** Crumbs alone, up to this share of the weeds, are not worth a flight. */
const DONE_SHARE = 0.003;
/** Keeps what the planner left out clear of what it planned, so that rounding makes no new patches. */
const CLEARANCE_M = 0.05;

/** The parts of some missed weeds that lie farther than this from the swath. */
const beyond = (missed: Polygon, swept: Swept, byM: number): Region =>
  difference(
    [missed],
    offsetSharp(intersection(swept.near(boxOf(missed[0], byM)), offsetSharp([missed], byM)), byM),
  );

/** Missed weeds less their hairlines. What is kept reaches up to the swath, so that no new gap is made. */
function withoutHairlines(missed: Polygon, swept: Swept): Region {
  const cores = beyond(missed, swept, NOISE_M);
  return cores.length === 0 ? [] : intersection([missed], offsetSharp(cores, 3 * NOISE_M));
}

/** For each patch, what is worth flying for. */
export function worthFlying(missed: Region[], swept: Swept, weedM2: number): Region[] {
  const solid = missed.map((parts) => parts.flatMap((part) => withoutHairlines(part, swept)));
  const all = solid.flat().sort((a, b) => polygonArea(a) - polygonArea(b));
  const isCrumb = (part: Polygon): boolean => beyond(part, swept, CRUMB_M).length === 0;
  if (regionArea(all) <= DONE_SHARE * weedM2 && all.every(isCrumb)) return solid.map(() => []);
  let allowedM2 = DROPPED_SHARE * weedM2 - (sum(missed, regionArea) - regionArea(all));
  const crumbs = new Set<Polygon>();
  for (const part of all) {
    if (polygonArea(part) > allowedM2) break;
    if (!isCrumb(part)) continue;
    crumbs.add(part);
    allowedM2 -= polygonArea(part);
  }
  return solid.map((parts) => parts.filter((part) => !crumbs.has(part)));
}

/** Weeds in a buffer or out of reach stay in the job, since another wind or margin may free them. */
function heldBack(site: Site, swept: Swept): Region {
  const planned = site.patches.map(({ polygon }) => polygon);
  if (site.unreachable.length + site.spared.length === 0) return [];
  return difference(site.weeds, offset(planned, CLEARANCE_M)).flatMap(swept.leaves);
}

export function restOf(
  job: Job,
  settings: Settings,
  site: Site,
  left: Region[],
  swept: Swept,
): Review['rest'] {
  if (left.every((parts) => parts.length === 0)) return undefined;
  const shape = (parts: Region, name?: string): Shape[] =>
    parts.length > 0
      ? [{ ...(name && { name }), polygons: parts.map((part) => polygonInDegrees(part, site.plane)) }]
      : [];
  return {
    job: {
      ...job,
      ...restDetails(job),
      entrance: job.entrance ?? site.plane.toDegrees(site.entrance),
      patches: [
        // The swath's edge is known no better than the track, so the rest overlaps it.
        ...site.patches.flatMap(({ name, polygon }, i) =>
          shape(intersection([polygon], offsetSharp(left[i], NOISE_M)), name),
        ),
        ...shape(heldBack(site, swept), 'Held back'),
        ...job.patches.filter(({ excluded }) => excluded),
      ],
    },
    // The weeds have been widened already.
    settings: { ...settings, growM: 0, hull: false },
  };
}
