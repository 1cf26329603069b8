/** A plan's rehearsal, as the page holds it. */
import { groupedBy } from '../geometry/groups';
import type { DoseClass, PlanRehearsal } from '../model/plan';
import { packLines, type Lines } from './lines';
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
