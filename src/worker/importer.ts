/** The importer's Comlink API. It holds the layers of one upload. */
import { expose } from 'comlink';
import sqliteUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { assembleJob, type Assembly, type AssemblyOptions } from '../formats/import/assemble';
import { backdropOf } from '../formats/import/backdrop';
import { describeLayers, type Description } from '../formats/import/describe';
import { reading, type Layer, type Use } from '../formats/import/layer';
import { checkSize, openLayers } from '../formats/import/open';
import { Misplaced, type Placing } from '../formats/import/place';
import type { Progress } from '../formats/import/raster';
import { RateInDoubt } from '../formats/import/rates';
import { nearestFields } from '../formats/import/register';
import type { Choice } from '../formats/import/shapes';
import type { Job } from '../model/job';
import { type Words } from '../model/message';
import { carryInputErrors } from './errors';
import { fetchGdalOnDemand } from './gdal-files';
import { keepRegister, registerOf } from './kept-register';

export interface Request extends Pick<AssemblyOptions, 'pick' | 'outlineWeeds'> {
  choices: Choice[];
}

/** Why there is no job, with the changes to one layer's choice that would give one. */
export interface Fault {
  fault: Words;
  layer?: number;
  mends?: Partial<Choice>[];
  /** Weeds that have a place, far from the field. */
  isFieldless?: boolean;
}

let layers: Layer[] = [];
let last: Assembly | undefined;

/** Comlink would drop these from a thrown error. */
function faultOf(error: unknown, choices: Choice[]): Fault {
  if (!(error instanceof Misplaced || error instanceof RateInDoubt)) throw error;
  const layer = layers.indexOf(error.layer);
  const fault = error.details.words;
  if (error instanceof RateInDoubt) return { fault, layer, mends: error.rules.map((where) => ({ where })) };
  const isFieldless = error.isFar && choices[layer].role === 'patch';
  return { fault, layer, mends: error.likely && [error.likely], isFieldless };
}

/** Outlines go to the page only for the fields that its map shows. */
function forPage(assembly: Assembly): Assembly {
  const { fields, pick, better } = assembly;
  if (fields.length === 0) return assembly;
  const shown = new Set(nearestFields(fields, fields[pick ?? better ?? 0]));
  return {
    ...assembly,
    fields: fields.map((field) => (shown.has(field) ? field : { ...field, polygons: [] })),
  };
}

const api = {
  /** `fetching` reports on GDAL's download, whenever a file turns out to need it. */
  async open(
    files: File[],
    said: Use | undefined,
    progress: Progress,
    fetching: Progress,
  ): Promise<Description[]> {
    fetchGdalOnDemand(fetching);
    for (const { name, size } of files) checkSize(name, size);
    if (files.some(({ name }) => /\.(gpkg|zip)$/i.test(name)))
      (await import('../formats/import/geopackage')).locateSqlite(sqliteUrl);
    layers = await openLayers(
      await Promise.all(
        files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
      ),
    );
    return describeLayers(layers, said, progress);
  },
  async assemble(job: Job, { choices, ...options }: Request, progress: Progress): Promise<Assembly | Fault> {
    try {
      const register = choices.some(({ role }) => role === 'patch') ? await registerOf(job) : [];
      last = await assembleJob(job, layers, choices, { ...options, register, progress });
      return forPage(last);
    } catch (error) {
      return faultOf(error, choices);
    }
  },
  /** To be called when the last job assembled is accepted. */
  async keepRegister(): Promise<void> {
    if (last?.pick !== undefined && last.fields.length > 1)
      await keepRegister(last.fields, last.fields[last.pick]);
  },
  async backdrop(index: number, placing: Placing) {
    const { rgba, width, height, matrix, corners } = await reading(layers[index].name, () =>
      backdropOf(layers[index], placing),
    );
    const canvas = new OffscreenCanvas(width, height);
    const pen = canvas.getContext('2d')!;
    pen.setTransform(new DOMMatrix(matrix));
    pen.drawImage(await createImageBitmap(new ImageData(rgba, width)), 0, 0);
    return { picture: await canvas.convertToBlob(), corners };
  },
};

export type ImporterApi = typeof api;
carryInputErrors();
expose(api);
