/** From an orthomosaic to a GeoTIFF of weed scores, in one call. */
import { DEFAULT_CELL_M, type Band } from '../../detect/model';
import type { Example } from '../../model/job';
import { warningOf, words, type Warning } from '../../model/message';
import type { ByteSource } from '../text';
import type { Opening } from './open';
import type { CropRows } from './weed-map';

export interface DetectOptions extends Opening {
  /** In the picture's order. As the file names them if absent, or else red, green and blue. */
  bands?: Band[];
  /** 0.5 if absent. */
  cellM?: number;
  /** Every plant is a weed. Otherwise the weeds are the plants off the crop's rows. */
  fallow?: boolean;
  /** Places with weed and without; there must be some of each. */
  examples?: Example[];
  /** Gets the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

export interface Detected {
  /** For each cell, line by line from the picture's top left: 0.5 and over is weed, and NaN is no ground. */
  scores: Float32Array;
  columns: number;
  /** The scores as a file. */
  geoTiff: Uint8Array;
  groundM2: number;
  /** Of the cells that score 0.5 or more. */
  weedM2: number;
  /** The commonest crop rows, if any were found. */
  rows?: CropRows;
  warnings: Warning[];
}

export async function detectWeeds(file: ByteSource, options: DetectOptions = {}): Promise<Detected> {
  // Loaded here, so that a program that only plans never loads the TIFF reader or the coordinate systems.
  const [{ openOrthomosaic }, { writeScores }, { weedMapper }, { surveyOf }, { checkKinds }] =
    await Promise.all([
      import('./open'),
      import('./scores'),
      import('./weed-map'),
      import('../../detect/survey'),
      import('../../detect/teach'),
    ]);
  const { cellM = DEFAULT_CELL_M, fallow = false, examples } = options;
  if (examples) checkKinds(examples.map(({ weed }) => weed));
  const picture = await openOrthomosaic(file, options);
  const survey = await surveyOf(picture, { ...options, bands: options.bands ?? picture.bands, cellM });
  const { scores, rows, cautions } = weedMapper(survey, picture, fallow)(examples);
  if (picture.areBandsGuessed && !options.bands)
    cautions.push({
      code: 'bands-guessed',
      words: words`${file.name} has ${picture.bandCount} bands, and the first three were taken as red, green and blue: if they are not, say which they are${{ flag: '--bands' }}.`,
    });
  const { ground } = survey.cells;
  return {
    scores,
    columns: survey.grid.columns,
    geoTiff: writeScores(scores, survey.grid, picture),
    groundM2: ground.reduce((total, areaM2) => total + areaM2),
    weedM2: ground.reduce((total, areaM2, cell) => total + (scores[cell] >= 0.5 ? areaM2 : 0), 0),
    rows,
    warnings: cautions.map(warningOf),
  };
}
