/** The coordinate system that a table's own columns name. */
import { groupedBy } from '../../geometry/groups';
import { wordsIn, type Feature, type Layer } from './layer';

/** Northings between 32 and 40 degrees north, where a zone's letter S can be its band. */
const BAND_S = { from: 3.54e6, to: 4.43e6 };

/** The system that a row's UTM zone or EPSG code names. `isInDoubt` where an S could mean either hemisphere. */
function systemOf(
  { properties, points }: Feature,
  keys: Record<'zone' | 'side' | 'code', string | undefined>,
) {
  const cell = (key?: string): string => ((key && properties[key]) as string | undefined) ?? '';
  const code = /^(?:EPSG:)?(\d{4,6})$/i.exec(cell(keys.code))?.[1];
  if (code) return { crs: `EPSG:${code}` };
  const [, zone, letter] =
    /^(?:UTM)?\s*(?:zone)?\s*(\d\d?)\s*([C-X]|north|south|sul|sur)?$/i.exec(cell(keys.zone)) ?? [];
  const [easting, northing] = points.at(0) ?? [0, 0];
  if (!(Number(zone) >= 1 && Number(zone) <= 60 && easting > 1e5 && easting < 9e5)) return {};
  const side = (letter ?? cell(keys.side)).toUpperCase();
  const isBandS = side === 'S' && northing > BAND_S.from && northing < BAND_S.to;
  const isSouth = /^([C-M]$|S)/.test(side) && !isBandS;
  return { crs: `EPSG:${(isSouth ? 32700 : 32600) + Number(zone)}`, isInDoubt: isBandS || side === '' };
}

/** A layer for each system that the rows name. */
export function bySystem(layer: Layer, header: string[]): Layer[] {
  const key = (pattern: RegExp) => header.find((name) => pattern.test(wordsIn(name).join('')));
  const keys = {
    zone:
      key(/^utm(zone|zona)(number)?$|^(zone|zona|fuso|huso)utm$/) ??
      key(/^(gridzone|zone|zonenumber|zona|fuso|huso|utm)$/),
    side: key(/^(utm|zone|lat)?(hemisphere|hem|band|letter|zoneletter|ns)$/),
    code: key(/^(epsg|srid|crs)(code)?$/),
  };
  const systems = layer.features.map((feature) => systemOf(feature, keys));
  const groups = groupedBy([...layer.features.keys()], (i) => systems[i].crs);
  // A column that is just called zone may number the zones of a field. A farm spans two UTM zones at most.
  const zones = groups.map(([crs]) => Number(crs?.slice(-2)));
  const isZoned =
    keys.code ||
    /utm/i.test(keys.zone ?? '') ||
    (Math.max(...zones) - Math.min(...zones) <= 1 &&
      (Math.min(...zones) > 9 || systems.every(({ isInDoubt }) => !isInDoubt)));
  if (!isZoned || groups.every(([crs]) => !crs)) return [layer];
  return groups.map(([crs, members], i) => ({
    name: groups.length > 1 ? `${layer.name} / ${crs ?? 'no zone'}` : layer.name,
    crs,
    features: members.map((member) => layer.features[member]),
    notes: [
      ...(i === 0 ? (layer.notes ?? []) : []),
      ...(crs && !keys.code
        ? [
            `The zone column of ${layer.name} was read as ${crs}, on WGS 84${systems[members[0]].isInDoubt ? ' and north of the equator' : ''}.`,
          ]
        : []),
    ],
  }));
}
