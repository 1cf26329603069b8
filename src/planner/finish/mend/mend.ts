/** Rehearses a route and mends what its track misses: by spraying more of it where that helps, and else by passes. */
import { cornersOf, sprayedStretches, type Stretch } from '../../../flight/course';
import { wetLines, type Rehearsal } from '../../../flight/rehearse';
import { stationAtTime } from '../../../flight/track';
import { Loop } from '../../../geometry/loop';
import { lastAtOrBelow, minBy, sum } from '../../../geometry/math';
import { distance, type Point } from '../../../geometry/point';
import { polygonArea, regionArea, type Region } from '../../../geometry/polygon';
import { SWATH_TOLERANCE_M } from '../../../geometry/swath';
import { routePoints, tidied, type Route } from '../../../model/route';
import { withRunOuts } from '../../methods/joint/long-legs/lanes';
import { missedByPatch } from '../../methods/touch-up/missed';
import { passesOver } from '../../methods/touch-up/passes';
import { spliced } from '../../methods/touch-up/splice';
import { dryNearZones } from '../../methods/touch-up/zones';
import type { Context } from '../../site/context';
import { rehearsalOf } from '../rehearser';
import { crossingFinder } from './crossings';
import { withSprayOn, type Extra } from './spray-on';

/** What may stay unsprayed, of all the weeds and of any patch. A pass costs seconds, so more is left for its sake. */
const SPARE = { ofAll: 0.001, ofPatch: 0.02 };
const SPARE_OF_PASS = { ofAll: 0.003, ofPatch: 0.06 };
const LEFT_BY_PASSES = 0.2;
/** A little under what is promised. */
const MOST_SPARE = { ofAll: 0.0045, ofPatch: 0.09 };
/**
 * Spraying more comes first. Passes then change the corners beside them, so it comes again. Mending ends
 * at the first round that finds no more missed than it tolerates.
 */
const ROUNDS = [
  { by: 'spray', tolerates: SPARE_OF_PASS },
  { by: 'passes', tolerates: SPARE_OF_PASS },
  { by: 'spray', tolerates: SPARE_OF_PASS },
  { by: 'passes', tolerates: MOST_SPARE },
  { by: 'spray', tolerates: MOST_SPARE },
];
/** A run is lengthened to reach a weed this near, in swaths; further off, a run of its own sprays less. */
const LONGEST_EXTENSION = 1.5;

/** For each patch, the largest missed pieces: enough of them that the rest is within what may be spared. */
function worthMending(missed: Region[], spare: typeof SPARE, { site }: Context): Region[] {
  const chosen = missed.map((): Region => []);
  const leftM2 = missed.map(regionArea);
  let allLeftM2 = sum(leftM2, (areaM2) => areaM2) - spare.ofAll * sum(site.patches, ({ areaM2 }) => areaM2);
  const pieces = missed.flatMap((region, patch) =>
    region.map((piece) => ({ piece, patch, areaM2: polygonArea(piece) })),
  );
  for (const { piece, patch, areaM2 } of pieces.sort((a, b) => b.areaM2 - a.areaM2)) {
    if (allLeftM2 <= 0 && leftM2[patch] <= spare.ofPatch * site.patches[patch].areaM2) continue;
    chosen[patch].push(piece);
    leftM2[patch] -= areaM2;
    allLeftM2 -= areaM2;
  }
  return chosen;
}

/** Gives the ways to spray a point from one flight: by lengthening the run nearest to each pass over it, or by a run of its own. */
function optionsOn(route: Route, { track }: Rehearsal, { settings }: Context) {
  const crossingsOf = crossingFinder(track, settings.widthM / 2 + SWATH_TOLERANCE_M);
  const runs = sprayedStretches(route);
  const startsM = runs.map(({ fromM }) => fromM);
  const longestM = LONGEST_EXTENSION * settings.widthM;
  function stretchTo(stationM: number): Stretch & { priceM: number } {
    const i = lastAtOrBelow(startsM, stationM);
    const afterM = stationM - (runs[i]?.toM ?? -Infinity);
    const beforeM = (runs[i + 1]?.fromM ?? Infinity) - stationM;
    if (Math.min(afterM, beforeM) > longestM)
      return {
        fromM: stationM - settings.minRunM / 2,
        toM: stationM + settings.minRunM / 2,
        priceM: longestM,
      };
    return afterM < beforeM
      ? { fromM: stationM - Math.max(0, afterM), toM: stationM, priceM: afterM }
      : { fromM: stationM, toM: stationM + beforeM, priceM: beforeM };
  }
  return (point: Point) => crossingsOf(point).map((timeS) => stretchTo(stationAtTime(track, timeS)));
}

/** The spray is also on wherever the bar passes over a corner of what was missed. */
function withMoreSpray(
  routes: Route[],
  rehearsals: Rehearsal[],
  missed: Region[],
  context: Context,
): Route[] {
  const finders = routes.map((route, i) => optionsOn(route, rehearsals[i], context));
  const extras = routes.map((): Extra[] => []);
  missed.forEach((region, i) => {
    for (const corner of region.flat(2)) {
      const options = finders.flatMap((find, flight) =>
        find(corner).map((option) => ({ ...option, flight })),
      );
      const best = options.length > 0 && minBy(options, ({ priceM }) => priceM);
      if (best && best.priceM > 0) extras[best.flight].push({ ...best, patch: context.site.patches[i].id });
    }
  });
  return routes.map((route, i) => withSprayOn(route, extras[i]));
}

/** Passes go only into legs that are dry from waypoint to waypoint, so that the way into no run is changed. */
function withPasses(routes: Route[], missed: Region[], context: Context): Route[] {
  const { site, router } = context;
  const edges = site.sprayspace.flat().map((ring) => new Loop(ring));
  const passes = missed.flatMap((region, i): Route =>
    passesOver(region, LEFT_BY_PASSES * regionArea(region), edges, context).map((points) => ({
      kind: 'pass',
      spray: true,
      patch: site.patches[i].id,
      points: withRunOuts(points, router),
    })),
  );
  const paths = routes.map(routePoints);
  const nearest = passes.map(({ points: [start] }) =>
    minBy([...paths.keys()], (i) =>
      distance(
        start,
        minBy(paths[i], (point) => distance(start, point)),
      ),
    ),
  );
  return routes.map((route, i) => {
    const corners = new Set(cornersOf(paths[i]).map((k) => paths[i][k]));
    const own = passes.filter((_, k) => nearest[k] === i);
    return spliced(
      route,
      own,
      context,
      ({ from, to, spray }) => !spray && corners.has(from) && corners.has(to),
    );
  });
}

/** For routes from gate to gate that share the weeds. Gives the same list if it needs no mending. */
export function mended(routes: Route[], context: Context): Route[] {
  const atGate = { ...context, site: { ...context.site, entrance: context.site.gate } };
  let result = routes;
  for (const { by, tolerates } of ROUNDS) {
    const tidy = result.map(tidied);
    const rehearsals = tidy.map((route) => rehearsalOf(route, atGate));
    const missed = missedByPatch(
      rehearsals.flatMap(({ track, surely }) => wetLines(track, surely)),
      context,
    );
    if (worthMending(missed, tolerates, context).flat().length === 0) break;
    const better =
      by === 'passes'
        ? withPasses(tidy, worthMending(missed, SPARE_OF_PASS, context), context)
        : withMoreSpray(tidy, rehearsals, worthMending(missed, SPARE, context), context);
    result = better.map((route) => dryNearZones(route, context));
  }
  return result;
}
