/** A flight against the clock, for playback. */
import { planeAt } from '../geometry/plane';
import { distance } from '../geometry/point';
import { lineAt, lineCount, packLines, type Lines } from './lines';

/** Each line is flown with the spray on or off throughout. */
export interface Track extends Lines {
  drone: Uint8Array;
  spray: Uint8Array;
  /** The patch that it is flown in; 0 between patches. */
  inPatch: Uint32Array;
  /** For each point, on its drone's clock, with no pause between sorties. */
  timeS: Float64Array;
  /** For each point, from the one before it in its line. */
  stepM: Float64Array;
}

export interface TrackLine {
  points: [number, number][];
  timesS: number[];
  drone: number;
  spray: boolean;
  inPatch: number;
}

export function packTrack(lines: TrackLine[]): Track {
  const { toMetres } = planeAt(lines[0]?.points[0] ?? [0, 0]);
  return {
    ...packLines(lines.map(({ points }) => points)),
    drone: Uint8Array.from(lines, ({ drone }) => drone),
    spray: Uint8Array.from(lines, ({ spray }) => Number(spray)),
    inPatch: Uint32Array.from(lines, ({ inPatch }) => inPatch),
    timeS: Float64Array.from(lines.flatMap(({ timesS }) => timesS)),
    stepM: Float64Array.from(
      lines.flatMap(({ points }) =>
        points.map(toMetres).map((point, i, all) => distance(all[i - 1] ?? point, point)),
      ),
    ),
  };
}

/** One patch's part, on a clock that starts as the drone comes to it and stands still while it is away. */
export function trackInPatch(track: Track, patch: number): Track {
  const lines: TrackLine[] = [];
  for (let i = 0; i < lineCount(track); i++) {
    if (track.inPatch[i] !== patch) continue;
    const times = [...track.timeS.subarray(track.starts[i], track.starts[i + 1])];
    const startS = lines.at(-1)?.timesS.at(-1) ?? 0;
    const timesS = times.map((timeS) => startS + timeS - times[0]);
    lines.push({ points: lineAt(track, i), timesS, drone: 1, spray: track.spray[i] === 1, inPatch: patch });
  }
  return packTrack(lines);
}

export const durationS = ({ timeS }: Track): number => timeS.reduce((a, b) => Math.max(a, b), 0);

/** The metres flown with the spray off by some time. */
export function dryMetresBy({ starts, spray, timeS, stepM }: Track, nowS: number): number {
  let dryM = 0;
  for (let i = 0; i < spray.length; i++) {
    for (let k = starts[i] + 1; !spray[i] && k < starts[i + 1] && timeS[k - 1] < nowS; k++)
      dryM += stepM[k] * (timeS[k] <= nowS ? 1 : (nowS - timeS[k - 1]) / (timeS[k] - timeS[k - 1]));
  }
  return dryM;
}
