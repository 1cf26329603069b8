/**
 * Pulls a finished route tight, two waypoints at a time. They may move or merge, and the spray may stay on
 * through the turn between them, as long as the weeds that only their segments cover stay covered.
 */
import { indexBoxes } from '../../../../geometry/box-index';
import { clippedTo } from '../../../../geometry/convex';
import { joined } from '../../../../geometry/lists';
import { clamp, minBy, sum } from '../../../../geometry/math';
import { distance } from '../../../../geometry/point';
import { boxOf, convexHull, signedArea, type Ring } from '../../../../geometry/polygon';
import { uncovered } from '../../../../geometry/uncovered';
import { tidied, type Route } from '../../../../model/route';
import { liesIn, staysClear } from '../../../site/transit/space';
import { dutyAmong, weedFinder } from '../duties';
import type { Joint } from '../model';
import { pulled, stretchPriceM } from './pull';
import { coverTest, runsOf, swathOf, type Stretch } from './stretch';
import { PADDING_M, reshape, routeFrom, stretchOf, waypointsOf, type Window } from './waypoints';

/** In swaths. */
const LONGEST_TURN = 4;
const LEAST_GAIN = 0.002;
const MOST_ROUNDS = 4;
const SHORTEST_SEGMENT_M = 0.05;
/** Weeds this far beside a swath count as covered. */
const FORGIVEN_M = 2 * PADDING_M;
const ROUNDING_M = 1e-4;

/** Whether a stretch may stand in for `now`: safe, over all of its duty, and with no run made too short. */
function rulesFor(now: Stretch, duty: Ring[], { router, sprayspace, settings: { widthM, minRunM } }: Joint) {
  const shortfallM = (stretch: Stretch): number =>
    sum(runsOf(stretch), (runM) => Math.max(0, minRunM - runM));
  const mostShortM = shortfallM(now) + 1e-6;
  const covers = coverTest(duty, widthM / 2 + FORGIVEN_M);
  return (stretch: Stretch): boolean => {
    if (!covers(stretch)) return false;
    const path = stretch.points.slice(1, -1);
    return (
      path.every((point, i) => i === 0 || distance(path[i - 1], point) > SHORTEST_SEGMENT_M) &&
      shortfallM(stretch) <= mostShortM &&
      staysClear(path, router) &&
      (sprayspace === router ||
        path.slice(1).every((to, i) => !stretch.sprays[i + 1] || liesIn([path[i], to], sprayspace)))
    );
  };
}

const areaUnder = (pieces: Ring[], rings: Ring[]): number =>
  sum(pieces, (piece) => sum(rings, (ring) => signedArea(clippedTo(ring, piece))));

/** Goes over the route once, and again for as many rounds as `work`, in waypoints, allows. Yields after each pair. */
export function* tightened(route: Route, work: number, joint: Joint): Generator<void, Route> {
  const {
    site,
    prices,
    settings: { widthM },
  } = joint;
  const waypoints = waypointsOf(tidied(route), widthM);
  // Waypoints move little. One that has left its box is just not counted on to cover anything.
  const index = indexBoxes(
    waypoints.map(({ at, after, leg }) => boxOf(leg.spray && after ? [at, after.at] : [at], widthM)),
  );
  const weedsUnder = weedFinder(site.patches.map(({ polygon }) => polygon));

  function tighten(window: Window, round: number): void {
    const [a, b, c, d] = window;
    const now = stretchOf(window);
    const own = [...a.pivot, ...a.strip, ...b.pivot, ...b.strip, ...c.pivot, ...c.strip, ...d.pivot];
    if (own.length === 0 || (round > 1 && window.every(({ movedIn }) => movedIn < round - 1))) return;
    const box = boxOf(joined(own));
    const near = index.search(box).map((i) => waypoints[i]);
    // Strips go first, since they cover most and cut the weeds least.
    const others = joined([...near.map(({ strip }) => strip), ...near.map(({ pivot }) => pivot)]).filter(
      (piece) => !own.includes(piece),
    );
    // As wide as a move is forgiven, or each move could give up that much more.
    const duty = dutyAmong(weedsUnder(swathOf(now, widthM + 2 * (FORGIVEN_M - ROUNDING_M))), others);
    const isAllowed = rulesFor(
      now,
      duty.map(([shell]) => shell),
      joint,
    );
    const isTurn = a.leg.spray && !b.leg.spray && c.leg.spray && distance(b.at, c.at) < LONGEST_TURN * widthM;
    const toBeatM = stretchPriceM(now, joint) - LEAST_GAIN * widthM;
    const found = (isTurn ? [now, { ...now, sprays: now.sprays.with(2, true) }] : [now])
      .map((start) => pulled(start, isAllowed, joint))
      .filter((stretch) => stretchPriceM(stretch, joint) < toBeatM);
    if (found.length === 0) return;

    const options = [now, ...found].map((stretch) => ({ stretch, swath: swathOf(stretch, widthM) }));
    const reach = convexHull(joined(joined(options.map(({ swath }) => swath))));
    const unsprayed = joined(uncovered([[reach]], others));
    const unsprayedWeeds = joined(uncovered(weedsUnder([reach]), others));
    const strayM = (swath: Ring[]): number =>
      (prices.stray * (areaUnder(swath, unsprayed) - areaUnder(swath, unsprayedWeeds))) / widthM;
    const { stretch: best } = minBy(
      options,
      ({ stretch, swath }) => stretchPriceM(stretch, joint) + strayM(swath),
    );
    // The quick test follows only the duty's outline, and misses a gap that opens inside it.
    if (best === now || dutyAmong(duty, swathOf(best, widthM, 3 * PADDING_M)).length > 0) return;
    reshape(window, best, widthM);
    b.movedIn = round;
  }

  const rounds = clamp(Math.floor(work / waypoints.length), 1, MOST_ROUNDS);
  for (let round = 1; round <= rounds; round++) {
    for (let a = waypoints[0]; a.after?.after?.after; a = a.after) {
      tighten([a, a.after, a.after.after, a.after.after.after], round);
      yield;
    }
  }
  return routeFrom(waypoints[0]);
}
