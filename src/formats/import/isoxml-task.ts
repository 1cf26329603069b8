/** The prescription of an ISOXML task: treatment zones with outlines, or a grid. */
import { type Element } from '@xmldom/xmldom';
import { children, loneHoles, polygonsOf } from './isoxml-shapes';
import { emptyFeature, numberOf, WGS84, type Band, type Beside, type Layer, type Raster } from './layer';
import { windowRowsOf } from './raster';

const numberIn = (node: Element, attribute: string): number => numberOf(node.getAttribute(attribute));

/**
 * Counts to a litre or a kilogram a hectare, by ISO 11783-11 entry.
 * Entry 1 counts 0.01 mm³/m² and entry 6 counts 1 mg/m². Others stay as they are.
 */
const COUNTS: Partial<Record<number, number>> = { 1: 10_000, 6: 100 };
const countsOf = (variable: Element): number => COUNTS[parseInt(variable.getAttribute('A') ?? '', 16)] ?? 1;

/** One for each product. */
const ratesOf = (zone: Element): number[] =>
  children(zone, 'PDV').map((variable) => numberIn(variable, 'B') / countsOf(variable));

const rateColumns = (zone: Element) =>
  Object.fromEntries(ratesOf(zone).map((rate, i) => [i === 0 ? 'rate' : `rate${i + 1}`, rate]));

/** Type 1 holds a zone's code in a byte for each cell; type 2 holds the rates, in 32 bits. Text says why there is none. */
function gridOf(grid: Element, zones: Map<number, Element>, name: string, beside: Beside): Raster | string {
  const [south, west, cellNorth, cellEast, width, height] = [...'ABCDEF'].map((key) => numberIn(grid, key));
  const fileName = `${grid.getAttribute('G')}.bin`;
  const bytes = beside(`/${fileName}`)?.bytes;
  if (!bytes)
    return `${name} keeps its grid in ${fileName}: add that file, or zip the whole TASKDATA folder.`;
  if (!(width >= 1 && height >= 1 && cellNorth > 0 && cellEast > 0 && Number.isInteger(width + height)))
    return `A grid of ${name} has no size: export the task again.`;
  const holdsCodes = numberIn(grid, 'I') === 1;
  const rates = new Map([...zones].map(([code, zone]) => [code, ratesOf(zone)]));
  const template = zones.get(numberIn(grid, 'J'));
  const counts = template ? children(template, 'PDV').map(countsOf) : [];
  const count = Math.max(1, ...(holdsCodes ? [...rates.values()] : [counts]).map((list) => list.length));
  const cellBytes = holdsCodes ? 1 : 4 * count;
  if (bytes.length !== width * height * cellBytes)
    return `${fileName} has ${bytes.length} bytes where the grid of ${name} needs ${width * height * cellBytes}: export the task again.`;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const rateAt = (cell: number, band: number): number =>
    holdsCodes
      ? (rates.get(bytes[cell])?.[band] ?? NaN)
      : view.getInt32(cell * cellBytes + 4 * band, true) / (counts[band] ?? 1);
  return {
    width,
    height,
    bands: Array.from({ length: count }, (): Band => ({})),
    // Rows run from the south.
    place: (column, row) => [west + column * cellEast, south + row * cellNorth],
    windowRows: windowRowsOf(width, 1),
    rows: (first, end, bands) =>
      Promise.resolve({
        planes: bands.map((band) =>
          Float64Array.from({ length: (end - first) * width }, (_, i) => rateAt(first * width + i, band)),
        ),
        masks: [],
      }),
  };
}

export function prescriptionLayers(
  tasks: Element[],
  fields: Element[],
  file: string,
  beside: Beside,
): Layer[] {
  return tasks.flatMap((task, i): Layer[] => {
    const name = `${file} / task ${i + 1} ${task.getAttribute('B') ?? ''}`.trim();
    const layer = { name, crs: WGS84, role: 'patch', features: [] } satisfies Layer;
    const zones = new Map(children(task, 'TZN').map((zone) => [numberIn(zone, 'A'), zone]));
    const grid = children(task, 'GRD').at(0);
    const raster = grid && gridOf(grid, zones, file, beside);
    if (raster)
      return [
        typeof raster === 'string' ? { ...layer, fault: raster } : { ...layer, raster, rule: 'value>0' },
      ];
    const features = children(task, 'TZN').flatMap((zone) => {
      const outlines = children(zone, 'PLN');
      const holes = outlines.flatMap(loneHoles).flat();
      const polygons = outlines.flatMap(polygonsOf).map((rings) => [...rings, ...holes]);
      return polygons.map((polygon) => ({ ...emptyFeature(rateColumns(zone)), polygons: [polygon] }));
    });
    // The default zone is all of the field that no other zone covers.
    const usual = zones.get(numberIn(task, 'H'));
    const spraysRest =
      usual && children(usual, 'PLN').length === 0 && ratesOf(usual).some((rate) => rate > 0);
    if (!spraysRest) return [{ ...layer, features }];
    const boundary = fields
      .filter((field) => field.getAttribute('A') === task.getAttribute('E'))
      .flatMap((field) => children(field, 'PLN', '1').flatMap(polygonsOf));
    const zoneShells = features.flatMap(({ polygons }) => polygons.map(([shell]) => shell));
    const rest = {
      ...emptyFeature(rateColumns(usual)),
      polygons: boundary.map((rings) => [...rings, ...zoneShells]),
    };
    const notes = [
      `${name} has a rate for all of the field outside its zones, so that ground counts as weed too.`,
    ];
    return [{ ...layer, features: [...features, rest], notes }];
  });
}
