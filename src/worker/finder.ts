/** The weed finder's Comlink API. It holds one orthomosaic, its survey and its latest weed map. */
import { expose, transfer } from 'comlink';
import type { Band } from '../detect/model';
import { cellsWithin, outlinesOf } from '../detect/outlines';
import type { Scan } from '../detect/scan';
import { surveyOf, type Survey } from '../detect/survey';
import { generatedTiff } from '../formats/orthomosaic/generated';
import { isPhotograph, openOrthomosaic, type Orthomosaic } from '../formats/orthomosaic/open';
import { writeScores } from '../formats/orthomosaic/scores';
import { weedMapper } from '../formats/orthomosaic/weed-map';
import { offsetSharp } from '../geometry/clip';
import { minBy } from '../geometry/math';
import type { LonLat } from '../geometry/plane';
import type { Point } from '../geometry/point';
import { closed, signedArea, type Ring } from '../geometry/polygon';
import { simplified } from '../geometry/polyline';
import { InputError } from '../model/errors';
import type { Example, Shape } from '../model/job';
import type { Message } from '../model/message';
import { photoOf, type Corners, type Photo } from '../picture/photo';
import { scoreTile, type ScoreScene } from '../picture/scores';
import { SAMPLE_RECIPE } from '../samples/orthomosaic';
import { carryInputErrors } from './errors';
import { fetchGdalOnDemand } from './gdal-files';

export type Mode = 'fallow' | 'rows' | 'teach';

/** How far inside the picture's edge an outline made from it lies. */
const INSET_CELLS = 1;
const REPORT_EVERY_MS = 150;

let picture: Orthomosaic;
let photo: Photo | undefined;
let survey: Survey;
const mappers: Partial<Record<'fallow' | 'rows', ReturnType<typeof weedMapper>>> = {};
let scene: Omit<ScoreScene, 'cutOff'> | undefined;

function toCell(position: LonLat): Point {
  const { x, y } = picture.toPixel(position);
  return { x: x / survey.grid.cellPixels.x, y: y / survey.grid.cellPixels.y };
}

/** The last cells reach past the picture's edge, and end at it. */
const inDegrees = (ring: Ring): LonLat[] =>
  closed(ring).map(({ x, y }) =>
    picture.toDegrees({
      x: Math.min(picture.width, x * survey.grid.cellPixels.x),
      y: Math.min(picture.height, y * survey.grid.cellPixels.y),
    }),
  );

const sent = (tile?: ImageBitmap) => tile && transfer(tile, [tile]);

const api = {
  sampleFile: (): File => new File([generatedTiff(SAMPLE_RECIPE)], 'Generated sample picture.tif'),
  async open(file: File, sideFiles: File[], crs?: string) {
    fetchGdalOnDemand();
    const sides = await Promise.all(
      sideFiles.map(async (side) => ({ name: side.name, bytes: new Uint8Array(await side.arrayBuffer()) })),
    );
    picture = await openOrthomosaic(file, { sides, crs });
    const { width, height, bands, bandCount, areBandsGuessed, pixelM, toDegrees } = picture;
    const corners = [0, width].flatMap((x) => [0, height].map((y) => toDegrees({ x, y })));
    return { corners, bands, bandCount, areBandsGuessed, pixelM: Math.max(pixelM.x, pixelM.y) };
  },
  isPhotograph: (): Promise<boolean> => isPhotograph(picture),
  async survey(bands: Band[], cellM: number, report: (share: number) => void): Promise<void> {
    function watcher({ index, usualSum, step }: Scan): Photo['add'] {
      // Near infrared is shown as red, as is usual.
      const order = bands[index.bands[0]] === 'green' ? [1, 0, 2] : [0, 1, 2];
      photo = photoOf(
        picture,
        index.bands,
        { order, usualSum: picture.isInBytes ? undefined : usualSum },
        step,
      );
      return photo.add;
    }
    let dueMs = 0;
    function onProgress(share: number): void {
      if (performance.now() < dueMs) return;
      dueMs = performance.now() + REPORT_EVERY_MS;
      report(share);
    }
    survey = await surveyOf(picture, { bands, cellM, onProgress, watcher });
  },
  /** Scores the cells in the fields, or all if there are none. `wanting` says why teaching cannot start yet. */
  score(mode: Mode, examples: Example[], fields: Shape[]) {
    const isFallow = mode === 'fallow';
    const mapOf = (mappers[isFallow ? 'fallow' : 'rows'] ??= weedMapper(survey, picture, isFallow));
    let wanting: Message | undefined;
    let map;
    try {
      map = mapOf(mode === 'teach' ? examples : undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      wanting = error.details;
      map = mapOf();
    }
    const region = fields.flatMap(({ polygons }) =>
      polygons.map((rings) => rings.map((ring) => ring.map(toCell))),
    );
    const within = region.length > 0 ? cellsWithin(survey.grid, region) : undefined;
    scene = {
      grid: survey.grid,
      scores: within ? map.scores.map((score, cell) => (within[cell] ? score : NaN)) : map.scores,
      examples: mode === 'teach' ? examples.map(({ at, weed }) => ({ ...toCell(at), weed })) : [],
    };
    // The ground that scores each hundredth or more, so that the slider needs no answer from here.
    const takenM2 = new Float64Array(101);
    scene.scores.forEach((score, cell) => {
      if (score >= 0) takenM2[Math.floor(100 * score)] += survey.cells.ground[cell];
    });
    for (let i = 99; i >= 0; i--) takenM2[i] += takenM2[i + 1];
    return { rows: map.rows, cautions: map.cautions, wanting, takenM2 };
  },
  patches: (cutOff: number): Shape[] =>
    outlinesOf(survey.grid, (cell) => scene!.scores[cell] >= cutOff).map((polygon) => ({
      polygons: [polygon.map(inDegrees)],
    })),
  /** Of the picture's largest piece of ground. */
  edge(): Shape | undefined {
    const pieces = outlinesOf(survey.grid, (cell) => survey.cells.ground[cell] > 0).map(([shell]) => [shell]);
    const inside = offsetSharp(pieces, -INSET_CELLS);
    if (inside.length === 0) return undefined;
    const [shell] = minBy(inside, ([ring]) => -Math.abs(signedArea(ring)));
    return { polygons: [[inDegrees(simplified(closed(shell), INSET_CELLS).slice(1))]] };
  },
  scoreFile: () => writeScores(scene!.scores, survey.grid, picture),
  photoTile: async (corners: LonLat[], sizePx: number) =>
    sent(await photo?.tile(corners.map(picture.toPixel) as Corners, sizePx)),
  scoreTile: (corners: LonLat[], sizePx: number, cutOff: number) =>
    sent(scene && scoreTile({ ...scene, cutOff }, corners.map(toCell) as Corners, sizePx)),
};

export type FinderApi = typeof api;
export type Opened = Awaited<ReturnType<FinderApi['open']>>;
export type Scored = ReturnType<FinderApi['score']>;
carryInputErrors();
expose(api);
