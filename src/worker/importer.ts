/** The importer's Comlink API. It holds the layers of one upload. */
import { expose } from 'comlink';
import sqliteUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { assembleJob, type Assembly } from '../formats/import/assemble';
import { backdropOf } from '../formats/import/backdrop';
import { describeLayers, type Description } from '../formats/import/describe';
import { reading, type Layer } from '../formats/import/layer';
import { checkSize, openLayers } from '../formats/import/open';
import { Misplaced, type Placing } from '../formats/import/place';
import type { Progress } from '../formats/import/raster';
import type { Choice } from '../formats/import/shapes';
import type { Job } from '../model/job';
import { type Words } from '../model/message';
import { carryInputErrors } from './errors';
import { fetchGdalOnDemand } from './gdal-files';

let layers: Layer[] = [];

const api = {
  async open(files: File[], progress: Progress): Promise<Description[]> {
    fetchGdalOnDemand(progress);
    for (const { name, size } of files) checkSize(name, size);
    if (files.some(({ name }) => /\.(gpkg|zip)$/i.test(name)))
      (await import('../formats/import/geopackage')).locateSqlite(sqliteUrl);
    layers = await openLayers(
      await Promise.all(
        files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
      ),
    );
    return describeLayers(layers, undefined, progress);
  },
  async assemble(
    job: Job,
    choices: Choice[],
    pick: number | undefined,
    progress: Progress,
  ): Promise<Assembly | { fault: Words; layer: number; likely?: Placing }> {
    try {
      return await assembleJob(job, layers, choices, { pick, progress });
    } catch (error) {
      // Comlink would drop the suggestion from a thrown error.
      if (error instanceof Misplaced)
        return {
          fault: error.details.words,
          likely: error.likely,
          layer: layers.indexOf(error.layer),
        };
      throw error;
    }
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
