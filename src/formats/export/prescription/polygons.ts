/** A prescription as a shapefile of rectangles, each with a rate. */
import { refusal } from '../../../model/errors';
import { words } from '../../../model/message';
import { figure, formatsIn } from '../../units';
import type { Source, Written } from '../model';
import { blocksOf, cellsFor, OFF_FIELD, outlineOf, UNCONFIRMED, WET } from './cells';
import { shapefile } from './shapefile';

const MOST_CELLS = 25e6;
const MOST_POLYGONS = 300_000;

/** Ground that gets nothing has polygons too, since a terminal sprays its default rate wherever there are none. */
export function ratePolygons(source: Source): Written {
  const { settings, options } = source;
  const [unit, perMetric] = formatsIn(() => options.units ?? 'metric').shownUnit('L/ha');
  const cells = cellsFor(source, MOST_CELLS);
  const blocks = blocksOf(cells).filter(({ kind }) => kind !== OFF_FIELD);
  if (blocks.length > MOST_POLYGONS)
    throw refusal(
      'too-many-cells',
      words`The shapefile would have over ${figure(MOST_POLYGONS)} polygons: choose larger cells${{ flag: '--cell' }}.`,
    );
  const records = blocks.map((block) => ({
    rings: [outlineOf(block, cells)],
    attributes: { RATE: block.kind === WET ? settings.rateLPerHa * perMetric : 0, UNIT: unit },
  }));
  return {
    files: shapefile('Rx/spotpath', records),
    notes: [
      UNCONFIRMED,
      `Choose the column RATE, in ${unit}, and set the terminal's rates for outside the map and for a lost position to 0.`,
      ...cells.notes,
    ],
  };
}
