/** Anneals a path's waypoints: they move, merge, vanish and change places, while every dot stays covered. */
import { pathTimeS } from '../../../../flight/real';
import { joined } from '../../../../geometry/lists';
import { log, sum } from '../../../../geometry/math';
import { distance, type Point } from '../../../../geometry/point';
import { randomBelow, type Random } from '../../../../geometry/random';
import { staysClear } from '../../../site/transit/space';
import type { Joint } from '../model';
import { randomEdit, type Edit } from './edits';
import { dotsLeft, fit, stripsOf, type Chain } from './fit';
import { holdsPriceM } from './holds';
import { legsFor, type Leg, type Path } from './path';
import { stripOf, type Dot } from './strip';

/** The worsening that an edit may bring at the start, typically. */
const HEAT_S = 0.15;
/** An edit is followed up while it loses less time than this share of the price of its spray, which it may yet save. */
const SPRAY_HOPE = 0.05;
const SHORTEST_LEG_M = 0.3;
/** Legs with more weeds than this are the long lanes of a large patch, which have no room to move. */
const MOST_DOTS = 2500;
const DRAWS = 2;
const WORK_PER_EDIT = 20;
const EDITS_BETWEEN_PAUSES = 500;

/** The waypoint at an index once the edit's turn is made. */
function pointAfter({ points }: Path, { turned }: Edit, i: number): Point | undefined {
  return points[turned && i >= turned[0] && i <= turned[1] ? turned[0] + turned[1] - i : i];
}

export const chainsOf = (path: Path, edit: Edit): Chain[] =>
  edit.windows.map(({ first, last, between }) => [
    pointAfter(path, edit, first)!,
    ...between,
    pointAfter(path, edit, last)!,
  ]);

export const legsIn = ({ legs }: Path, { windows }: Edit): Leg[] =>
  joined(windows.map(({ first, last }) => legs.slice(first, last)));

export const dotsOf = (legs: Leg[]): Dot[] => ([] as Dot[]).concat(...legs.map((leg) => leg.dots));

export const endsOf = (chains: Chain[]): Point[][] =>
  joined(chains.map((chain) => chain.slice(1).map((to, i) => [chain[i], to])));

export const canFly = (chains: Chain[], { router }: Joint): boolean =>
  chains.every(
    (chain) =>
      staysClear(chain, router) &&
      chain.every((to, i) => i === 0 || distance(chain[i - 1], to) > SHORTEST_LEG_M),
  );

export function applyEdit(path: Path, { windows, turned }: Edit, chains: Chain[], made: Leg[]): void {
  const { points, legs, grid } = path;
  const reverse = <Item>(items: Item[], from: number, to: number): void =>
    items.slice(from, to + 1).forEach((item, k) => (items[to - k] = item));
  if (turned) {
    reverse(points, turned[0], turned[1]);
    reverse(legs, turned[0], turned[1] - 1);
  }
  const left = [...made];
  for (let k = windows.length - 1; k >= 0; k--) {
    const { first, last } = windows[k];
    points.splice(first, last - first + 1, ...chains[k]);
    for (const old of legs.splice(first, last - first, ...left.splice(1 - chains[k].length)))
      grid.remove(old);
  }
  for (const leg of made) grid.add(leg);
}

/** The other legs that hold any of some dots, and the dots that none of them holds. */
function handedOver(
  dots: Dot[],
  own: Leg[],
  { grid }: Path,
  radiusM: number,
): { helpers: Leg[]; kept: Dot[] } {
  const near = new Set<Leg>();
  let cell: readonly Leg[] | undefined;
  for (const dot of dots) {
    const here = grid.at(dot);
    if (here !== cell) for (const leg of here) near.add(leg);
    cell = here;
  }
  const helpers: Leg[] = [];
  let kept = dots;
  for (const leg of near) {
    if (own.includes(leg) || leg.dots.length > MOST_DOTS) continue;
    const left = dotsLeft(kept, [stripOf(leg.from, leg.to)], radiusM);
    if (left.length < kept.length) helpers.push(leg);
    kept = left;
  }
  return { helpers, kept };
}

