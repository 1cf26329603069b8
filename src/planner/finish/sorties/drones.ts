import { sum } from '../../../geometry/math';

/**
 * Gives each drone, from 1, a string of consecutive sorties, which keeps it to one stretch of the
 * route. Of all such shares, this one has the last drone done soonest.
 */
export function shareOut(timesS: number[], drones: number): { droneOf: number[]; doneS: number } {
  const flying = Math.min(drones, timesS.length);
  function filledTo(mostS: number): number[] {
    let drone = 1;
    let flownS = 0;
    return timesS.map((timeS, i) => {
      const othersNeedIt = timesS.length - i <= flying - drone;
      if (i > 0 && (flownS + timeS > mostS || othersNeedIt)) {
        drone = drone + 1;
        flownS = 0;
      }
      flownS += timeS;
      return drone;
    });
  }
  let lowS = Math.max(...timesS);
  let highS = sum(timesS, (timeS) => timeS) + 1;
  while (highS - lowS > 0.01) {
    const middleS = (lowS + highS) / 2;
    if (filledTo(middleS).at(-1) === flying) highS = middleS;
    else lowS = middleS;
  }
  return { droneOf: filledTo(highS), doneS: highS };
}
