/** From a layer to shapes in degrees. */
import { aroundLines, enclosedBy, union } from '../../geometry/clip';
import { groupsOfBoxes } from '../../geometry/groups';
import { sum } from '../../geometry/math';
import { planeAt, type LonLat } from '../../geometry/plane';
import { boxOf, closed } from '../../geometry/polygon';
import { InputError, refusal } from '../../model/errors';
import type { GeoPolygon, Role, Shape } from '../../model/job';
import { amount, words, type Words } from '../../model/message';
import { FILE_LIMITS } from '../limits';
import type { ToDegrees } from './layer';
import { numberOf, textOf, type Feature, type Layer } from './layer';
import { reading } from './open';
import type { Placing } from './place';
import { weedCells, type Progress } from './raster';
import { parseRule } from './rule';

export interface Choice extends Placing {
  role: Role | 'backdrop' | 'skip';
  where?: string;
  pointRadiusM?: number;
  lineWidthM?: number;
  cellM?: number;
  minAreaM2?: number;
}

const RATE = /^(tgt_?|target_?)?rate(_l)?$|^dn$/i;

function widened(line: LonLat[], radiusM: number): GeoPolygon[] {
  const plane = planeAt(line[0]);
  return aroundLines([line.map(plane.toMetres)], radiusM, Math.max(0.002, radiusM / 100)).map((polygon) =>
    polygon.map((ring) => closed(ring).map(plane.toDegrees)),
  );
}

/** Joins the squares of a prescription grid, which are nameless, many and four-sided. */
function mergedCells(shapes: Shape[]): Shape[] {
  const polygons = shapes.flatMap((shape) => shape.polygons);
  if (
    polygons.length < 4 ||
    shapes.some((shape) => shape.name) ||
    polygons.some((rings) => rings.length > 1 || rings[0].length > 5)
  )
    return shapes;
  const plane = planeAt(polygons[0][0][0]);
  const cells = polygons.map(([ring]) => ring.map(plane.toMetres));
  return groupsOfBoxes(cells.map((cell) => boxOf(cell, 0.002))).flatMap((group) =>
    group.length === 1
      ? [{ polygons: [polygons[group[0]]] }]
      : union(group.flatMap((i) => enclosedBy(cells[i]))).map((polygon) => ({
          polygons: [polygon.map((ring) => closed(ring).map(plane.toDegrees))],
        })),
  );
}

function weedFeatures({ name, features }: Layer, where: string | undefined, notes: Words[]): Feature[] {
  const keys = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];
  const rule = where ? parseRule(where) : undefined;
  const key = keys.find((other) =>
    rule ? other.toLowerCase() === rule.attribute.toLowerCase() : RATE.test(other),
  );
  if (rule && !key)
    throw new InputError(
      `${name} has no attribute ${rule.attribute}: use one of ${keys.slice(0, 12).join(', ') || 'none, since it has none'}.`,
    );
  const kept = key
    ? features.filter(({ properties }) =>
        rule ? rule.holds(properties[key]) : numberOf(properties[key]) !== 0,
      )
    : features;
  if (kept.length < features.length)
    notes.push(
      `${features.length - kept.length} features of ${name} were left out, since ${rule ? `they fail ${where}` : `their ${key} is 0`}.`,
    );
  return kept;
}

function vectorShapes(layer: Layer, choice: Choice, toDegrees: ToDegrees, notes: Words[]): Shape[] {
  const { role, pointRadiusM = 0.5, lineWidthM = 2 } = choice;
  const features = role === 'patch' ? weedFeatures(layer, choice.where, notes) : layer.features;
  const thin = sum(features, ({ points, lines }) => points.length + lines.length);
  if (thin > FILE_LIMITS.points && role !== 'field')
    throw new InputError(
      `${layer.name} has over ${FILE_LIMITS.points.toLocaleString('en')} points and lines: choose a stricter rule, or export it as a raster.`,
    );
  if (thin > 0)
    notes.push(
      role === 'field'
        ? `${thin} points and lines of ${layer.name} are not fields, and were left out.`
        : words`In ${layer.name}, points got a radius of ${amount(pointRadiusM, 'm')} and lines a width of ${amount(lineWidthM, 'm')}.`,
    );
  const shapes = features
    .map(({ polygons, lines, points, properties }): Shape => {
      const key = Object.keys(properties).find((other) => /^(name|naam|nom|nome|nombre)$/i.test(other));
      const first = Object.entries(properties).at(0);
      const name = key
        ? textOf(properties[key])
        : role === 'field' && first
          ? `${first[0]} ${textOf(first[1])}`
          : '';
      const others =
        role === 'field'
          ? []
          : [
              ...lines.flatMap((line) => widened(line.map(toDegrees), lineWidthM / 2)),
              ...points.flatMap((point) => widened([toDegrees(point)], pointRadiusM)),
            ];
      return {
        ...(name && { name }),
        polygons: [...polygons.map((rings) => rings.map((ring) => ring.map(toDegrees))), ...others],
      };
    })
    .filter((shape) => shape.polygons.length > 0);
  const merged = role === 'patch' ? mergedCells(shapes) : shapes;
  if (merged.length < shapes.length)
    notes.push(`${shapes.length} grid cells of ${layer.name} were merged into ${merged.length} patches.`);
  return merged;
}

export async function shapesOf(
  layer: Layer,
  choice: Choice,
  toDegrees: ToDegrees,
  notes: Words[],
  progress?: Progress,
): Promise<Shape[]> {
  for (const size of [choice.pointRadiusM, choice.lineWidthM, choice.cellM]) {
    if (size !== undefined && !(size >= 0.01 && size <= 500))
      throw refusal(
        'bad-size',
        words`A radius, width or cell must be from ${{ from: 0.01, value: 500, unit: 'm' }}, not ${size}.`,
      );
  }
  if (!((choice.minAreaM2 ?? 0) >= 0)) throw new InputError('The smallest patch must be a positive number.');
  const { name, raster } = layer;
  if (!raster) return vectorShapes(layer, choice, toDegrees, notes);
  if (raster.isPhoto)
    throw new InputError(
      `${name} is a colour photograph, not a weed map: use it as the app's backdrop and draw on it.`,
    );
  const rule = parseRule((choice.role === 'patch' && choice.where) || 'value!=0');
  if (rule.attribute.toLowerCase() !== 'value')
    throw new InputError(
      `${name} is a raster, whose only attribute is value: write the rule like value>0.5.`,
    );
  return (
    await reading(name, () => weedCells(name, raster, toDegrees, rule.holds, choice.cellM, progress))
  ).map((polygon) => ({ polygons: [polygon] }));
}