/** Makes the edit if it can be fitted to the weeds and costs less than `slackM` more. Gives the dots that it looked at. */
function attempt(path: Path, edit: Edit, slackM: number, joint: Joint): number {
  const { prices, settings } = joint;
  const radiusM = settings.widthM / 2;
  const chains = chainsOf(path, edit);
  const old = legsIn(path, edit);
  // With a leg more at each end, for the corners there.
  const oldLines = edit.windows.map(({ first, last }) => path.points.slice(Math.max(0, first - 1), last + 2));
  const newLines = (): Point[][] =>
    edit.windows.map(({ first, last }, k) =>
      [pointAfter(path, edit, first - 1), ...chains[k], pointAfter(path, edit, last + 1)].filter(
        (point) => point !== undefined,
      ),
    );
  const flightM = (lines: Point[][]): number =>
    prices.speedMps * sum(lines, (line) => pathTimeS(line, prices.flight.firmware!));
  const holdsM = (lines: Point[][]): number => sum(lines, (line) => holdsPriceM(line, joint));
  const oldM = flightM(oldLines);
  const sprayM = (legs: Leg[]): number => sum(legs, ({ priceM }) => priceM);
  const mostM = oldM + slackM + SPRAY_HOPE * sprayM(old);
  const isWorthIt = (): boolean => flightM(newLines()) < mostM;
  if (sum(old, ({ dots }) => dots.length) > MOST_DOTS || !isWorthIt()) return 0;

  const dots = dotsOf(old);
  const stays = ({ from, to }: Leg): boolean =>
    chains.some(
      (chain) =>
        chain.includes(from) && chain.includes(to) && Math.abs(chain.indexOf(from) - chain.indexOf(to)) === 1,
    );
  const left = dotsLeft(dotsOf(old.filter((leg) => !stays(leg))), stripsOf(chains), radiusM);
  const { helpers, kept } = edit.handsOver
    ? handedOver(left, old, path, radiusM)
    : { helpers: [], kept: left };
  const theirs = helpers.map(({ from, to }) => stripOf(from, to));
  const duty = helpers.length > 0 ? dotsLeft(dots, theirs, radiusM) : dots;
  if (!fit(chains, duty, kept, radiusM, isWorthIt) || !canFly(chains, joint)) return dots.length;
  const ends = endsOf(chains);
  const made = legsFor(
    [...ends, ...helpers.map(({ from, to }) => [from, to])],
    dots.concat(...helpers.map((leg) => leg.dots)),
    joint,
  );
  const gainM = oldM + sprayM(old) + sprayM(helpers) + slackM - flightM(newLines()) - sprayM(made);
  if (gainM > 0 && gainM > holdsM(newLines()) - holdsM(oldLines)) {
    made.splice(ends.length).forEach((leg, k) => Object.assign(helpers[k], leg));
    applyEdit(path, edit, chains, made);
  }
  return dots.length;
}

/** The lanes of a large patch are costly to try and seldom give way, so waypoints with few weeds beside them come up more often. */
function promisingWaypoint({ points, legs }: Path, random: Random): number {
  const dotsAt = (i: number): number => legs[i - 1].dots.length + legs[i].dots.length;
  let best = 1 + randomBelow(random, points.length - 2);
  for (let draw = 1; draw < DRAWS; draw++) {
    const other = 1 + randomBelow(random, points.length - 2);
    if (dotsAt(other) < dotsAt(best)) best = other;
  }
  return best;
}

/** Changes the path in place. `work` counts the dots that are looked at, and something for each edit. */
export function* straighten(path: Path, work: number, joint: Joint, random: Random): Generator<void, void> {
  const heatM = HEAT_S * joint.prices.speedMps;
  for (let edits = 1, done = 0; done < work && path.points.length > 2; edits++) {
    const edit = randomEdit(path, promisingWaypoint(path, random), joint.settings.widthM, random);
    const slackM = -heatM * (1 - done / work) * log(1 - random());
    done += WORK_PER_EDIT + (edit ? attempt(path, edit, slackM, joint) : 0);
    if (edits % EDITS_BETWEEN_PAUSES === 0) yield;
  }
}
