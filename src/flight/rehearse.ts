/** Flies a mission on the model of its autopilot: the track, and when the pump runs. */
import { sum } from '../geometry/math';
import { distance, type Point } from '../geometry/point';
import { lengthOf, simplified, withoutRepeats } from '../geometry/polyline';
import type { Route } from '../model/route';
import type { Settings } from '../model/settings';
import { compiled, joined, plainMission, type Surroundings } from './compile';
import { piecesAlong, type WetPiece } from './dose';
import type { Mission, WetSpan } from './mission';
import type { Firmware } from './model';
import { durationS, firstZeroS, lineBetween, timesBetween, type Track } from './track';

/** The pump's delay varies, so there are three answers to when it runs. */
export interface Rehearsal {
  mission: Mission;
  track: Track;
  firmware: Firmware;
  /** What a real flight is expected to take. */
  timeS: number;
  /** For coverage. */
  surely: WetSpan[];
  /** For litres and dose. */
  likely: WetSpan[];
  /** For safety. */
  possibly: WetSpan[];
}

/** Runs the switches as an autopilot does: one after another, dropping those that still wait at the next waypoint. */
function commandedSpans(mission: Mission, track: Track): WetSpan[] {
  const spans: WetSpan[] = [];
  let onS: number | undefined;
  mission.forEach(({ switches }, i) => {
    let timeS: number | undefined = track.reachedS[i];
    for (const { on, withinM } of switches) {
      if (withinM !== undefined)
        timeS = firstZeroS(
          track,
          timeS,
          track.reachedS[i + 1],
          (at) => distance(at, mission[i + 1].at) - withinM,
        );
      if (timeS === undefined) break;
      if (!on && onS !== undefined) spans.push({ fromS: onS, toS: timeS });
      onS = on ? (onS ?? timeS) : undefined;
    }
  });
  if (onS !== undefined) throw new Error('A mission lands with its pump running');
  return spans;
}

export function rehearseMission(
  mission: Mission,
  firmware: Firmware,
  track = firmware.fly(mission),
): Rehearsal {
  const { earliestS, latestS, dribbleS } = firmware.pump;
  const commanded = commandedSpans(mission, track);
  const delayed = (onS: number, offS: number): WetSpan[] =>
    joined(
      commanded
        .map(({ fromS, toS }) => ({ fromS: fromS + onS, toS: Math.min(durationS(track), toS + offS) }))
        .filter(({ fromS, toS }) => toS > fromS),
      0,
    );
  return {
    mission,
    track,
    firmware,
    timeS: firmware.slowness * durationS(track),
    surely: delayed(latestS, 0),
    likely: delayed((earliestS + latestS) / 2, dribbleS / 2),
    possibly: delayed(earliestS, dribbleS),
  };
}

function rehearseCompiled(
  route: Route,
  settings: Settings,
  firmware: Firmware,
  surroundings: Surroundings,
): Rehearsal {
  const { mission, track } = compiled(route, settings, firmware, surroundings);
  // A mission that adds no waypoint flies the track that it was compiled on.
  return rehearseMission(mission, firmware, mission.length === track.waypoints.length ? track : undefined);
}

/** Wherever the pump may be running as the drone comes too near a zone. */
const firstWetPlaces = ({ track, possibly }: Rehearsal, isNearZone: (at: Point) => boolean): Point[] =>
  possibly.flatMap(({ fromS, toS }) =>
    lineBetween(track, fromS, toS).filter(
      (at, i, line) => isNearZone(at) && (i === 0 || !isNearZone(line[i - 1])),
    ),
  );

const MOST_ROUNDS = 4;
const KEPT_DRY_M = 0.6;

/** Compiles a sortie's route and flies it. An ideal plan has no firmware of its own, but can be tried on one. */
export function rehearse(
  route: Route,
  settings: Settings,
  firmware: Firmware,
  surroundings: Surroundings,
): Rehearsal {
  if (settings.autopilot === 'ideal') return rehearseMission(plainMission(route, settings), firmware);
  const { isNearZone } = surroundings;
  let rehearsal = rehearseCompiled(route, settings, firmware, surroundings);
  // Switches are placed on the track as it is before they add waypoints. Where the true one wets a zone, they are kept further off.
  const keptDry: { at: Point; radiusM: number }[] = [];
  for (let round = 1; isNearZone && round <= MOST_ROUNDS; round++) {
    const wet = firstWetPlaces(rehearsal, isNearZone);
    if (wet.length === 0) break;
    keptDry.push(...wet.map((at) => ({ at, radiusM: round * KEPT_DRY_M })));
    rehearsal = rehearseCompiled(route, settings, firmware, {
      ...surroundings,
      isNearZone: (place) =>
        isNearZone(place) || keptDry.some(({ at, radiusM }) => distance(at, place) < radiusM),
    });
  }
  return rehearsal;
}

const LINE_TOLERANCE_M = 0.02;

const flownLine = (track: Track, fromS = 0, toS = durationS(track)): Point[] =>
  withoutRepeats(simplified(lineBetween(track, fromS, toS), LINE_TOLERANCE_M));

export const wetLines = (track: Track, spans: WetSpan[]): Point[][] =>
  spans.map(({ fromS, toS }) => flownLine(track, fromS, toS)).filter((line) => line.length > 1);

/** The liquid used, as the metres that it would spray at the set rate. */
export function liquidM({ track, likely, firmware }: Rehearsal, speedMps: number): number {
  return sum(likely, ({ fromS, toS }) =>
    firmware.pump.followsSpeed
      ? lengthOf(lineBetween(track, fromS, toS))
      : firmware.slowness * (toS - fromS) * speedMps,
  );
}

/** The sprayed track in pieces, each with its dose. */
export function wetPieces({ track, likely, firmware }: Rehearsal, speedMps: number): WetPiece[] {
  if (firmware.pump.followsSpeed) return wetLines(track, likely).flatMap((line) => piecesAlong(line));
  return likely.flatMap(({ fromS, toS }) => {
    const timesS = timesBetween(fromS, toS);
    return piecesAlong(lineBetween(track, fromS, toS)).map(({ from, to }, i) => ({
      from,
      to,
      dose: (speedMps * (timesS[i + 1] - timesS[i])) / (distance(from, to) || 1),
    }));
  });
}
