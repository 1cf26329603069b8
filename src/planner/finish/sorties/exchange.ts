/** Improves a set of sorties by moving, swapping and reversing strings of visits, within them and between them. */
import { indexBoxes } from '../../../geometry/box-index';
import { sum } from '../../../geometry/math';
import { distance, type Point } from '../../../geometry/point';
import { boxOf } from '../../../geometry/polygon';
import { lengthOf } from '../../../geometry/polyline';
import { tidied, type Route } from '../../../model/route';
import type { Context } from '../../site/context';
import { transitConnector, type Connector } from '../../site/transit/connector';
import { fits, loadFrom, loadOf, type Limits, type Load } from './load';
import { routeThrough, standingAt, visitsOf, type Visit } from './visits';

const NEIGHBOURS = 24;
/** A guess at a load errs on the low side, so that a move which just fits is still timed. */
const HOPEFUL_SHARE = 0.98;
const LONGEST_STRING = 4;
/** How many mission items of trial sorties may be timed. */
const WORK = { quick: 1e5, normal: 6e5, thorough: 6e6 };

/** A sortie flown one way round, from the gate to the gate. */
interface Tour {
  visits: Visit[];
  /** Up to each visit: the transits' length, and a rough load of all that comes before. */
  transitsM: number[];
  before: Load[];
  load: Load;
  reverse: Tour;
}

/** The visits of a tour from one place up to, but not including, another. */
type Slice = [tour: Tour, from: number, to: number];
/** The slices that make each of the one or two tours that a move changes. */
type Move = Slice[][];

const flipped = ([tour, from, to]: Slice): Slice => [
  tour.reverse,
  tour.visits.length - to,
  tour.visits.length - from,
];
const head = (tour: Tour, to: number): Slice => [tour, 0, to];
const tail = (tour: Tour, from: number): Slice => [tour, from, tour.visits.length];

/** Where a string that starts here may end: soon, or at the last visit. */
function stringEnds({ visits }: Tour, from: number): number[] {
  const last = visits.length - 1;
  return [
    ...new Set([...Array(LONGEST_STRING + 1).keys(), last].map((length) => Math.min(last, from + length))),
  ];
}

/** The moves after which visit `i` of `a` is followed by visit `j` of `b`. */
function* movesJoining(a: Tour, i: number, b: Tour, j: number): Generator<Move> {
  const next = i + 1;
  if (b === a || b === a.reverse) {
    for (const end of stringEnds(b, j).slice(1)) {
      const taken: Slice = [b, j, end];
      const [, from, to] = b === a ? taken : flipped(taken);
      if (from >= next) yield [[head(a, next), taken, [a, next, from], tail(a, to)]];
      else if (to <= i) yield [[head(a, from), [a, to, next], taken, tail(a, next)]];
    }
    const turnedTo = a.visits.length - j;
    if (b !== a && turnedTo > next) yield [[head(a, next), flipped([a, next, turnedTo]), tail(a, turnedTo)]];
    return;
  }
  for (const end of stringEnds(b, j).slice(1))
    for (const to of stringEnds(a, next))
      for (const given of to > next ? [[a, next, to] as Slice, flipped([a, next, to])] : [head(a, 0)])
        yield [
          [head(a, next), [b, j, end], tail(a, to)],
          [head(b, j), given, tail(b, end)],
        ];
}

function remembered(connect: Connector): Connector {
  const paths = new Map<Point, Map<Point, Point[]>>();
  return (from, to) => {
    const onward = paths.get(from) ?? paths.set(from, new Map()).get(from)!;
    return onward.get(to) ?? onward.set(to, connect(from, to)).get(to)!;
  };
}

