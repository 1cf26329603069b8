/** An Agras flies its own lines over the raster's cells, so its figures come from those and not from our route. */
import { litresFor } from '../../../flight/figures';
import { sum } from '../../../geometry/math';
import { polygonArea, regionArea } from '../../../geometry/polygon';
import { type Source } from '../model';
import { blocksOf, cellsFor, outlineOf, WET, type Cells } from './cells';

/** Four bytes each, under DJI's reported 10 MB. */
const MOST_PIXELS = 2.4e6;

export const AGRAS_NOTES = [
  'An Agras plans its own lines, and obstacles are not passed on: mark them on the controller.',
  'The Agras folder layout is unconfirmed on hardware. Import with source Other, unit ha and Max resampling.',
];

export const agrasCells = (source: Source): Cells => cellsFor(source, MOST_PIXELS);

export interface AgrasFigures {
  /** Of the cells that get the rate. The drone sprays more, since it opens its whole swath for any cell. */
  areaM2: number;
  litres: number;
  /** Full tanks, and then the rest. */
  loadsL: number[];
  blanketLitres: number;
}

export function agrasFigures(source: Source, cells = agrasCells(source)): AgrasFigures {
  const { site, settings } = source;
  const wet = blocksOf(cells).filter(({ kind }) => kind === WET);
  const areaM2 = sum(wet, (block) =>
    Math.abs(polygonArea([outlineOf(block, cells).map(site.plane.toMetres)])),
  );
  const litres = litresFor(areaM2, settings);
  const loadL = settings.tankL === null ? litres : settings.tankL * (1 - settings.tankReservePercent / 100);
  const loadsL = Array.from({ length: Math.ceil(litres / loadL) }, (_, i) =>
    Math.min(loadL, litres - i * loadL),
  );
  return { areaM2, litres, loadsL, blanketLitres: litresFor(regionArea(site.ground), settings) };
}
