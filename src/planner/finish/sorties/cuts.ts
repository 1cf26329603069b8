/** Chooses where along a route its sorties end. */
import type { Limits } from './load';
import type { Cut } from './stations';

/** In metres of flight: a sortie outweighs any length, and a run too short for the valve any likely detour. */
const SORTIE_M = 1e7;
const SHORT_RUN_M = 1e3;
const HALVINGS = 9;

/** The fewest sorties, and of those the shortest, by dynamic programming. Short of the end if there is no way on. */
function bestCuts(cuts: Cut[], limits: Limits, longestS = Infinity): Cut[] {
  const best = cuts.map((_, i) => ({ priceM: i === 0 ? 0 : Infinity, previous: -1 }));
  cuts.forEach(({ resume: from }, i) => {
    for (let j = i + 1; j < cuts.length && best[i].priceM < Infinity; j++) {
      const to = cuts[j].stop;
      const outS = from.home.timeS + to.timeS - from.timeS;
      const outItems = from.home.items + to.items - from.items;
      const sprayM = to.sprayM - from.sprayM;
      const mostS = Math.min(longestS, limits.timeS / (limits.drain?.(sprayM / limits.sprayM) ?? 1));
      if (sprayM > limits.sprayM + 1e-6 || outS > mostS || outItems > limits.items) break;
      if (outS + to.home.timeS > mostS || outItems + to.home.items > limits.items) continue;
      const flownM = from.home.lengthM + to.lengthM - from.lengthM + to.home.lengthM;
      const priceM = best[i].priceM + SORTIE_M + flownM + (cuts[j].leavesShortRun ? SHORT_RUN_M : 0);
      if (priceM < best[j].priceM) best[j] = { priceM, previous: i };
    }
  });
  const chosen: Cut[] = [];
  for (let i = best.findLastIndex(({ priceM }) => priceM < Infinity); i >= 0; i = best[i].previous)
    chosen.push(cuts[i]);
  return chosen.reverse();
}

/** With several drones, the longest sortie is made as short as a whole number of sorties for each allows. */
export function chooseCuts(cuts: Cut[], limits: Limits, drones: number): Cut[] {
  let chosen = bestCuts(cuts, limits);
  const first = cuts[0];
  const last = cuts[cuts.length - 1];
  const mostSorties = drones * Math.ceil((chosen.length - 1) / drones);
  const wholeS = first.resume.home.timeS + last.stop.timeS + last.stop.home.timeS;
  let lowS = 0;
  let highS = Math.min(limits.timeS, 2 * wholeS);
  for (let round = 0; drones > 1 && round < HALVINGS; round++) {
    const timeS = (lowS + highS) / 2;
    const tried = bestCuts(cuts, limits, timeS);
    if (tried.at(-1) === last && tried.length - 1 <= mostSorties) {
      chosen = tried;
      highS = timeS;
    } else lowS = timeS;
  }
  return chosen;
}
