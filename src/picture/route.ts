/** A route: its swath, its legs, their arrows and their labels. */
import { formatsIn, type Units } from '../formats/units';
import { groupedBy } from '../geometry/groups';
import { clamp, sum } from '../geometry/math';
import { direction, distance, leftOf, moved, type Point } from '../geometry/point';
import { lengthOf, splitAt } from '../geometry/polyline';
import type { Leg } from '../model/plan';
import { labeller } from './labels';
import { lineCount } from './lines';
import { COLOURS, INK, layerOf, orderColour, sortieColour, type Layer } from './looks';
import { legAt, type PackedRoute } from './packed-route';
import type { Pen } from './pen';

export interface RouteScene {
  route: PackedRoute;
  colour: string;
  widthM: number;
  units: Units;
  hidden: Layer[];
  /** Broad and pale, to lie under another route. */
  underlay: boolean;
  /** Each sortie in its own colour, or just one of them. */
  sorties?: 'all' | number;
  /** The patch whose flight order is shown. */
  tracedPatch?: number;
  /** Legs to light up. */
  marked: number[];
}

type Drawn = Leg & { line: Point[] };

const linesOf = (legs: Drawn[]): Point[][] => legs.map(({ line }) => line);
const DASH = [5, 4];
/** A shorter leg has no room for an arrow and a label. */
const LONG_PX = 56;

function pointAlong(line: Point[], share: number): { at: Point; way: Point } {
  const [before, after] = splitAt(line, share * lengthOf(line));
  return { at: after[0], way: direction(before[before.length - 2], after[1]) };
}

function arrowOn({ line }: Drawn): Point[] {
  const { at, way } = pointAlong(line, 0.22);
  const back = moved(at, way, -6);
  return [moved(back, leftOf(way), 3.5), at, moved(back, leftOf(way), -3.5)];
}

function paintLegs(
  pen: Pen,
  legs: Drawn[],
  swathPx: number,
  { colour, sorties, underlay }: RouteScene,
): void {
  const widthPx = clamp(swathPx / 5, 1, 2.4);
  const links = linesOf(legs.filter((leg) => layerOf(leg) === 'link'));
  if (underlay) {
    pen.stroke(linesOf(legs), `${colour}60`, 2.5 * widthPx + 1);
    return pen.stroke(links, `${colour}b0`, clamp(swathPx / 1.5, 1, 14));
  }
  // Links often retrace a headland, and are what sets Classic apart from Optimised: a band makes them show.
  if (!sorties) pen.stroke(links, COLOURS.link, clamp(swathPx / 2, 1, 8));
  for (const [number, group] of groupedBy(legs, (leg) => (sorties ? leg.sortie : 0))) {
    const own = number ? sortieColour(number) : undefined;
    pen.stroke(linesOf(group.filter(({ spray }) => spray)), own ?? colour, widthPx);
    pen.stroke(linesOf(group.filter(({ spray }) => !spray)), own ?? INK, own ? 2 : 1.2, DASH);
  }
}

/** Dark to bright by distance flown. Dry legs lie on top, thinner, since they retrace sprayed ones. */
function paintOrder(pen: Pen, legs: Drawn[]): void {
  const totalPx = sum(legs, ({ line }) => lengthOf(line));
  let flownPx = 0;
  const steps = legs.flatMap(({ line, spray }) =>
    line
      .slice(1)
      .map((to, i) => ({ line: [line[i], to], spray, share: (flownPx += distance(line[i], to)) / totalPx })),
  );
  const dry = steps.filter(({ spray }) => !spray);
  pen.context.lineCap = 'round';
  for (const { line, share } of steps.filter(({ spray }) => spray)) pen.stroke([line], orderColour(share), 5);
  pen.stroke(
    dry.map(({ line }) => line),
    '#fff',
    3.5,
  );
  for (const { line, share } of dry) pen.stroke([line], orderColour(share), 1.8);
  pen.context.lineCap = 'butt';
}

function paintLabels(
  pen: Pen,
  long: Drawn[],
  lit: Drawn[],
  { route, hidden, units, sorties }: RouteScene,
): void {
  const label = labeller(pen);
  const { metres } = formatsIn(() => units);
  const length = (leg: Drawn, ground: string, ink: string, roomPx: number): void =>
    label(metres(leg.lengthM, 1), pointAlong(leg.line, 0.5).at, ground, ink, roomPx);
  for (const leg of lit) length(leg, INK, '#fff', 1);
  // The more patches there are, the more room each badge keeps clear, lest badges hide the route.
  const seen = route.patches.filter(({ centre }) => pen.sees([pen.place(centre)]));
  const roomPx = clamp(2.6 * Math.sqrt(seen.length) + 20, 34, 110);
  for (const { order, centre, areaM2 } of hidden.includes('patch') || typeof sorties === 'number'
    ? []
    : seen.sort((a, b) => b.areaM2 - a.areaM2)) {
    const at = pen.place(centre);
    // Beside a small patch, which the badge would hide.
    const isSmall = Math.sqrt(areaM2) * pen.pixelsPerM < 24;
    label(
      String(order),
      isSmall ? { x: at.x + 12, y: at.y - 14 } : at,
      '#1c6b45',
      '#fff',
      roomPx,
      isSmall ? moved(at, { x: 1, y: -1 }, 2) : undefined,
    );
  }
  for (const leg of hidden.includes('lengths') ? [] : long) length(leg, '#ffffffe6', INK, 44);
}

export function paintRoute(pen: Pen, scene: RouteScene): void {
  const { route, colour, hidden, sorties, tracedPatch, underlay } = scene;
  const swathPx = scene.widthM * pen.pixelsPerM;
  const legs = Array.from({ length: lineCount(route.legs) }, (_, i): Drawn => {
    const leg = legAt(route.legs, i);
    return Object.assign(leg, { line: leg.points.map(pen.place) });
  });
  const seen = legs.filter(
    ({ sortie, line }) => (typeof sorties !== 'number' || sortie === sorties) && pen.sees(line, swathPx),
  );
  const shown = seen.filter((leg) => !hidden.includes(layerOf(leg)));
  const traced = legs.filter(({ patch }) => patch !== undefined && patch === tracedPatch);
  if (underlay) return paintLegs(pen, shown, swathPx, scene);

  if (!hidden.includes('swath'))
    pen.stroke(linesOf(seen.filter(({ spray }) => spray)), `${colour}22`, swathPx);
  paintLegs(
    pen,
    shown.filter(({ patch }) => traced.length === 0 || patch !== tracedPatch),
    swathPx,
    scene,
  );
  paintOrder(pen, traced);
  const long = shown.filter(
    ({ kind, line }) => (kind === 'transit' || swathPx > 12) && lengthOf(line) > LONG_PX,
  );
  pen.stroke(long.map(arrowOn), INK, 1.6);
  const lit = scene.marked.flatMap((i) => legs[i] ?? []);
  pen.stroke(linesOf(lit), '#fff', 9);
  pen.stroke(linesOf(lit), '#d4147a', 4);
  paintLabels(pen, traced.length > 0 ? [] : long, lit, scene);
}
