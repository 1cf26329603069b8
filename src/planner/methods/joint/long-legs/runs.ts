/** Shares dots out among legs, and finds where along each leg the spray must be on. */
import { clamp } from '../../../../geometry/math';
import { alongM, holds, shortfallM, type Dot, type Strip } from './strip';

export interface Share {
  dots: Dot[];
  /** From and to, in metres along the leg, in order. */
  runsM: number[];
}

/** How far a place lies from the nearest run. */
function gapTo({ runsM }: Share, atM: number): number {
  let leastM = Infinity;
  for (let i = 0; i < runsM.length; i += 2)
    leastM = Math.min(leastM, Math.max(0, runsM[i] - atM, atM - runsM[i + 1]));
  return leastM;
}

function take(share: Share, dot: Dot, atM: number, bridgeM: number): void {
  const { dots, runsM } = share;
  dots.push(dot);
  let i = 0;
  while (i < runsM.length && runsM[i + 1] + bridgeM < atM) i += 2;
  if (i === runsM.length || atM < runsM[i] - bridgeM) runsM.splice(i, 0, atM, atM);
  else if (atM < runsM[i]) runsM[i] = atM;
  else if (atM > runsM[i + 1]) {
    runsM[i + 1] = atM;
    if (i + 2 < runsM.length && runsM[i + 2] - bridgeM <= atM) runsM.splice(i + 1, 2);
  }
}

/**
 * A dot that only one strip holds goes there. The rest go where they lengthen the spraying least, or to the
 * nearest strip if none holds them. A gap in the spray under `bridgeM` is sprayed through.
 */
export function sharedOut(dots: Dot[], strips: Strip[], radiusM: number, bridgeM: number): Share[] {
  const shares = strips.map((): Share => ({ dots: [], runsM: [] }));
  const placeOn = (i: number, dot: Dot): number => clamp(alongM(strips[i], dot), 0, strips[i].lengthM);
  const undecided: Dot[] = [];
  for (const dot of dots) {
    let holders = 0;
    let holder = 0;
    for (let i = 0; i < strips.length; i++) {
      if (!holds(strips[i], dot, radiusM)) continue;
      holders++;
      holder = i;
    }
    if (holders === 1) take(shares[holder], dot, placeOn(holder, dot), bridgeM);
    else undecided.push(dot);
  }
  for (const dot of undecided) {
    let best = 0;
    let least = Infinity;
    for (let i = 0; i < strips.length; i++) {
      const shortM = shortfallM(strips[i], dot, radiusM);
      const price = shortM > 0 ? 2 * bridgeM + shortM : Math.min(bridgeM, gapTo(shares[i], placeOn(i, dot)));
      if (price >= least) continue;
      best = i;
      least = price;
    }
    take(shares[best], dot, placeOn(best, dot), bridgeM);
  }
  return shares;
}
