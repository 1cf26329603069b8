/** From a layer to shapes in degrees. */
import { aroundLines } from '../../geometry/clip';
import { sum } from '../../geometry/math';
import { planeAt, type LonLat } from '../../geometry/plane';
import { closed } from '../../geometry/polygon';
import { InputError, refusal } from '../../model/errors';
import type { GeoPolygon, Shape, Zone } from '../../model/job';
import { LIMITS } from '../../model/limits';
import { amount, words, type Words } from '../../model/message';
import { FILE_LIMITS } from '../limits';
import { isMarked, propertyOf } from '../properties';
import { mergedCells } from './cells';
import { numberOf, textOf, type Feature, type Layer, type ToDegrees, type Use } from './layer';
import { closedLinesFilled, outlinesMade, withoutStubs } from './outlines';
import { withoutZeroZones } from './overlaps';
import { cellOutlines } from './pixels';
import type { Placing } from './place';
import type { Progress } from './raster';
import { weedFeatures } from './rates';
import { EVERY_FEATURE } from './rule';
import { LINE_WIDTH_M, POINT_RADIUS_M } from './sizes';
import { nameOf } from './tidy';

export interface Choice extends Placing {
  role: Use | 'backdrop' | 'skip';
  where?: string;
  pointRadiusM?: number;
  lineWidthM?: number;
  cellM?: number;
  minAreaM2?: number;
  bufferM?: number;
  downwindM?: number;
}

/** One layer on its way into a job. */
export interface Reading {
  layer: Layer;
  choice: Choice & { role: Use };
  toDegrees: ToDegrees;
  /** The area of the field, where one is known. */
  fieldM2?: number;
  /** Whether the layer gives the field too. */
  isField: boolean;
  notes: Words[];
  progress?: Progress;
}

const LARGEST_SIZE_M = 500;

function checkSizes({
  pointRadiusM,
  lineWidthM,
  cellM,
  minAreaM2 = 0,
  bufferM = 0,
  downwindM = 0,
}: Choice): void {
  for (const size of [pointRadiusM, lineWidthM, cellM]) {
    if (size !== undefined && !(size >= 0.01 && size <= LARGEST_SIZE_M))
      throw refusal(
        'bad-size',
        words`A radius, width or cell must be from ${{ from: 0.01, value: LARGEST_SIZE_M, unit: 'm' }}, not ${size}.`,
      );
  }
  if (![bufferM, downwindM].every((size) => size >= 0 && size <= LIMITS.bufferM))
    throw refusal('bad-size', words`A buffer must be from ${{ from: 0, value: LIMITS.bufferM, unit: 'm' }}.`);
  if (!(minAreaM2 >= 0)) throw new InputError('The smallest patch must be a positive number.');
}

function widened(line: LonLat[], radiusM: number): GeoPolygon[] {
  const plane = planeAt(line[0]);
  return aroundLines([line.map(plane.toMetres)], radiusM, Math.max(0.002, radiusM / 100)).map((polygon) =>
    polygon.map((ring) => closed(ring).map(plane.toDegrees)),
  );
}

const thinParts = (features: Feature[]): number =>
  sum(features, ({ points, lines }) => points.length + lines.length);

/** The features that the choice takes, in degrees, with their outlines made whole. */
function featuresOf({ layer, choice, toDegrees, fieldM2 = Infinity, isField, notes }: Reading): Feature[] {
  const { name } = layer;
  const { role, where, lineWidthM } = choice;
  const { kept, zeros } =
    role === 'patch' ? weedFeatures(layer, where, notes, isField) : { kept: layer.features, zeros: [] };
  if (thinParts(kept) > FILE_LIMITS.points)
    throw new InputError(
      `${name} has over ${FILE_LIMITS.points.toLocaleString('en')} points and lines: choose a stricter rule, or export it as a raster.`,
    );
  function outlined(features: Feature[], said: Words[]): Feature[] {
    const placed = withoutStubs(features, role, name, said).map((feature) => ({
      ...feature,
      polygons: feature.polygons.map((rings) => rings.map((ring) => ring.map(toDegrees))),
      lines: feature.lines.map((line) => line.map(toDegrees)),
      points: feature.points.map(toDegrees),
    }));
    // Whoever gives a width means lines.
    if (lineWidthM !== undefined && role !== 'field') return placed;
    return closedLinesFilled(placed, name, said, role === 'field' ? Infinity : fieldM2 / 2);
  }
  return withoutZeroZones(outlined(kept, notes), outlined(zeros, []), name, notes);
}

