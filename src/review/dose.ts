/** The dose that the weeds got. */
import { doseGrid, piecesAlong, type WetPiece } from '../flight/dose';
import { distance } from '../geometry/point';
import type { DoseMap } from '../model/plan';
import type { ReviewFigures } from '../model/review';
import type { Settings } from '../model/settings';
import { doseInDegrees } from '../planner/finish/present';
import type { Site } from '../planner/site/context';
import type { Run } from './track';

/** Over a shorter step, a log's rounding would pass for a change of speed. */
const STEP_M = 0.3;

/** A constant flow is taken to be set for the cruise speed, so ground that is crossed slowly gets more. */
function piecesOf({ points, timesS }: Run, { speedMps }: Settings): WetPiece[] {
  const kept = [0];
  for (let i = 1; i < points.length; i++)
    if (i === points.length - 1 || distance(points[kept.at(-1)!], points[i]) >= STEP_M) kept.push(i);
  return piecesAlong(kept.map((i) => points[i])).map((piece, i) => {
    const lengthM = distance(piece.from, piece.to);
    if (!timesS || lengthM === 0) return piece;
    return { ...piece, dose: (speedMps * (timesS[kept[i + 1]] - timesS[kept[i]])) / lengthM };
  });
}

export function doseOf(
  runs: Run[],
  { patches, plane }: Site,
  settings: Settings,
): { dose: DoseMap } & Pick<ReviewFigures, 'underHalfDose' | 'overDoubleDose'> {
  const grid = doseGrid(
    runs.flatMap((run) => piecesOf(run, settings)),
    patches.map(({ polygon }) => polygon),
    settings.widthM,
  );
  return {
    dose: doseInDegrees(grid, plane),
    underHalfDose: grid.shares.little,
    overDoubleDose: grid.shares.much,
  };
}
