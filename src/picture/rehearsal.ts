/** A plan's rehearsal, as the page holds it. */
import { groupedBy } from '../geometry/groups';
import { clamp } from '../geometry/math';
import type { Point } from '../geometry/point';
import type { DoseClass, PlanRehearsal } from '../model/plan';
import { packLines, type Lines } from './lines';
import { DOSE_COLOURS, INK } from './looks';
import type { Pen } from './pen';
import { packTrack, type Track } from './track';

/** The weeds by dose, as rows of cells to be stroked `cellM` wide. */
export interface PackedDose {
  cellM: number;
  rows: Record<DoseClass, Lines>;
}

export function packRehearsal({ track, dose: { cellM, rows } }: PlanRehearsal): {
  track: Track;
  dose: PackedDose;
} {
  const clocks = new Map<number, number>();
  const lines = groupedBy(track, (run) => run.sortie).flatMap(([, runs]) => {
    const { drone = 1 } = runs[0];
    const startS = clocks.get(drone) ?? 0;
    clocks.set(drone, startS + runs.at(-1)!.timesS.at(-1)!);
    return runs.map(({ points, spray, patch = 0, timesS }) => ({
      points,
      spray,
      drone,
      inPatch: patch,
      timesS: timesS.map((timeS) => startS + timeS),
    }));
  });
  return {
    track: packTrack(lines),
    dose: {
      cellM,
      rows: { little: packLines(rows.little), right: packLines(rows.right), much: packLines(rows.much) },
    },
  };
}

export interface RehearsalScene {
  track?: Track;
  dose?: PackedDose;
  colour: string;
}

export function paintRehearsal(pen: Pen, { track, dose, colour }: RehearsalScene): void {
  const seen = (lines: Point[][]): Point[][] => lines.filter((line) => pen.sees(line));
  if (dose) {
    // Half a pixel more closes the seams between rows, and keeps a single bad cell in sight.
    const widthPx = dose.cellM * pen.pixelsPerM + 0.5;
    for (const kind of ['right', 'much', 'little'] as const)
      pen.stroke(seen(pen.placeAll(dose.rows[kind])), DOSE_COLOURS[kind], widthPx);
  }
  if (!track) return;
  const lines = pen.placeAll(track);
  pen.stroke(seen(lines.filter((_, i) => !track.spray[i])), INK, 0.8);
  pen.stroke(seen(lines.filter((_, i) => track.spray[i])), colour, clamp(0.7 * pen.pixelsPerM, 1.2, 4));
}
