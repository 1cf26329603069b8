/** From logs to the tracks that were flown over this field. */
import { litresFor } from '../flight/figures';
import { EdgeGrid } from '../geometry/edge-grid';
import { minBy, sum } from '../geometry/math';
import { distance, lerp, type Point } from '../geometry/point';
import { lengthOf } from '../geometry/polyline';
import { refusal } from '../model/errors';
import { LOG_GAP_S, type FlightLog, type LoggedFlight, type Output } from '../model/flight-log';
import { amount, words } from '../model/message';
import type { Flown } from '../model/review';
import type { Settings } from '../model/settings';
import type { Site } from '../planner/site/context';
import type { Warn } from '../planner/site/warnings';
import { outputName, plannedSprayTest, pumpOf } from './pump';
import type { Run, Track } from './track';

/** A quicker step is a damaged position, not flight. */
const FASTEST_MPS = 60;
/** A drone this far from where it stood has set off. */
const SET_OFF_M = 0.5;
/** A flight with less of its spray in the field, or of its track if it sprays nothing, was of another field. */
const LEAST_SHARE_IN_FIELD = 0.2;
/** Two logs this near in place and clock are of one flight. */
const SAME_PLACE_M = 3;
const SAME_BOOT_MS = 60_000;
/** Of two logs of a flight, the onboard one is finer, and is used unless the other is this much longer. */
const ONBOARD_BONUS_S = 5;
/** With fewer samples of the pump, a run's ends are out by more than its ordinary error. */
const COARSE_STEP_S = 0.3;

interface Sample {
  timeS: number;
  point: Point;
}

interface Candidate {
  log: FlightLog;
  flight: LoggedFlight;
  /** Unbroken stretches of the track. */
  stretches: Sample[][];
}

export interface Scene {
  site: Site;
  settings: Settings;
  plannedRuns: Point[][];
  warn: Warn;
}

function stretchesOf({ timesS, positions }: LoggedFlight, { plane }: Site): Sample[][] {
  const stretches: Sample[][] = [];
  let last: Sample | undefined;
  timesS.forEach((timeS, i) => {
    const point = plane.toMetres(positions[i]);
    const stepS = last ? timeS - last.timeS : Infinity;
    const isJoined = last && stepS <= LOG_GAP_S && distance(last.point, point) <= FASTEST_MPS * stepS;
    if (!isJoined) stretches.push([]);
    stretches[stretches.length - 1].push((last = { timeS, point }));
  });
  return stretches.filter((stretch) => stretch.length > 1);
}

/** The index of the first sample after a time that lies within the stretch. */
function indexAfter(stretch: Sample[], timeS: number): number {
  let low = 1;
  let high = stretch.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stretch[middle].timeS > timeS) high = middle;
    else low = middle + 1;
  }
  return low;
}

function sampleAt(stretch: Sample[], timeS: number): Sample {
  const i = indexAfter(stretch, timeS);
  const from = stretch[i - 1];
  const to = stretch[i];
  return { timeS, point: lerp(from.point, to.point, (timeS - from.timeS) / (to.timeS - from.timeS || 1)) };
}

/** A log has the signal to the valve, which opens some time after it. */
function runsOf(stretch: Sample[], { switchesS, followsSpeed }: Output, delayS: number): Run[] {
  const runs: Run[] = [];
  for (let i = 0; i < switchesS.length; i += 2) {
    const fromS = Math.max(switchesS[i] + delayS, stretch[0].timeS);
    const toS = Math.min(switchesS.at(i + 1) ?? Infinity, stretch[stretch.length - 1].timeS);
    if (fromS >= toS) continue;
    const between = stretch.slice(indexAfter(stretch, fromS), indexAfter(stretch, toS));
    const samples = [sampleAt(stretch, fromS), ...between, sampleAt(stretch, toS)];
    runs.push({
      points: samples.map(({ point }) => point),
      ...(!followsSpeed && { timesS: samples.map(({ timeS }) => timeS) }),
    });
  }
  return runs;
}

function travelTimeS(samples: Sample[]): number {
  const first = samples.findIndex(({ point }) => distance(point, samples[0].point) > SET_OFF_M);
  const last = samples.findLastIndex(({ point }) => distance(point, samples.at(-1)!.point) > SET_OFF_M);
  return first < 0 || last < first ? 0 : samples[last + 1].timeS - samples[first - 1].timeS;
}

/** A pump of constant flow is taken to be set for the cruise speed. */
function litresOf({ points, timesS }: Run, settings: Settings): number {
  const metres = timesS ? (timesS.at(-1)! - timesS[0]) * settings.speedMps : lengthOf(points);
  return litresFor(metres * settings.widthM, settings);
}

function isSameFlight(a: Candidate, b: Candidate): boolean {
  if (Math.abs((a.flight.bootMs ?? NaN) - (b.flight.bootMs ?? NaN)) > SAME_BOOT_MS) return false;
  const gapsM = a.stretches.flatMap((stretch) => {
    const fromS = stretch[0].timeS;
    const toS = stretch.at(-1)!.timeS;
    return b.stretches
      .flat()
      .filter(({ timeS }) => timeS >= fromS && timeS <= toS)
      .map(({ timeS, point }) => distance(point, sampleAt(stretch, timeS).point));
  });
  return gapsM.length > 0 && gapsM.filter((gapM) => gapM < SAME_PLACE_M).length > 0.9 * gapsM.length;
}

