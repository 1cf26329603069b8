/** GDAL's files, from our own address. Every worker that places a file calls this first. */
import scriptUrl from 'gdal3.js/build/package/gdal3WebAssembly.js?url';
import dataUrl from 'gdal3.js/dist/package/gdal3WebAssembly.data?url';
import wasmUrl from 'gdal3.js/dist/package/gdal3WebAssembly.wasm?url';
import { supplyGdal } from '../formats/import/gdal';

/** Unpacked. A server that compresses tells only the packed size. */
const ABOUT_BYTES = 40e6;

/** Nothing is fetched until a file needs it. */
export function fetchGdalOnDemand(progress?: (share: number) => void): void {
  supplyGdal(async () => {
    let received = 0;
    let shownPercent = -1;
    async function bytesAt(url: string): Promise<ArrayBuffer> {
      const response = await fetch(url);
      // A server may answer for a missing file with the app's page.
      if (!response.ok || response.headers.get('content-type')?.includes('html'))
        throw new Error(`${url} is missing`);
      const counter = new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, stream) {
          received += chunk.length;
          const percent = Math.min(100, Math.round((100 * received) / ABOUT_BYTES));
          if (percent > shownPercent) progress?.((shownPercent = percent) / 100);
          stream.enqueue(chunk);
        },
      });
      return new Response(response.body!.pipeThrough(counter)).arrayBuffer();
    }
    const [code, wasmBinary, data] = await Promise.all([scriptUrl, wasmUrl, dataUrl].map(bytesAt));
    // Made a module here, since a bundler would give each worker a copy of its own to fetch and keep.
    const module = new Blob([code, '\nexport default CModule;'], { type: 'text/javascript' });
    return { script: URL.createObjectURL(module), wasmBinary, getPreloadedPackage: () => data };
  });
}
