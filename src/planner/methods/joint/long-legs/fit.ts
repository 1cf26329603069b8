/** Pushes waypoints until their legs cover some dots. */
import { clamp } from '../../../../geometry/math';
import type { Point } from '../../../../geometry/point';
import { acrossM, alongM, beyondEndM, beyondSideM, shortfallM, stripOf, type Dot, type Strip } from './strip';

const FIT_ROUNDS = 4;
const PUSHES_PER_ROUND = 5;
/** Each push goes this much further than it must, or two dots could trade a hair's breadth for ever. */
const OVERSHOOT_M = 0.01;

/** Some legs in a row, whose first and last waypoints stay where they are. */
export type Chain = Point[];

export const stripsOf = (chains: Chain[]): Strip[] =>
  chains.flatMap((chain) => chain.slice(1).map((to, i) => stripOf(chain[i], to)));

/** Dots that follow each other lie close, so the strip that held the last is asked first. */
function uncovered(dots: Dot[], strips: Strip[], radiusM: number): Dot[] {
  const left: Dot[] = [];
  let last = strips[0];
  for (const dot of dots) {
    if (shortfallM(last, dot, radiusM) === 0) continue;
    let i = 0;
    while (i < strips.length && shortfallM(strips[i], dot, radiusM) > 0) i++;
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

/** The least move of a leg's free ends that brings the dot into its strip. */
function pushFor(chain: Chain, leg: number, dot: Dot, radiusM: number) {
  const strip = stripOf(chain[leg], chain[leg + 1]);
  const share = clamp(alongM(strip, dot) / strip.lengthM, 0, 1);
  const startShare = leg > 0 ? 1 - share : 0;
  const endShare = leg < chain.length - 2 ? share : 0;
  const sideM = beyondSideM(strip, dot, radiusM);
  const endM = beyondEndM(strip, dot);
  const weight = startShare * startShare + endShare * endShare;
  if (weight < 0.01 || (endM > 0 && (share < 0.5 ? startShare : endShare) === 0)) return undefined;
  const leftM = sideM > 0 ? (Math.sign(acrossM(strip, dot)) * (sideM + OVERSHOOT_M)) / weight : 0;
  const outM = endM > 0 ? endM + OVERSHOOT_M : 0;
  const shifted = ({ x, y }: Point, onM: number, acrossM: number): Point => ({
    x: x + onM * strip.wayX - acrossM * strip.wayY,
    y: y + onM * strip.wayY + acrossM * strip.wayX,
  });
  return {
    sizeM: Math.abs(leftM) * Math.sqrt(weight) + outM,
    apply(): void {
      if (startShare > 0) chain[leg] = shifted(chain[leg], share < 0.5 ? -outM : 0, leftM * startShare);
      if (endShare > 0) chain[leg + 1] = shifted(chain[leg + 1], share < 0.5 ? 0 : outM, leftM * endShare);
    },
  };
}

function pushTowards(dot: Dot, chains: Chain[], radiusM: number): void {
  let best: ReturnType<typeof pushFor>;
  for (const chain of chains) {
    for (let leg = 0; leg < chain.length - 1; leg++) {
      const push = pushFor(chain, leg, dot, radiusM);
      if (push && (!best || push.sizeM < best.sizeM)) best = push;
    }
  }
  best?.apply();
}

/** Changes the chains in place, for the worst dot first. Gives up as soon as they are no longer worth it. */
export function fit(chains: Chain[], dots: Dot[], radiusM: number, isWorthIt: () => boolean): boolean {
  let strips = stripsOf(chains);
  let watched: Dot[] = [];
  for (let round = 0; round < FIT_ROUNDS; round++) {
    const left = uncovered(dots, strips, radiusM);
    if (left.length === 0) return true;
    watched = [...watched, ...left];
    const pushed: Dot[] = [];
    for (let push = 0; push < PUSHES_PER_ROUND; push++) {
      let worst: Dot | undefined;
      let worstM = 0;
      for (const dot of watched) {
        const shortM = leastShortfallM(dot, strips, radiusM);
        if (shortM <= worstM) continue;
        worst = dot;
        worstM = shortM;
      }
      if (!worst) break;
      pushTowards(worst, chains, radiusM);
      pushed.push(worst);
      if (!isWorthIt()) return false;
      strips = stripsOf(chains);
    }
    watched = pushed;
  }
  return uncovered(dots, strips, radiusM).length === 0;
}
