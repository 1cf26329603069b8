/** Where a TIFF keeps its tiles or strips. */
import type { GeoTIFFImage } from 'geotiff';
import { refusal } from '../model/errors';

export async function blockTable(image: GeoTIFFImage, kind: 'Offsets' | 'ByteCounts'): Promise<number[]> {
  const values = await image.fileDirectory.loadValue(`${image.isTiled ? 'Tile' : 'Strip'}${kind}`);
  return Array.from(values as ArrayLike<number>, Number);
}

export async function checkWhole(image: GeoTIFFImage, name: string, fileBytes: number): Promise<void> {
  const sizes = await blockTable(image, 'ByteCounts');
  if ((await blockTable(image, 'Offsets')).some((start, i) => start + sizes[i] > fileBytes))
    throw refusal('cut-off', `${name} is cut off: copy it again.`);
}
