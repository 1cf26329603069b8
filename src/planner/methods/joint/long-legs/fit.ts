/** Pushes waypoints until their legs cover some dots. */
import { clamp } from '../../../../geometry/math';
import type { Point } from '../../../../geometry/point';
import {
  acrossM,
  alongM,
  beyondEndM,
  beyondSideM,
  holds,
  shortfallM,
  stripOf,
  type Dot,
  type Strip,
} from './strip';

const FIT_ROUNDS = 4;
const PUSHES_PER_ROUND = 5;
/** Between two looks at all the dots, only so many of the uncovered are watched. */
const MOST_WATCHED = 8;
/** A round that leaves more than this share of the worst shortfall shows that the dots do not fit. */
const LEAST_PROGRESS = 0.6;
/** Each push goes this much further than it must, or two dots could trade a hair's breadth for ever. */
const OVERSHOOT_M = 0.01;

/** Some legs in a row, whose first and last waypoints stay where they are. */
export type Chain = Point[];

export function stripsOf(chains: Chain[]): Strip[] {
  const strips: Strip[] = [];
  for (const chain of chains)
    for (let i = 1; i < chain.length; i++) strips.push(stripOf(chain[i - 1], chain[i]));
  return strips;
}

/** Dots that follow each other lie close, so the strip that held the last is asked first. */
export function dotsLeft(dots: Dot[], strips: Strip[], radiusM: number): Dot[] {
  const left: Dot[] = [];
  let last = strips[0];
  for (let k = 0; k < dots.length; k++) {
    const dot = dots[k];
    if (holds(last, dot, radiusM)) continue;
    let i = 0;
    while (i < strips.length && !holds(strips[i], dot, radiusM)) i++;
    if (i < strips.length) last = strips[i];
    else left.push(dot);
  }
  return left;
}

export function leastShortfallM(dot: Dot, strips: Strip[], radiusM: number): number {
  let leastM = Infinity;
  for (let i = 0; i < strips.length && leastM > 0; i++)
    leastM = Math.min(leastM, shortfallM(strips[i], dot, radiusM));
  return leastM;
}

function worstOf(dots: Dot[], strips: Strip[], radiusM: number): { dot: Dot; shortM: number } {
  let worst = dots[0];
  let worstM = 0;
  // A dot that is near the strip nearest to the last dot cannot be the worst, and needs no other look.
  let nearest = strips[0];
  for (let k = 0; k < dots.length; k++) {
    const dot = dots[k];
    let shortM = shortfallM(nearest, dot, radiusM);
    for (let i = 0; i < strips.length && shortM > worstM; i++) {
      const ownM = shortfallM(strips[i], dot, radiusM);
      if (ownM >= shortM) continue;
      nearest = strips[i];
      shortM = ownM;
    }
    if (shortM <= worstM) continue;
    worst = dot;
    worstM = shortM;
  }
  return { dot: worst, shortM: worstM };
}

/** A move of a leg's two ends, along it and to its left. */
interface Push {
  sizeM: number;
  startOnM: number;
  startLeftM: number;
  endOnM: number;
  endLeftM: number;
}

/** The least move of a leg's free ends that brings the dot into its strip. */
function pushFor(
  strip: Strip,
  isStartFree: boolean,
  isEndFree: boolean,
  dot: Dot,
  radiusM: number,
): Push | undefined {
  const share = clamp(alongM(strip, dot) / strip.lengthM, 0, 1);
  const isNearStart = share < 0.5;
  const startShare = isStartFree ? 1 - share : 0;
  const endShare = isEndFree ? share : 0;
  const weight = startShare * startShare + endShare * endShare;
  const sideM = beyondSideM(strip, dot, radiusM);
  const endM = beyondEndM(strip, dot);
  // A dot beside an end that is fixed would take a huge swing of the other.
  if (weight < 0.01 || (endM > 0 && !(isNearStart ? isStartFree : isEndFree))) return undefined;
  const leftM = sideM > 0 ? (Math.sign(acrossM(strip, dot)) * (sideM + OVERSHOOT_M)) / weight : 0;
  const outM = endM > 0 ? endM + OVERSHOOT_M : 0;
  return {
    sizeM: Math.abs(leftM) * Math.sqrt(weight) + outM,
    startOnM: isNearStart ? -outM : 0,
    startLeftM: leftM * startShare,
    endOnM: isNearStart ? 0 : outM,
    endLeftM: leftM * endShare,
  };
}

const shifted = (at: Point, { wayX, wayY }: Strip, onM: number, leftM: number): Point =>
  onM === 0 && leftM === 0
    ? at
    : { x: at.x + onM * wayX - leftM * wayY, y: at.y + onM * wayY + leftM * wayX };

/** Makes the least push that covers the dot, and keeps the strips in step. */
function pushTowards(dot: Dot, chains: Chain[], strips: Strip[], radiusM: number): void {
  let best: { push: Push; chain: Chain; leg: number; first: number } | undefined;
  let first = 0;
  for (const chain of chains) {
    for (let leg = 0; leg < chain.length - 1; leg++) {
      const strip = strips[first + leg];
      if (best && shortfallM(strip, dot, radiusM) > best.push.sizeM) continue;
      const push = pushFor(strip, leg > 0, leg < chain.length - 2, dot, radiusM);
      if (push && (!best || push.sizeM < best.push.sizeM)) best = { push, chain, leg, first };
    }
    first += chain.length - 1;
  }
  if (!best) return;
  const { push, chain, leg } = best;
  const strip = strips[best.first + leg];
  chain[leg] = shifted(chain[leg], strip, push.startOnM, push.startLeftM);
  chain[leg + 1] = shifted(chain[leg + 1], strip, push.endOnM, push.endLeftM);
  for (let i = Math.max(0, leg - 1); i <= leg + 1 && i + 1 < chain.length; i++)
    strips[best.first + i] = stripOf(chain[i], chain[i + 1]);
}

/**
 * Changes the chains in place, for the worst dot first, and says whether all are covered. `left` are those that
 * are not at the start. It gives up as soon as the chains are no longer worth it.
 */
export function fit(
  chains: Chain[],
  dots: Dot[],
  left: Dot[],
  radiusM: number,
  isWorthIt: () => boolean,
): boolean {
  const strips = stripsOf(chains);
  const pushed: Dot[] = [];
  let lastM = Infinity;
  for (let round = 0; round < FIT_ROUNDS && left.length > 0; round++) {
    let worst = worstOf(left, strips, radiusM);
    if (worst.shortM > LEAST_PROGRESS * lastM) return false;
    lastM = worst.shortM;
    const stride = Math.ceil(left.length / MOST_WATCHED);
    const watched = [worst.dot, ...pushed];
    for (let i = 0; i < left.length; i += stride) watched.push(left[i]);
    for (let push = 0; push < PUSHES_PER_ROUND && worst.shortM > 0; push++) {
      pushTowards(worst.dot, chains, strips, radiusM);
      if (!pushed.includes(worst.dot)) pushed.push(worst.dot);
      worst = worstOf(watched, strips, radiusM);
    }
    if (worst.shortM > LEAST_PROGRESS * lastM || !isWorthIt()) return false;
    left = dotsLeft(dots, strips, radiusM);
  }
  return left.length === 0;
}
