/** PX4 refuses a mission with distance conditions, so its pump is switched at waypoints on the straight. */
import { clamp, lastAtOrBelow } from '../../geometry/math';
import { waypointBetween } from '../course';
import type { Mission, WetSpan } from '../mission';
import { stationAtTime, type Track } from '../track';

/** Waypoints nearer to each other than so many radii would bring it to a halt. */
const ROOM_RADII = 2;

export function withSwitchPoints(track: Track, spans: WetSpan[], radiusM: number): Mission {
  const { waypoints, stationsM } = track;
  const roomM = ROOM_RADII * radiusM;
  const legAt = (stationM: number): number =>
    clamp(lastAtOrBelow(stationsM, stationM), 0, stationsM.length - 2);
  /** A waypoint acts a radius early. One with no room moves to where it sprays more, never less. */
  function stationFor(timeS: number, on: boolean): number {
    const wantedM = stationAtTime(track, timeS) + radiusM;
    const leg = legAt(wantedM);
    const firstM = stationsM[leg] + roomM;
    const lastM = stationsM[leg + 1] - roomM;
    if (on) return wantedM < firstM || lastM < firstM ? stationsM[leg] : Math.min(wantedM, lastM);
    return wantedM > lastM || lastM < firstM ? stationsM[leg + 1] : Math.max(wantedM, firstM);
  }

  const switchesM: number[] = [];
  for (const { fromS, toS } of spans) {
    const onM = stationFor(fromS, true);
    if (switchesM.length > 0 && onM < switchesM[switchesM.length - 1] + roomM) switchesM.pop();
    else switchesM.push(onM);
    switchesM.push(stationFor(toS, false));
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
