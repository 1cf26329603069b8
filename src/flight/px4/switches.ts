/** PX4 refuses a mission with distance conditions, so its pump is switched at waypoints on the straight. */
import { clamp, lastAtOrBelow } from '../../geometry/math';
import { waypointBetween } from '../course';
import type { Mission, WetSpan } from '../mission';
import { stationAtTime, STEP_S, timeAtStation, timesBetween, type Track } from '../track';

/** Waypoints nearer to each other than so many radii would bring it to a halt. */
const ROOM_RADII = 2;

export function withSwitchPoints(
  track: Track,
  spans: WetSpan[],
  isDry: (timeS: number) => boolean,
  radiusM: number,
): Mission {
  const { waypoints, stationsM } = track;
  const roomM = ROOM_RADII * radiusM;
  const legAt = (stationM: number): number =>
    clamp(lastAtOrBelow(stationsM, stationM), 0, stationsM.length - 2);
  /** A waypoint acts a radius early. */
  const isOpenBetween = (fromM: number, toM: number): boolean =>
    !timesBetween(timeAtStation(track, fromM - radiusM), timeAtStation(track, toM - radiusM) + STEP_S).some(
      isDry,
    );
  /** One with no room moves to where it sprays more, unless that must stay dry. */
  function stationFor(timeS: number, on: boolean): number {
    const wantedM = stationAtTime(track, timeS) + radiusM;
    const leg = legAt(wantedM);
    const firstM = stationsM[leg] + roomM;
    const lastM = stationsM[leg + 1] - roomM;
    const soonerM = wantedM < firstM || lastM < firstM ? stationsM[leg] : Math.min(wantedM, lastM);
    const laterM = wantedM > lastM || lastM < firstM ? stationsM[leg + 1] : Math.max(wantedM, firstM);
    return on === isOpenBetween(soonerM, laterM) ? soonerM : laterM;
  }

  const switchesM: number[] = [];
  for (const { fromS, toS } of spans) {
    const onM = stationFor(fromS, true);
    const offM = stationFor(toS, false);
    const lastM = switchesM.at(-1) ?? -Infinity;
    if (offM <= Math.max(onM, lastM)) continue;
    if (onM <= lastM || (onM < lastM + roomM && isOpenBetween(lastM, onM))) switchesM.pop();
    else switchesM.push(onM);
    switchesM.push(offM);
  }
  const states = new Map(switchesM.map((stationM, i) => [stationM, i % 2 === 0]));
  return [...new Set([...stationsM, ...switchesM])]
    .sort((a, b) => a - b)
    .map((stationM) => {
      const leg = legAt(stationM);
      const share = (stationM - stationsM[leg]) / (stationsM[leg + 1] - stationsM[leg]);
      const on = states.get(stationM);
      return {
        ...waypointBetween(waypoints[leg], waypoints[leg + 1], share),
        switches: on === undefined ? [] : [{ on }],
      };
    });
}
