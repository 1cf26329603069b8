/** Playback: each drone, the swath that it has painted so far, and its dry flying. */
import { clamp } from '../geometry/math';
import { lerp, type Point } from '../geometry/point';
import { lineAt, lineCount } from './lines';
import type { Pen } from './pen';
import type { Track } from './track';

export interface FlightScene {
  track: Omit<Track, 'stepM' | 'inPatch'>;
  colour: string;
  widthM: number;
  timeS: number;
}

export function paintFlight(pen: Pen, { track, colour, widthM, timeS }: FlightScene): void {
  const wet: Point[][] = [];
  const dry: Point[][] = [];
  const drones = new Map<number, Point>();
  for (let i = 0; i < lineCount(track); i++) {
    const times = track.timeS.subarray(track.starts[i], track.starts[i + 1]);
    if (times[0] > timeS) continue;
    const line = lineAt(track, i).map(pen.place);
    const next = times.findIndex((reachedS) => reachedS > timeS);
    if (next > 0)
      line.splice(
        next,
        line.length,
        lerp(line[next - 1], line[next], (timeS - times[next - 1]) / (times[next] - times[next - 1])),
      );
    drones.set(track.drone[i], line[line.length - 1]);
    const runs = track.spray[i] ? wet : dry;
    const end = runs.at(-1)?.at(-1);
    if (end?.x === line[0].x && end.y === line[0].y) runs[runs.length - 1].push(...line);
    else runs.push(line);
  }
  const swathPx = widthM * pen.pixelsPerM;
  pen.stroke(wet, `${colour}40`, swathPx);
  pen.stroke(wet, `${colour}50`, 1);
  pen.stroke(dry, colour, clamp(swathPx / 4, 1.5, 4));
  for (const { x, y } of drones.values()) {
    const context = Object.assign(pen.context, { fillStyle: colour, strokeStyle: '#fff', lineWidth: 3 });
    context.beginPath();
    context.arc(x, y, 8, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}
