/** A prescription as an ISOXML 3.3 task, with a grid that holds each cell's rate. */
import { closed, regionArea, type Polygon } from '../../../geometry/polygon';
import type { Site } from '../../../planner/site/context';
import { escaped, textFile, XML_HEADER } from '../../text';
import type { Source, Written } from '../model';
import { cellsFor, UNCONFIRMED, WET } from './cells';

/** Four bytes each. */
const MOST_CELLS = 10e6;
/** DDI 1 counts hundredths of a cubic millimetre to the square metre. */
const VOLUME_RATE_DDI = '0001';
const COUNTS_PER_L_PER_HA = 10_000;
const BOUNDARY = 1;
const OBSTACLE = 6;
const NAME_LENGTH = 32;
const GRID = 'GRD00001';

function element(tag: string, attributes: Record<string, string | number>, children: string[] = []): string {
  const listed = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  const start = `<${tag}${listed.join('')}`;
  return children.length > 0 ? [`${start}>`, ...children, `</${tag}>`].join('\n') : `${start}/>`;
}

function polygonElement(type: number, polygon: Polygon, { plane }: Site): string {
  const rings = polygon.map((ring, i) => {
    const points = closed(ring).map(plane.toDegrees);
    const corners = points.map(([lon, lat]) =>
      element('PNT', { A: 2, C: lat.toFixed(9), D: lon.toFixed(9) }),
    );
    return element('LSG', { A: i === 0 ? 1 : 2 }, corners);
  });
  return element('PLN', { A: type }, rings);
}

export function isoxml(source: Source): Written {
  const { job, site, settings } = source;
  const { west, south, lonStep, latStep, columns, rows, kinds, notes } = cellsFor(source, MOST_CELLS);
  const grid = new DataView(new ArrayBuffer(4 * kinds.length));
  const rate = Math.round(settings.rateLPerHa * COUNTS_PER_L_PER_HA);
  kinds.forEach((kind, i) => grid.setInt32(4 * i, kind === WET ? rate : 0, true));

  const named = (text: string): string => [...text].slice(0, NAME_LENGTH).join('');
  const name = named(job.name || 'Field');
  const customer = named(job.record?.customer || 'Spotpath');
  const noRate = element('PDV', { A: VOLUME_RATE_DDI, B: 0, E: 'VPN1' });
  const task = element(
    'ISO11783_TaskData',
    {
      VersionMajor: 3,
      VersionMinor: 3,
      ManagementSoftwareManufacturer: 'Spotpath',
      ManagementSoftwareVersion: 1,
      DataTransferOrigin: 1,
    },
    [
      element('CTR', { A: 'CTR1', B: customer }),
      element('FRM', { A: 'FRM1', B: customer, I: 'CTR1' }),
      element('PFD', { A: 'PFD1', C: name, D: Math.round(regionArea(site.ground)), E: 'CTR1', F: 'FRM1' }, [
        ...site.contour.map((part) => polygonElement(BOUNDARY, part, site)),
        ...site.obstacles.map((part) => polygonElement(OBSTACLE, part, site)),
      ]),
      element('VPN', { A: 'VPN1', B: 0, C: 1 / COUNTS_PER_L_PER_HA, D: 2, E: 'l/ha' }),
      // Zone 1 gives the grid's values their meaning. Zone 2 sprays nothing by default, without a position, or off the field.
      element('TSK', { A: 'TSK1', B: name, C: 'CTR1', D: 'FRM1', E: 'PFD1', G: 1, H: 2, I: 2, J: 2 }, [
        element('TZN', { A: 1, B: 'Weeds' }, [noRate]),
        element('TZN', { A: 2, B: 'No spray' }, [noRate]),
        element('GRD', {
          A: south.toFixed(9),
          B: west.toFixed(9),
          C: latStep.toFixed(12),
          D: lonStep.toFixed(12),
          E: columns,
          F: rows,
          G: GRID,
          H: grid.byteLength,
          I: 2,
          J: 1,
        }),
      ]),
    ],
  );
  return {
    files: [
      textFile('TASKDATA/TASKDATA.XML', `${XML_HEADER}${task}\n`),
      { name: `TASKDATA/${GRID}.BIN`, bytes: new Uint8Array(grid.buffer) },
    ],
    notes: [UNCONFIRMED, 'Copy the TASKDATA folder to the top of the memory stick.', ...notes],
  };
}
