/** The grid that every prescription is made from: a cell is sprayed if it holds weed and all of it may be sprayed. */
import { areaLeft, difference, intersection, offset, offsetSharp } from '../../../geometry/clip';
import type { LonLat } from '../../../geometry/plane';
import { distance, lerp, type Point } from '../../../geometry/point';
import { boxOf, boxOfPairs, regionArea, type Region, type Ring } from '../../../geometry/polygon';
import { lanesOver } from '../../../geometry/strips';
import { refusal } from '../../../model/errors';
import { CELL_SIZES_M } from '../../../model/limits';
import { amount, squareMetres, words, type Words } from '../../../model/message';
import type { Settings } from '../../../model/settings';
import type { Site } from '../../../planner/site/context';
import type { Source } from '../model';

/** Cells keep this much, and this share of their size, from forbidden ground: more than any rounding. */
const CLEARANCE_M = 0.02;
const CLEARANCE_SHARE = 0.01;
/** An edge this short is as straight in degrees as on the plane. */
const STRAIGHT_M = 50;
const LEAST_REPORTED_M2 = 0.01;

export const UNCONFIRMED =
  'No terminal has loaded a prescription from Spotpath: check its map and rate before spraying.';

export const OFF_FIELD = 0;
const DRY = 1;
export const WET = 2;
/** Holds weed, but touches ground that may not be sprayed. */
const SPARED = 3;

export interface Cells {
  /** The south-west corner, and a cell's size, in degrees that nine and twelve decimals hold exactly. */
  west: number;
  south: number;
  lonStep: number;
  latStep: number;
  columns: number;
  rows: number;
  /** In rows from the south: `OFF_FIELD`, `DRY` or `WET`. */
  kinds: Uint8Array;
  notes: Words[];
}
type Frame = Omit<Cells, 'kinds' | 'notes'>;

/** Cells in a block of rows and columns, all of one kind. The ends are exclusive. */
export interface Block {
  kind: number;
  column: number;
  endColumn: number;
  row: number;
  endRow: number;
}

/** Clockwise and closed. */
export function outlineOf({ column, endColumn, row, endRow }: Block, frame: Frame): LonLat[] {
  const corner = (x: number, y: number): LonLat => [
    frame.west + x * frame.lonStep,
    frame.south + y * frame.latStep,
  ];
  return [
    corner(column, row),
    corner(column, endRow),
    corner(endColumn, endRow),
    corner(endColumn, row),
    corner(column, row),
  ];
}

/** Runs of like cells along each row, joined with the same run in the rows above. */
export function blocksOf({ columns, rows, kinds }: Frame & Pick<Cells, 'kinds'>): Block[] {
  const blocks: Block[] = [];
  const lastAt = new Map<number, Block>();
  for (let row = 0; row < rows; row++) {
    for (let column = 0, endColumn = 0; column < columns; column = endColumn) {
      const kind = kinds[row * columns + column];
      while (endColumn < columns && kinds[row * columns + endColumn] === kind) endColumn++;
      const below = lastAt.get(column);
      if (below?.endRow === row && below.endColumn === endColumn && below.kind === kind) below.endRow++;
      else {
        blocks.push({ kind, column, endColumn, row, endRow: row + 1 });
        lastAt.set(column, blocks[blocks.length - 1]);
      }
    }
  }
  return blocks;
}

function inDegrees(ring: Ring, { plane }: Site): LonLat[] {
  return ring.flatMap((from, i) => {
    const to = ring[(i + 1) % ring.length];
    const steps = Math.ceil(distance(from, to) / STRAIGHT_M);
    return Array.from({ length: steps }, (_, step) => plane.toDegrees(lerp(from, to, step / steps)));
  });
}

function frameOver(site: Site, givenM: number | undefined, mostCells: number): Frame & { cellM: number } {
  const { least, usual, most } = CELL_SIZES_M;
  if (givenM !== undefined && !(givenM >= least && givenM <= most))
    throw refusal(
      'bad-cell',
      words`The cell size${{ flag: '--cell' }} must be from ${{ from: least, value: most, unit: 'm' }}.`,
    );
  const { minX, minY, maxX, maxY } = boxOfPairs(site.contour.flat().flatMap((ring) => inDegrees(ring, site)));
  if (maxX - minX > 180)
    throw refusal('across-180', 'A prescription cannot cross longitude 180: split the field there.');
  const middle: LonLat = [(minX + maxX) / 2, (minY + maxY) / 2];
  const spanM = (a: LonLat, b: LonLat): number => distance(site.plane.toMetres(a), site.plane.toMetres(b));
  const widthM = spanM([minX, middle[1]], [maxX, middle[1]]);
  const heightM = spanM([middle[0], minY], [middle[0], maxY]);
  const smallestM = Math.ceil(10 * Math.sqrt((widthM * heightM) / mostCells)) / 10;
  if (givenM !== undefined && givenM < smallestM)
    throw refusal(
      'too-many-cells',
      words`Cells of ${amount(givenM, 'm')} are too many for this format in this field: choose ${amount(smallestM, 'm')} or more${{ flag: '--cell' }}.`,
    );
  const cellM = givenM ?? Math.max(usual, smallestM);
  const [west, south] = [minX, minY].map((degrees) => Math.floor(degrees * 1e9) / 1e9);
  const lonStep = Number((((maxX - minX) * cellM) / widthM).toFixed(12));
  const latStep = Number((((maxY - minY) * cellM) / heightM).toFixed(12));
  const columns = Math.ceil((maxX - west) / lonStep);
  return { west, south, lonStep, latStep, columns, rows: Math.ceil((maxY - south) / latStep), cellM };
}

