/** A route: its swath, its legs, their arrows and their labels. */
import { formatsIn, type Units } from '../formats/units';
import { groupedBy } from '../geometry/groups';
import { clamp } from '../geometry/math';
import { direction, leftOf, moved, type Point } from '../geometry/point';
import { lengthOf, splitAt } from '../geometry/polyline';
import { sortieColour } from '../model/colours';
import type { Leg } from '../model/plan';
import type { Label } from './labels';
import { lineCount } from './lines';
import { INK, layerOf, type Layer } from './looks';
import { legAt, type PackedRoute } from './packed-route';
import type { Pen } from './pen';

export interface RouteScene {
  /** No more than is painted, since it is copied to the painter for every picture. */
  route: Pick<PackedRoute, 'legs' | 'patches'>;
  colour: string;
  widthM: number;
  units: Units;
  hidden: Layer[];
  /** Under 1 for a route that is out of date, or not the subject. Such a route has no labels. */
  opacity: number;
  /** Each sortie in its own colour, or just one of them. */
  sorties?: 'all' | number;
  /** Legs to light up. */
  marked: number[];
  /** Lines then need a pale edge. */
  overImagery: boolean;
}

type Drawn = Leg & { line: Point[] };

const linesOf = (legs: Drawn[]): Point[][] => legs.map(({ line }) => line);
/** A narrower swath would only muddy the weeds under it. */
const SWATH_FROM_PX = 8;
const DASH = [5, 4];
/** A shorter leg has no room for an arrow and a label. */
const LONG_PX = 90;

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
  { colour, sorties, overImagery }: RouteScene,
): void {
  const widthPx = clamp(swathPx / 5, 0.25, 2.4);
  if (overImagery) pen.stroke(linesOf(legs.filter((leg) => layerOf(leg) === 'transit')), '#ffffffd0', 3.5);
  for (const [number, group] of groupedBy(legs, (leg) => (sorties ? leg.sortie : 0))) {
    const own = number ? sortieColour(number) : colour;
    const of = (...layers: Layer[]) => linesOf(group.filter((leg) => layers.includes(layerOf(leg))));
    pen.stroke(of('lane', 'headland'), own, widthPx);
    pen.stroke(of('transit'), own, 1.2, DASH);
    pen.stroke(of('link'), own, Math.min(widthPx, 1.2), [3, 3]);
  }
}

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** Ordinals, which cannot be taken for the patches' names. */
function paintOrder(pen: Pen, label: Label, { route, colour }: RouteScene): void {
  for (const { order, centre } of route.patches.toSorted((a, b) => b.areaM2 - a.areaM2))
    label(`${order}${ENDINGS[ORDINALS.select(order)] ?? 'th'}`, pen.place(centre), '#fff', colour);
}

export function paintRoute(pen: Pen, label: Label, scene: RouteScene): void {
  const { route, colour, hidden, sorties, opacity } = scene;
  const swathPx = scene.widthM * pen.pixelsPerM;
  const legs = Array.from({ length: lineCount(route.legs) }, (_, i): Drawn => {
    const leg = legAt(route.legs, i);
    return Object.assign(leg, { line: leg.points.map(pen.place) });
  });
  const seen = legs.filter(
    ({ sortie, line }) => (typeof sorties !== 'number' || sortie === sorties) && pen.sees(line, swathPx),
  );
  const shown = seen.filter((leg) => !hidden.includes(layerOf(leg)));

  pen.context.globalAlpha = opacity;
  if (!hidden.includes('swath') && opacity === 1 && swathPx > SWATH_FROM_PX)
    pen.stroke(linesOf(seen.filter(({ spray }) => spray)), `${colour}16`, swathPx);
  paintLegs(pen, shown, swathPx, scene);
  pen.context.globalAlpha = 1;
  const { metres } = formatsIn(() => scene.units);
  const lit = scene.marked.flatMap((i) => legs[i] ?? []);
  pen.stroke(linesOf(lit), '#fff', 8);
  pen.stroke(linesOf(lit), INK, 3.5);
  for (const leg of lit) label(metres(leg.lengthM, 1), pointAlong(leg.line, 0.5).at, '#fff', INK);
  if (opacity < 1) return;

  const long = shown.filter(
    ({ kind, line }) => (kind === 'transit' || swathPx > 30) && lengthOf(line) > LONG_PX,
  );
  for (const [number, group] of groupedBy(long, (leg) => (sorties ? leg.sortie : 0)))
    pen.stroke(group.map(arrowOn), number ? sortieColour(number) : colour, 1.5);
  if (!hidden.includes('order') && typeof sorties !== 'number') paintOrder(pen, label, scene);
  for (const leg of hidden.includes('lengths') ? [] : long)
    label(metres(leg.lengthM), pointAlong(leg.line, 0.5).at, INK);
}