/** A move is made if the sorties get shorter, take no longer and keep the limits. A sortie left empty is dropped. */
export function exchanged(sorties: Route[], limits: Limits, context: Context): Route[] {
  const { site, settings } = context;
  const connect = remembered(transitConnector(context));
  const transitM = (from: Point, to: Point): number => lengthOf(connect(from, to));
  const flightOf = (visits: Visit[]): Route => tidied(routeThrough(visits, connect));
  const places = new Map<Visit, [tour: Tour, index: number]>();
  let work = WORK[settings.effort];

  function tourOf(visits: Visit[], load: Load): Tour {
    const [forth, back] = [visits, visits.map(({ reverse }) => reverse).reverse()].map((order) => {
      const tour = { visits: order, load, transitsM: [0], before: [loadFrom(() => 0)] } as Tour;
      order.forEach((visit, i) => {
        places.set(visit, [tour, i]);
        if (i > 0) tour.transitsM.push(tour.transitsM[i - 1] + transitM(order[i - 1].end, visit.start));
        tour.before.push(loadFrom((key) => tour.before[i][key] + visit.load[key]));
      });
      return tour;
    });
    forth.reverse = back;
    back.reverse = forth;
    return forth;
  }

  function transitsOf(slices: Slice[], between: typeof distance): number {
    let here = site.gate;
    let totalM = 0;
    for (const [{ visits, transitsM }, from, to] of slices) {
      if (from === to) continue;
      totalM += between(here, visits[from].start) + transitsM[to - 1] - transitsM[from];
      here = visits[to - 1].end;
    }
    return totalM;
  }

  /** The load of a tour's replacement, guessed from the change in its parts: it spares timing hopeless moves. */
  function mayFit(slices: Slice[], old: Tour): boolean {
    const rough = (some: Slice[], key: keyof Load): number =>
      sum(some, ([{ before }, from, to]) => before[to][key] - before[from][key]) +
      (key === 'timeS' ? transitsOf(some, transitM) / settings.speedMps : 0);
    const guess = (key: keyof Load): number =>
      key === 'sprayM'
        ? rough(slices, key)
        : (HOPEFUL_SHARE * old.load[key] * rough(slices, key)) / rough([tail(old, 0)], key);
    return fits(loadFrom(guess), limits);
  }

  const gate = (): Visit => standingAt(site.gate);
  const tours = sorties
    .map((sortie) => [gate(), ...visitsOf(sortie, settings), gate()])
    .map((visits) => tourOf(visits, loadOf(flightOf(visits), settings)));

  function attempt(move: Move): boolean {
    const old = move.map(([[tour]]) => tour);
    const toBeatM = sum(old, ({ transitsM }) => transitsM.at(-1)!) - 0.01;
    if ([distance, transitM].some((between) => sum(move, (slices) => transitsOf(slices, between)) >= toBeatM))
      return false;
    if (!move.every((slices, k) => mayFit(slices, old[k]))) return false;
    const orders = move.map((slices) => slices.flatMap(([{ visits }, from, to]) => visits.slice(from, to)));
    const loads = orders.map((visits) => loadOf(flightOf(visits), settings));
    work -= sum(loads, ({ items }) => items);
    const isSlower = sum(loads, ({ timeS }) => timeS) > sum(old, ({ load }) => load.timeS);
    if (isSlower || !loads.every((load) => fits(load, limits))) return false;
    old.forEach((tour, k) => {
      const slot = tours.findIndex((other) => other === tour || other === tour.reverse);
      const made = tourOf(orders[k], loads[k]);
      tours[slot] = tours[slot] === tour ? made : made.reverse;
    });
    return true;
  }

  const all = tours.flatMap(({ visits }) => visits.slice(1, -1).flatMap((visit) => [visit, visit.reverse]));
  const starts = indexBoxes(all.map(({ start }) => boxOf([start])));
  /** Only a nearer successor is tried: every move that shortens the flights gives some visit one. */
  function findsBetterSuccessor(visit: Visit): boolean {
    const [a, i] = places.get(visit)!;
    for (const other of starts.nearest(visit.end.x, visit.end.y, NEIGHBOURS).map((k) => all[k])) {
      if (distance(visit.end, other.start) >= a.transitsM[i + 1] - a.transitsM[i]) break;
      for (const move of movesJoining(a, i, ...places.get(other)!))
        if (work > 0 && attempt(move)) return true;
    }
    return false;
  }
  while (all.filter(findsBetterSuccessor).length > 0);
  return tours.filter(({ visits }) => visits.length > 2).map(({ visits }) => flightOf(visits));
}
