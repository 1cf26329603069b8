/** What holds of every layer, whoever read it. */
import { groupedBy } from '../../geometry/groups';
import { sum } from '../../geometry/math';
import { NO_SPRAY } from '../../model/job';
import { checkCount } from '../limits';
import { propertyOf, roleOf, truthOf } from '../properties';
import { isZoneRole } from '../zone-feature';
import { positionsOf, textOf, type Feature, type Layer, type Use, type XY } from './layer';

const USES: Use[] = ['field', 'obstacle', 'patch'];
/** A job file's points that are no shapes. */
const MARKERS = ['entrance', 'example'];
const MOST_NAMED = 5;

const useNamed = (role: string): Use | undefined =>
  isZoneRole(role) ? NO_SPRAY : USES.find((use) => use === role);

const statedRole = ({ properties }: Feature): Use | undefined =>
  useNamed(roleOf(properties)) ?? (truthOf(propertyOf(properties, 'obstacle')) ? 'obstacle' : undefined);

const isMarker = (feature: Feature): boolean =>
  !statedRole(feature) && MARKERS.includes(roleOf(feature.properties));

/** Other programs have roles of their own, so an unknown one is named and not refused. */
function roleNotes(features: Feature[], name: string): string[] {
  const markers = features.filter(isMarker).length;
  const unknown = features
    .filter((feature) => !statedRole(feature) && !isMarker(feature))
    .map(({ properties }) => roleOf(properties).slice(0, 20))
    .filter(Boolean);
  const named = [...new Set(unknown)].slice(0, MOST_NAMED).join('", "');
  return [
    ...(markers > 0
      ? [`${markers} features of ${name} mark an entrance or an example, and were left out.`]
      : []),
    ...(unknown.length > 0
      ? [
          `${unknown.length} features of ${name} have an unknown role ("${named}"), which was ignored: if it matters, set it to field, obstacle, patch or no-spray.`,
        ]
      : []),
  ];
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
  const placed = layer.features
    .map((feature, i) => ({ ...withoutEmptyParts(feature), number: i + 1 }))
    .filter((feature) => positionsOf(feature).length > 0);
  const features = placed.filter((feature) => !isMarker(feature));
  const empty = layer.features.length - placed.length;
  const notes = [
    ...(layer.notes ?? []),
    ...(empty > 0 ? [`${empty} features of ${layer.name} have no geometry, and were left out.`] : []),
    ...roleNotes(placed, layer.name),
  ];
  if (features.length === 0) return [{ ...layer, features, notes }];
  return groupedBy(features, statedRole).map(([role, group], i) => ({
    ...layer,
    features: group,
    notes: i === 0 ? notes : [],
    ...(role && { role, name: `${layer.name} / ${role}` }),
  }));
}
