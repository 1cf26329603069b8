/** One route of a compared pair: what both fly is faint, and what it alone flies is bold. */
import { clamp, sum } from '../geometry/math';
import { distance } from '../geometry/point';
import { lengthOf } from '../geometry/polyline';
import type { Difference } from './difference';
import { lineAt, lineCount } from './lines';
import { COLOURS, orderColour } from './looks';
import type { PackedLegs } from './packed-route';
import type { Pen } from './pen';

export interface ComparisonScene {
  difference: Difference;
  colour: string;
  widthM: number;
  opacity: number;
  /** Broad and pale, to lie under the other route. */
  isUnderlay?: boolean;
  /** In place of the difference, the order in which one patch is flown. */
  order?: { legs: PackedLegs; patch: number };
}

/** Dark to bright by distance flown. Dry legs lie on top, thinner, since they retrace sprayed ones. */
function paintOrder(pen: Pen, { legs, patch }: NonNullable<ComparisonScene['order']>): void {
  const own = [...Array(lineCount(legs)).keys()]
    .filter((i) => legs.patch[i] === patch)
    .map((i) => ({ line: lineAt(legs, i).map(pen.place), spray: legs.spray[i] }));
  const totalPx = sum(own, ({ line }) => lengthOf(line));
  let flownPx = 0;
  const steps = own.flatMap(({ line, spray }) =>
    line
      .slice(1)
      .map((to, i) => ({ line: [line[i], to], spray, share: (flownPx += distance(line[i], to)) / totalPx })),
  );
  const dry = steps.filter(({ spray }) => !spray);
  for (const { line, share } of steps.filter(({ spray }) => spray)) pen.stroke([line], orderColour(share), 5);
  pen.stroke(
    dry.map(({ line }) => line),
    '#fff',
    3.5,
  );
  for (const { line, share } of dry) pen.stroke([line], orderColour(share), 1.8);
}

export function paintComparison(
  pen: Pen,
  { difference, colour, widthM, opacity, isUnderlay, order }: ComparisonScene,
): void {
  const of = (stretch: keyof Difference) =>
    pen.placeAll(difference[stretch].lines).filter((line) => pen.sees(line));
  const swathPx = widthM * pen.pixelsPerM;
  const finePx = clamp(swathPx / 10, 0.6, 1.3);
  const boldPx = clamp(swathPx / 3.5, 1.3, 4);
  pen.context.save();
  Object.assign(pen.context, { globalAlpha: opacity, lineCap: 'round' });
  if (isUnderlay) {
    pen.stroke([...of('spraying'), ...of('dry'), ...of('transit')], `${colour}70`, 1.8 * boldPx);
    pen.stroke(of('twice'), `${colour}b0`, 3 * boldPx);
  } else {
    pen.stroke(of('sharedSpraying'), `${COLOURS.shared}c0`, finePx);
    pen.stroke(of('sharedDry'), COLOURS.shared, finePx, [4, 4]);
    if (order) paintOrder(pen, order);
    else {
      pen.stroke(of('transit'), colour, 1.2 * finePx, [4, 5]);
      pen.stroke(of('spraying'), colour, clamp(swathPx / 7, 0.5, 2.2));
      pen.stroke(of('dry'), colour, 0.8 * boldPx, [1.4 * boldPx, 1.8 * boldPx]);
      pen.stroke(of('twice'), colour, 1.8 * boldPx);
      if (boldPx > 2) pen.stroke(of('twice'), '#fff', 0.5 * boldPx);
    }
  }
  pen.context.restore();
}