/** Calls back with the first index and the end of each run of cells that a region touches. */
function forCellsOn(
  region: Region,
  frame: Frame,
  site: Site,
  visit: (from: number, to: number) => void,
): void {
  const { west, south, lonStep, latStep, columns, rows } = frame;
  const rings = region
    .flat()
    .map((ring) =>
      inDegrees(ring, site).map(([lon, lat]): Point => ({
        x: (lon - west) / lonStep,
        y: (lat - south) / latStep,
      })),
    )
    .filter((ring) => ring.length > 2);
  // These are lanes one cell wide.
  for (const [from, to] of lanesOver(
    rings,
    { way: { x: 1, y: 0 }, firstM: 0, count: rows, widthM: 1 },
    0,
    0,
  )) {
    const start = Math.floor(from.y) * columns;
    visit(start + Math.max(0, Math.floor(from.x)), start + Math.min(columns, Math.ceil(to.x)));
  }
}

/**
 * A margin that was set is kept clear whole. One that was left blank is there only to keep the swath on the
 * field's ground, and cells that stay on that ground do the same.
 */
function forbiddenGround(site: Site, { fieldMarginM, obstacleMarginM }: Settings, cellM: number): Region {
  const clearM = CLEARANCE_M + CLEARANCE_SHARE * cellM;
  const allowed = difference(offset(site.contour, -(fieldMarginM ?? 0) - clearM), [
    ...offset(site.obstacles, (obstacleMarginM ?? 0) + clearM),
    ...offsetSharp(site.noSpray, clearM),
  ]);
  const { minX, minY, maxX, maxY } = boxOf(site.contour.flat(2), 2 * cellM + STRAIGHT_M);
  const around = [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
  return difference([[around]], allowed);
}

function sparedNotes(frame: Frame, kinds: Uint8Array, site: Site): Words[] {
  const blocks = blocksOf({ ...frame, kinds });
  const groundOf = (wanted: number): Region =>
    blocks
      .filter(({ kind }) => kind === wanted)
      .map((block) => [outlineOf(block, frame).slice(1).reverse().map(site.plane.toMetres)]);
  // A cell may reach weeds that the swath cannot.
  const dryM2 = (some: Region): number => (some.length > 0 ? areaLeft(some, groundOf(WET)) : 0);
  const weeds = site.patches.map(({ polygon }) => polygon);
  const causes: [number, string][] = [
    [dryM2(site.spared), 'lie in or beside a no-spray zone or its buffer'],
    [dryM2(site.unreachable), 'are outside the field or out of reach'],
    [
      regionArea(intersection(groundOf(SPARED), weeds)),
      "lie in cells that touch a buffer, a margin, an obstacle or the field's edge",
    ],
  ];
  return causes
    .filter(([areaM2]) => areaM2 >= LEAST_REPORTED_M2)
    .map(([areaM2, cause]) => words`${squareMetres(areaM2)} of weeds ${cause}, and get no spray.`);
}

export function cellsFor({ site, settings, options }: Source, mostCells: number): Cells {
  const { cellM, ...frame } = frameOver(site, options.cellM, mostCells);
  const kinds = new Uint8Array(frame.columns * frame.rows);
  const weeds = site.patches.map(({ polygon }) => polygon);
  forCellsOn(site.contour, frame, site, (from, to) => kinds.fill(DRY, from, Math.max(from, to)));
  forCellsOn(weeds, frame, site, (from, to) => kinds.fill(WET, from, Math.max(from, to)));
  forCellsOn(forbiddenGround(site, settings, cellM), frame, site, (from, to) => {
    for (let i = from; i < to; i++) if (kinds[i] === WET) kinds[i] = SPARED;
  });
  if (!kinds.includes(WET))
    throw refusal(
      'no-cells',
      words`Every cell of ${amount(cellM, 'm')} that holds weed touches ground that may not be sprayed: choose smaller cells${{ flag: '--cell' }}.`,
    );
  const notes = [
    words`Cells are ${amount(cellM, 'm')} wide, and each that holds any weed gets ${amount(settings.rateLPerHa, 'L/ha')}.`,
    ...sparedNotes(frame, kinds, site),
    ...(site.noSpray.length > 0
      ? [
          'A machine opens a whole swath or boom section for one cell: widen the buffers by as much as it may overreach.',
        ]
      : []),
  ];
  return { ...frame, kinds: kinds.map((kind) => (kind === SPARED ? DRY : kind)), notes };
}
