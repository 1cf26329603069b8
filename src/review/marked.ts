/** Sorties that have no log, taken as flown the way they were planned. */
import { flightModel } from '../flight/autopilots';
import { litresFor, measureFlight } from '../flight/figures';
import type { WetSpan } from '../flight/mission';
import { liquidM, type Rehearsal } from '../flight/rehearse';
import { durationS, lineBetween, timeAtStation, timesBetween } from '../flight/track';
import type { LonLat } from '../geometry/plane';
import { distance, nearestOnSegment } from '../geometry/point';
import { lengthOf } from '../geometry/polyline';
import { refusal } from '../model/errors';
import { amount, words } from '../model/message';
import type { Leg } from '../model/plan';
import type { SortieMark } from '../model/review';
import { routeLength, routePoints, sprayRuns, type Route } from '../model/route';
import type { Settings } from '../model/settings';
import { routeOf } from '../planner/finish/present';
import { rehearsalOf } from '../planner/finish/rehearser';
import type { Site } from '../planner/site/context';
import type { Track } from './track';

/** Passes this much farther than the nearest are as likely to be meant. */
const AS_NEAR_M = 0.5;
const FARTHEST_STOP_M = 30;

/** Where a sortie passes a place twice, the first time is taken, so that no weeds are wrongly written off. */
function stoppedAt(route: Route, at: LonLat, sortie: number, { plane }: Site): Route {
  const stop = plane.toMetres(at);
  const steps = route.flatMap(({ points }, leg) =>
    points.slice(1).map((to, i) => {
      const point = nearestOnSegment(stop, points[i], to);
      return { leg, i, point, gapM: distance(stop, point) };
    }),
  );
  const leastM = steps.reduce((least, { gapM }) => Math.min(least, gapM), Infinity);
  if (!(leastM <= FARTHEST_STOP_M))
    throw refusal(
      'stop-off-route',
      words`Sortie ${sortie} never comes within ${amount(FARTHEST_STOP_M, 'm')} of the place where it is said to have stopped: choose a point on its route.`,
      { at },
    );
  let first = steps.findIndex(({ gapM }) => gapM <= leastM + AS_NEAR_M);
  while (steps[first + 1]?.gapM < steps[first].gapM) first++;
  const { leg, i, point } = steps[first];
  const last = { ...route[leg], points: [...route[leg].points.slice(0, i + 1), point] };
  return [...route.slice(0, leg), ...(lengthOf(last.points) > 0 ? [last] : [])];
}

function asPlanned(route: Route, settings: Settings): Track {
  const { timeS, windTimeS, litres } = measureFlight(route, settings);
  const runs = sprayRuns(route).map((points) => ({ points }));
  return { timeS: windTimeS ?? timeS, litres, lines: [routePoints(route)], runs };
}

/** A real autopilot strays from the legs, and the plan's figures are those of its rehearsal. */
function asRehearsed(rehearsal: Rehearsal, stopM: number | undefined, settings: Settings): Track {
  const { track, firmware } = rehearsal;
  const endS = stopM === undefined ? durationS(track) : timeAtStation(track, stopM);
  const cut = (spans: WetSpan[]): WetSpan[] =>
    spans.filter(({ fromS }) => fromS < endS).map(({ fromS, toS }) => ({ fromS, toS: Math.min(toS, endS) }));
  const runs = cut(rehearsal.surely).map(({ fromS, toS }) => ({
    points: lineBetween(track, fromS, toS),
    ...(!firmware.pump.followsSpeed && { timesS: timesBetween(fromS, toS) }),
  }));
  const sprayedM = liquidM({ ...rehearsal, likely: cut(rehearsal.likely) }, settings.speedMps);
  return {
    timeS: firmware.slowness * endS,
    litres: litresFor(sprayedM * settings.widthM, settings),
    lines: [lineBetween(track, 0, endS)],
    runs,
  };
}

export function markedTracks(marks: SortieMark[], legs: Leg[], site: Site, settings: Settings): Track[] {
  return marks.map(({ sortie, stoppedAt: at }, i) => {
    const own = legs.filter((leg) => leg.sortie === sortie);
    if (own.length === 0)
      throw refusal(
        'no-such-sortie',
        `The plan has no sortie ${sortie}: choose from 1 to ${legs.at(-1)?.sortie}.`,
      );
    if (marks.findIndex((other) => other.sortie === sortie) < i)
      throw refusal(
        'marked-twice',
        `Sortie ${sortie} is marked twice: mark it as flown or as stopped, once.`,
      );
    const whole = routeOf(own, site.plane);
    const route = at ? stoppedAt(whole, at, sortie, site) : whole;
    if (route.length === 0) return { sortie, timeS: 0, litres: 0, lines: [], runs: [] };
    const { firmware } = flightModel(settings);
    const flown = firmware
      ? asRehearsed(rehearsalOf(whole, { site, settings }), at && routeLength(route), settings)
      : asPlanned(route, settings);
    return { sortie, ...flown };
  });
}