function shapeOf(
  feature: Feature,
  { pointRadiusM = POINT_RADIUS_M, lineWidthM = LINE_WIDTH_M }: Choice,
): Shape {
  const { polygons, lines, points, widthM } = feature;
  const name = nameOf(feature);
  return {
    ...(name && { name }),
    polygons: [
      ...polygons,
      ...lines.flatMap((line) => widened(line, (widthM ?? lineWidthM) / 2)),
      ...points.flatMap((point) => widened([point], widthM ? widthM / 2 : pointRadiusM)),
    ],
  };
}

function fieldsOf(reading: Reading): Shape[] {
  const { layer, choice, notes } = reading;
  const all = featuresOf(reading);
  const isCircle = ({ points, widthM }: Feature): boolean => points.length > 0 && widthM !== undefined;
  const outlined = all.filter((feature) => feature.polygons.length > 0 || isCircle(feature));
  const thin = thinParts(all.filter((feature) => !isCircle(feature)));
  if (outlined.length > 0 && thin > 0)
    notes.push(`${thin} points and lines of ${layer.name} are not fields, and were left out.`);
  return (outlined.length > 0 ? outlined : outlinesMade(all, layer.name, notes)).map((feature) => {
    const [key, value] = Object.entries(feature.properties).at(0) ?? [];
    const name = nameOf(feature) || (key && textOf(value) && `${key} ${textOf(value)}`);
    return {
      ...(name && { name }),
      polygons: isCircle(feature) ? shapeOf(feature, choice).polygons : feature.polygons,
      ...(isMarked(feature.properties, 'unchecked', layer.name) && { unchecked: true }),
    };
  });
}

export async function shapesOf(reading: Reading): Promise<Shape[]> {
  const { layer, choice, toDegrees, notes, progress } = reading;
  const { role, cellM, pointRadiusM = POINT_RADIUS_M, lineWidthM = LINE_WIDTH_M } = choice;
  checkSizes(choice);
  if (layer.raster) {
    const where = role === 'patch' ? choice.where : EVERY_FEATURE;
    const outlines = await cellOutlines(layer, { where, cellM }, toDegrees, notes, progress);
    return outlines.map((polygon) => ({ polygons: [polygon] }));
  }
  if (role === 'field') return fieldsOf(reading);
  const features = featuresOf(reading);
  if (thinParts(features.filter(({ widthM }) => !widthM)) > 0)
    notes.push(
      words`In ${layer.name}, points got a radius of ${amount(pointRadiusM, 'm')} and lines a width of ${amount(lineWidthM, 'm')}.`,
    );
  const all = features
    .map((feature): Shape => ({
      ...shapeOf(feature, choice),
      ...(role === 'patch' && isMarked(feature.properties, 'excluded', layer.name) && { excluded: true }),
    }))
    .filter(({ polygons }) => polygons.length > 0);
  const shapes = all.filter((shape) => !shape.excluded);
  const excluded = all.filter((shape) => shape.excluded);
  const merged = role === 'patch' && thinParts(features) === 0 ? mergedCells(shapes) : shapes;
  if (merged.length < shapes.length)
    notes.push(`${shapes.length} touching cells of ${layer.name} were merged into ${merged.length} patches.`);
  if (excluded.length > 0)
    notes.push(
      `${excluded.length} patches of ${layer.name} are marked as excluded, and will not be sprayed.`,
    );
  return [...merged, ...excluded];
}

/** A feature's own `buffer_m` and `downwind_m` count where they are wider than the choice's. */
export async function zonesOf(reading: Reading): Promise<Zone[]> {
  const { layer, choice } = reading;
  const { bufferM = 0, downwindM = 0 } = choice;
  checkSizes(choice);
  if (layer.raster)
    return (await shapesOf(reading)).map((shape) => ({
      ...shape,
      lines: [],
      points: [],
      bufferM,
      downwindM,
    }));
  return featuresOf(reading).map((feature) => {
    const { polygons, lines, points, properties, widthM = 0 } = feature;
    const [ownM, ownDownwindM] = ['buffer_m', 'downwind_m'].map((key) => {
      const text = textOf(propertyOf(properties, key));
      const size = text === '' ? 0 : numberOf(text);
      if (size >= 0 && size <= LIMITS.bufferM) return size;
      throw new InputError(
        `Feature ${feature.number} of ${layer.name} has "${text.slice(0, 20)}" for its ${key}: give metres, from 0 to ${LIMITS.bufferM}.`,
      );
    });
    const name = nameOf(feature);
    const isLine = (line: LonLat[]): boolean => line.length > 1;
    return {
      ...(name && { name }),
      polygons,
      lines: lines.filter(isLine),
      points: [...points, ...lines.filter((line) => !isLine(line)).flat()],
      bufferM: Math.min(LIMITS.bufferM, Math.max(bufferM, ownM) + widthM / 2),
      downwindM: Math.max(downwindM, ownDownwindM),
    };
  });
}
