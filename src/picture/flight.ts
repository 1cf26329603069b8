/** Playback: each drone, and the swath that it has painted so far. */
import { lerp, type Point } from '../geometry/point';
import { lineAt, lineCount } from './lines';
import type { PackedLegs } from './packed-route';
import type { Pen } from './pen';

export interface FlightScene {
  legs: PackedLegs;
  colour: string;
  widthM: number;
  timeS: number;
}

export function paintFlight(pen: Pen, { legs, colour, widthM, timeS }: FlightScene): void {
  const runs: Point[][] = [];
  const drones = new Map<number, Point>();
  for (let i = 0; i < lineCount(legs); i++) {
    const times = legs.timeS.subarray(legs.starts[i], legs.starts[i + 1]);
    if (times[0] > timeS) continue;
    const line = lineAt(legs, i).map(pen.place);
    const next = times.findIndex((reachedS) => reachedS > timeS);
    if (next > 0)
      line.splice(
        next,
        line.length,
        lerp(line[next - 1], line[next], (timeS - times[next - 1]) / (times[next] - times[next - 1])),
      );
    drones.set(legs.drone[i], line[line.length - 1]);
    if (!legs.spray[i]) continue;
    if (legs.spray[i - 1] && runs.length > 0) runs[runs.length - 1].push(...line);
    else runs.push(line);
  }
  pen.stroke(runs, `${colour}90`, widthM * pen.pixelsPerM);
  for (const { x, y } of drones.values()) {
    const context = Object.assign(pen.context, { fillStyle: colour, strokeStyle: '#fff', lineWidth: 3 });
    context.beginPath();
    context.arc(x, y, 8, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}
