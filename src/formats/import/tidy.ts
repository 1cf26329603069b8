/** What holds of every layer, whoever read it. */
import { groupedBy } from '../../geometry/groups';
import { sum } from '../../geometry/math';
import { NO_SPRAY } from '../../model/job';
import { checkCount } from '../limits';
import { isZoneRole } from '../zone-feature';
import { positionsOf, textOf, type Feature, type Layer, type Use, type XY } from './layer';

const USES: Use[] = ['field', 'obstacle', 'patch'];

function statedRole({ properties }: Feature): Use | undefined {
  const role = textOf(properties.role).toLowerCase();
  if (isZoneRole(role)) return NO_SPRAY;
  return (
    USES.find((use) => use === role) ??
    (/^(true|1|yes)$/i.test(textOf(properties.obstacle)) ? 'obstacle' : undefined)
  );
}

export const nameOf = ({ properties }: Feature): string =>
  textOf(properties[Object.keys(properties).find((key) => /^(name|naam|nom|nome|nombre)$/i.test(key)) ?? '']);

export const isSame = (a: XY, b: XY): boolean => a[0] === b[0] && a[1] === b[1];

/** Fewer than three different corners. */
export function isStub(ring: XY[]): boolean {
  const second = ring.find((corner) => !isSame(corner, ring[0]));
  return !second || ring.every((corner) => isSame(corner, ring[0]) || isSame(corner, second));
}

const withoutEmptyParts = (feature: Feature): Feature => ({
  ...feature,
  polygons: feature.polygons
    .filter(([shell]) => shell?.length > 0)
    .map((rings) => rings.filter((ring) => ring.length > 0)),
  lines: feature.lines.filter((line) => line.length > 0),
});

/** Checks a layer's numbers, and splits it where its features state their roles. An empty layer stays, for its notes. */
export function tidied(layer: Layer): Layer[] {
  if (layer.raster || layer.features.length === 0) return [layer];
  checkCount(
    layer.name,
    sum(layer.features, (feature) => positionsOf(feature).length),
    'vertices',
  );
  checkCount(layer.name, layer.features.length, 'features');
  if (layer.features.some((feature) => positionsOf(feature).some(([x, y]) => !Number.isFinite(x + y))))
    throw new Error('a coordinate is not a number');
  const features = layer.features
    .map((feature, i) => ({ ...withoutEmptyParts(feature), number: i + 1 }))
    .filter((feature) => positionsOf(feature).length > 0);
  const empty = layer.features.length - features.length;
  const notes = [
    ...(layer.notes ?? []),
    ...(empty > 0 ? [`${empty} features of ${layer.name} have no geometry, and were left out.`] : []),
  ];
  if (features.length === 0) return [{ ...layer, features, notes }];
  return groupedBy(features, statedRole).map(([role, group], i) => ({
    ...layer,
    features: group,
    notes: i === 0 ? notes : [],
    ...(role && { role, name: `${layer.name} / ${role}` }),
  }));
}
