/** Areas measured along many parallel lines, where a figure is wanted and no outline. */
import { joined } from './lists';
import { sum } from './math';
import { cross, dot, leftOf, unitAt } from './point';
import type { Region, Ring } from './polygon';
import { extentAlong } from './strips';

/** Askew to pixels and to lanes at whole degrees: an edge along the lines could be missed by half their gap. */
const WAY = unitAt(0.5536);

interface Lines {
  firstM: number;
  gapM: number;
  count: number;
}

/** Where each line goes into some rings and out of them, in order. Line i has the entries from `starts[i]` to `starts[i + 1]`. */
interface Crossings {
  starts: Int32Array;
  insM: Float64Array;
  outsM: Float64Array;
}

function crossingsOf(rings: Ring[], { firstM, gapM, count }: Lines): Crossings {
  const starts = new Int32Array(count + 1);
  const heights = rings.map((ring) => ring.map((point) => (cross(WAY, point) - firstM) / gapM));
  for (const own of heights) {
    for (let i = 0, j = own.length - 1; i < own.length; j = i++) {
      const end = Math.min(count, Math.ceil(own[i]));
      for (let line = Math.max(0, Math.ceil(own[j])); line < end; line++) starts[line + 1]++;
    }
  }
  for (let line = 0; line < count; line++) starts[line + 1] += starts[line];
  const ins = { atM: new Float64Array(starts[count]), next: starts.slice() };
  const outs = { atM: new Float64Array(starts[count]), next: starts.slice() };
  rings.forEach((ring, k) => {
    const own = heights[k];
    for (let i = 0, j = own.length - 1; i < own.length; j = i++) {
      // The inside is on an edge's left, so one that runs to the lines' left leads out.
      const { atM, next } = own[i] > own[j] ? outs : ins;
      const fromM = dot(WAY, ring[j]);
      const slope = (dot(WAY, ring[i]) - fromM) / (own[i] - own[j]);
      const end = Math.min(count, Math.ceil(Math.max(own[i], own[j])));
      for (let line = Math.max(0, Math.ceil(Math.min(own[i], own[j]))); line < end; line++)
        atM[next[line]++] = fromM + slope * (line - own[j]);
    }
  });
  for (let line = 0; line < count; line++) {
    if (starts[line + 1] - starts[line] < 2) continue;
    ins.atM.subarray(starts[line], starts[line + 1]).sort();
    outs.atM.subarray(starts[line], starts[line + 1]).sort();
  }
  return { starts, insM: ins.atM, outsM: outs.atM };
}

/** With the ins and the outs each in order, the nth of each make a span, and these spans cover just what the rings do. */
function lengthLeftM(a: Crossings, b: Crossings, line: number): number {
  let lengthM = 0;
  let doneM = -Infinity;
  let k = b.starts[line];
  for (let i = a.starts[line]; i < a.starts[line + 1]; i++) {
    doneM = Math.max(doneM, a.insM[i]);
    for (; k < b.starts[line + 1] && b.insM[k] < a.outsM[i]; k++) {
      lengthM += Math.max(0, b.insM[k] - doneM);
      doneM = Math.max(doneM, b.outsM[k]);
    }
    lengthM += Math.max(0, a.outsM[i] - doneM);
    doneM = Math.max(doneM, a.outsM[i]);
  }
  return lengthM;
}

const riseM = (ring: Ring): number =>
  ring.reduce((total, point, i) => total + Math.abs(cross(WAY, point) - cross(WAY, ring.at(i - 1)!)), 0);

/**
 * The area of `a` outside `b`; the polygons of either may overlap. The lines are so close that each edge is
 * crossed `crossingsPerEdge` times on average, and there are never fewer than `leastLines`.
 */
export function scannedAreaLeft(a: Region, b: Region, crossingsPerEdge: number, leastLines: number): number {
  const ringsA = joined(a);
  const points = joined(ringsA);
  const [lowM, highM] = extentAlong(points, leftOf(WAY));
  if (!(highM > lowM)) return 0;
  const wantedGapM = sum(ringsA, riseM) / (crossingsPerEdge * points.length);
  const count = Math.max(leastLines, Math.ceil((highM - lowM) / wantedGapM));
  const gapM = (highM - lowM) / count;
  const lines = { firstM: lowM + gapM / 2, gapM, count };
  const inA = crossingsOf(ringsA, lines);
  const inB = crossingsOf(joined(b), lines);
  let lengthM = 0;
  for (let line = 0; line < count; line++) lengthM += lengthLeftM(inA, inB, line);
  return lengthM * gapM;
}
