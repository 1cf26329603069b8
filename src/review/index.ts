/** What was really sprayed, from logs or from sorties marked as flown, and what is left. */
import { union } from '../geometry/clip';
import { minBy, sum } from '../geometry/math';
import type { Point } from '../geometry/point';
import { centroidOf, polygonArea, regionArea, type Region } from '../geometry/polygon';
import { lengthOf, simplified } from '../geometry/polyline';
import { refusal } from '../model/errors';
import type { FlightLog } from '../model/flight-log';
import { squareMetres, words, type Warning } from '../model/message';
import type { Plan } from '../model/plan';
import type { Sprayed } from '../model/record';
import type { Flown, Review, ReviewedFlight } from '../model/review';
import { sprayRuns } from '../model/route';
import { polygonInDegrees, routeOf } from '../planner/finish/present';
import type { Site } from '../planner/site/context';
import { prepareSite } from '../planner/site/site';
import { warnInto, type Warn } from '../planner/site/warnings';
import { doseOf } from './dose';
import { loggedTracks } from './logged';
import { markedTracks } from './marked';
import { restOf, worthFlying } from './rest';
import { landingOf, sweptBy, type Landing } from './swept';
import type { Track } from './track';

/** Logs give positions to a centimetre. Finer wiggles would only swing the spray bar about. */
const TRACK_TOLERANCE_M = 0.02;
/** A shorter run is the drone standing still. */
const SHORTEST_RUN_M = 0.03;
/** Less stray spray than this is rounding. */
const LEAST_STRAY_M2 = 0.01;

const smoothed = (lines: Point[][]): Point[][] =>
  lines.map((line) => simplified(line, TRACK_TOLERANCE_M)).filter((line) => lengthOf(line) > SHORTEST_RUN_M);

const drawn = ({ lines, runs }: Track): { lines: Point[][]; runs: Point[][] } => ({
  lines: smoothed(lines),
  runs: smoothed(runs.map(({ points }) => points)),
});

function flightOf(track: Track, { lines, runs }: ReturnType<typeof drawn>, { plane }: Site): ReviewedFlight {
  const { log, sortie, pump, startMs, endMs, timeS, litres } = track;
  const inDegrees = (some: Point[][]) => some.map((line) => line.map(plane.toDegrees));
  return {
    ...(log === undefined ? { sortie } : { log, pump, startMs, endMs }),
    timeS,
    lengthM: sum(lines, lengthOf),
    sprayM: sum(runs, lengthOf),
    litres,
    track: inDegrees(lines),
    runs: inDegrees(runs),
  };
}

function straysIn({ inBuffers, outsideField, onObstacles }: Landing, warn: Warn): Region {
  const kinds: [Region, string, string][] = [
    [inBuffers, 'sprayed-buffer', 'in a no-spray zone or its buffer'],
    [outsideField, 'sprayed-outside', 'outside the field'],
    [onObstacles, 'sprayed-obstacle', 'on an obstacle'],
  ];
  return kinds.flatMap(([region, code, where]) => {
    if (regionArea(region) < LEAST_STRAY_M2) return [];
    const at = centroidOf(minBy(region, (part) => -polygonArea(part)));
    warn(code, words`${squareMetres(regionArea(region))} was sprayed ${where}.`, at);
    // Tiles cut it into pieces.
    return union(region);
  });
}

/** ISO 8601 to the minute, with this computer's offset from UTC. */
function localTime(unixMs: number): string {
  const aheadMin = -new Date(unixMs).getTimezoneOffset();
  const clock = (ms: number): string => new Date(ms).toISOString().slice(0, 16);
  const zone = clock(60_000 * Math.abs(aheadMin)).slice(11);
  return `${clock(unixMs + 60_000 * aheadMin)}${aheadMin < 0 ? '-' : '+'}${zone}`;
}