function withoutTwins<One extends Candidate>(all: One[], warn: Warn): One[] {
  const worthS = ({ log, stretches }: Candidate): number =>
    sum(stretches, (stretch) => stretch.at(-1)!.timeS - stretch[0].timeS) +
    (log.format === 'tlog' ? 0 : ONBOARD_BONUS_S);
  const kept: Candidate[] = [];
  for (const one of all.toSorted((a, b) => worthS(b) - worthS(a))) {
    const twin = kept.find((other) => other.log !== one.log && isSameFlight(other, one));
    if (!twin) kept.push(one);
    else
      warn(
        'same-flight',
        `${one.log.name} holds the same flight as ${twin.log.name}, which is counted once.`,
      );
  }
  return all.filter((one) => kept.includes(one));
}

function trackOf({ log, flight, stretches }: Candidate, pump: Output | undefined, settings: Settings): Track {
  const runs = pump ? stretches.flatMap((stretch) => runsOf(stretch, pump, settings.valveDelayS)) : [];
  const { bootMs, timesS } = flight;
  return {
    log: log.name,
    ...(pump && { pump: { kind: pump.kind, number: pump.number } }),
    ...(bootMs !== undefined && {
      startMs: bootMs + 1000 * timesS[0],
      endMs: bootMs + 1000 * timesS.at(-1)!,
    }),
    timeS: travelTimeS(stretches.flat()),
    litres: sum(runs, (run) => litresOf(run, settings)),
    lines: stretches.map((stretch) => stretch.map(({ point }) => point)),
    runs,
  };
}

function warnOfDoubts({ log, flight, stretches }: Candidate, pump: Output | undefined, warn: Warn): void {
  const end = stretches.at(-1)!.at(-1)!.point;
  // Back over its take-off point, the drone has nothing more to spray.
  if (!flight.isWhole && distance(end, stretches[0][0].point) > SAME_PLACE_M)
    warn(
      'log-cut-off',
      `${log.name} ends before the drone has landed. Whatever it sprayed after that counts as missed.`,
      end,
    );
  const gapsS = sum(
    [...stretches.keys()].slice(1),
    (i) => stretches[i][0].timeS - stretches[i - 1].at(-1)!.timeS,
  );
  if (gapsS > 1)
    warn(
      'log-gaps',
      words`${log.name} lacks ${amount(gapsS, 's', 0)} of its track, which counts as not sprayed.`,
    );
  if (pump && pump.stepS > COARSE_STEP_S)
    warn(
      'log-coarse',
      words`${log.name} has the pump only every ${amount(pump.stepS, 's', 1)}, so the ends of runs are uncertain. The onboard log is finer.`,
    );
}

export function loggedTracks({ logs = [], pump: given }: Flown, scene: Scene): Track[] {
  const { site, settings, warn } = scene;
  const field = new EdgeGrid(site.contour.flat());
  const isPlanned = plannedSprayTest(scene.plannedRuns);
  const isHere = (lines: Point[][]): boolean => {
    const inside = sum(lines, (line) =>
      sum([...line.keys()].slice(1), (i) => (field.contains(line[i]) ? distance(line[i - 1], line[i]) : 0)),
    );
    return inside > LEAST_SHARE_IN_FIELD * sum(lines, lengthOf);
  };

  const found = logs.flatMap((log) => {
    const all = log.flights.map((flight): Candidate => ({
      log,
      flight,
      stretches: stretchesOf(flight, site),
    }));
    const flown = all.filter(({ stretches }) => travelTimeS(stretches.flat()) > 0);
    if (flown.length === 0)
      throw refusal(
        'log-without-flight',
        `In ${log.name} the drone never leaves its place: choose the log of the flight.`,
      );
    const here = flown
      .filter(({ stretches }) =>
        stretches.some((stretch) => stretch.some(({ point }) => field.contains(point))),
      )
      .map((one) => {
        const isPlannedAt = (i: number): boolean => isPlanned(site.plane.toMetres(one.flight.positions[i]));
        const pump = pumpOf(log.name, one.flight, isPlannedAt, given);
        return { ...one, pump, track: trackOf(one, pump, settings) };
      })
      .filter(({ track }) =>
        isHere(track.runs.length > 0 ? track.runs.map(({ points }) => points) : track.lines),
      );
    if (here.length === 0) {
      const [lon, lat] = minBy(flown, ({ flight }) => -flight.timesS.length).flight.positions[0];
      throw refusal(
        'log-of-another-field',
        `${log.name} is a log of another field, flown from ${lat.toFixed(5)}, ${lon.toFixed(5)}: leave it out, or open the job that it belongs to.`,
      );
    }
    if (here.every(({ pump }) => !pump))
      throw refusal(
        'no-pump',
        words`${log.name} does not show which output drives the pump: name it${{ flag: '--pump' }}, or choose the drone's onboard log.`,
      );
    if (here.length < flown.length)
      warn(
        'flights-elsewhere',
        `${flown.length - here.length} of the ${flown.length} flights in ${log.name} were over other ground, and are left out.`,
      );
    return here;
  });

  return withoutTwins(found, warn).map((one) => {
    warnOfDoubts(one, one.pump, warn);
    if (one.pump && !one.pump.namedBy && !given)
      warn(
        'pump-guessed',
        `${one.log.name} does not say which output drives the pump. It is taken to be ${outputName(one.pump)}, which follows the plan.`,
      );
    return one.track;
  });
}
