/** A surveyed orthomosaic, in the job's terms: examples in degrees, rows by their bearing, and warnings. */
import { cautionsOn } from '../../detect/cautions';
import { cellAt } from '../../detect/model';
import { scoresOf } from '../../detect/score';
import type { Survey } from '../../detect/survey';
import { teacherOf, type Lessons } from '../../detect/teach';
import { rowsPerM } from '../../detect/waves';
import { planeAt } from '../../geometry/plane';
import type { Example } from '../../model/job';
import type { Message } from '../../model/message';
import type { Orthomosaic } from './open';

export interface CropRows {
  /** Clockwise from north, from 0 to under 180. */
  bearingDeg: number;
  spacingM: number;
}

export interface WeedMap {
  /** For each cell, line by line from the picture's top left: from 0 to 1, or NaN where there is no ground. */
  scores: Float32Array;
  /** Absent on fallow, and where none were found. */
  rows?: CropRows;
  cautions: Message[];
}

function cropRowsOf(
  { wave }: Survey,
  { width, height, pixelM, toDegrees }: Orthomosaic,
): CropRows | undefined {
  if (!wave) return undefined;
  const middle = { x: width / 2, y: height / 2 };
  const ahead = planeAt(toDegrees(middle)).toMetres(
    toDegrees({ x: middle.x - wave.y / pixelM.x, y: middle.y + wave.x / pixelM.y }),
  );
  const tenths = Math.round((Math.atan2(ahead.x, ahead.y) / Math.PI + 1) * 1800);
  return { bearingDeg: (tenths % 1800) / 10, spacingM: 1 / rowsPerM(wave) };
}

/** Of two examples in one cell, the later counts. */
function lessonsOf(examples: Example[], { grid, cells }: Survey, picture: Orthomosaic) {
  const lessons: Lessons = new Map();
  let outside = 0;
  for (const { at, weed } of examples) {
    const cell = cellAt(grid, picture.toPixel(at));
    if (cell !== undefined && cells.ground[cell] > 0) lessons.set(cell, weed);
    else outside++;
  }
  return { lessons, outside };
}

/** Makes a weed map for any examples, or for none. Each takes well under a second. */
export function weedMapper(survey: Survey, picture: Orthomosaic, isFallow: boolean) {
  const untaught = scoresOf(survey, isFallow);
  const rows = isFallow ? undefined : cropRowsOf(survey, picture);
  let teach: ReturnType<typeof teacherOf> | undefined;
  return (examples?: Example[]): WeedMap => {
    const cautions = cautionsOn(survey, picture, !isFallow && !examples);
    if (picture.doubt) cautions.push({ code: 'datum-shift', words: picture.doubt });
    if (!examples) return { scores: untaught, rows, cautions };
    const { lessons, outside } = lessonsOf(examples, survey, picture);
    if (outside > 0)
      cautions.push({
        code: 'examples-outside',
        words: `${outside} of the examples ${outside === 1 ? 'lies' : 'lie'} outside the picture, and taught nothing.`,
      });
    teach ??= teacherOf(survey, untaught);
    return { scores: teach(lessons), rows, cautions };
  };
}