function sprayedFor(flights: ReviewedFlight[], areaM2: number): Sprayed {
  const logged = flights.filter(({ log }) => log !== undefined).length;
  const timesMs = flights.flatMap(({ startMs, endMs }) => (startMs && endMs ? [startMs, endMs] : []));
  return {
    source: logged === 0 ? 'marks' : logged < flights.length ? 'logs and marks' : 'logs',
    areaM2,
    litres: sum(flights, ({ litres }) => litres),
    ...(timesMs.length > 0 && {
      start: localTime(Math.min(...timesMs)),
      end: localTime(Math.max(...timesMs)),
    }),
  };
}

type Planned = Pick<Plan, 'job' | 'settings' | 'legs'>;

/** Throws what a review would for one log, without measuring it. */
export function logCheckFor({ job, settings, legs }: Planned, pump: Flown['pump']): (log: FlightLog) => void {
  const site = prepareSite(job, settings);
  const scene = { site, settings, plannedRuns: sprayRuns(routeOf(legs, site.plane)), warn: () => undefined };
  return (log) => void loggedTracks({ logs: [log], pump }, scene);
}

export function reviewFlights({ job, settings, legs }: Planned, flown: Flown): Review {
  const { logs = [], marks = [] } = flown;
  if (logs.length + marks.length === 0)
    throw refusal(
      'nothing-flown',
      words`There is nothing to review: give a log, or mark a sortie as flown${{ flag: '--flown' }}.`,
    );
  const site = prepareSite(job, settings);
  const warnings: Warning[] = [];
  const warn = warnInto(warnings, site.plane);
  const doubts: Warning[] = logs.flatMap((log) => log.warnings);
  const plannedRuns = sprayRuns(routeOf(legs, site.plane));
  const tracks = [
    ...loggedTracks(flown, { site, settings, plannedRuns, warn: warnInto(doubts, site.plane) }),
    ...markedTracks(marks, legs, site, settings),
  ];
  const shapes = tracks.map(drawn);
  const flights = tracks.map((track, i) => flightOf(track, shapes[i], site));
  const runs = shapes.flatMap((shape) => shape.runs);

  const swept = sweptBy(runs, settings.widthM);
  const landing = landingOf(runs, settings.widthM, site);
  const strays = straysIn(landing, warn);
  if (runs.length === 0) warn('nothing-sprayed', 'The pump never ran while the drone moved.');
  if (marks.length > 0)
    warn(
      'as-planned',
      'Marked sorties are taken as flown exactly as planned. Only a log shows what was sprayed.',
    );

  const weedM2 = sum(site.patches, ({ areaM2 }) => areaM2);
  const missed = site.patches.map(({ polygon }) => swept.leaves(polygon));
  const missedM2 = sum(missed, regionArea);
  const left = worthFlying(missed, swept, weedM2);
  const { dose, ...doseShares } = doseOf(
    tracks.flatMap((track) => track.runs),
    site,
    settings,
  );
  const total = (key: 'timeS' | 'lengthM' | 'sprayM' | 'litres'): number =>
    sum(flights, (flight) => flight[key]);
  const inDegrees = (region: Region) => region.map((polygon) => polygonInDegrees(polygon, site.plane));
  return {
    summary: {
      coverage: Math.max(0, 1 - missedM2 / weedM2),
      weedM2,
      missedM2,
      sliverM2: Math.max(0, missedM2 - sum(left, regionArea)),
      sprayM: total('sprayM'),
      lengthM: total('lengthM'),
      timeS: total('timeS'),
      litres: total('litres'),
      sprayedM2: landing.sprayedM2,
      offTargetM2: landing.offTargetM2,
      outsideFieldM2: regionArea(landing.outsideField),
      onObstaclesM2: regionArea(landing.onObstacles),
      inBuffersM2: regionArea(landing.inBuffers),
      ...doseShares,
    },
    flights,
    warnings: [...warnings, ...doubts],
    missed: inDegrees(missed.flat()),
    strays: inDegrees(strays),
    dose,
    sprayed: sprayedFor(flights, landing.sprayedM2),
    rest: restOf(job, settings, site, left, swept),
  };
}
