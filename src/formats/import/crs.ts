/** Coordinate systems, with their datum shifts, offline. */
import proj4 from 'proj4';
import definitions from 'proj4js-definitions';
import type { LonLat } from '../../geometry/plane';
import { InputError } from '../../model/errors';
import type { XY } from './layer';

export type ToDegrees = (position: XY) => LonLat;

const utm = (first: number, firstZone: number, count: number, south = ''): [string, string][] =>
  Array.from({ length: count }, (_, i) => [
    `EPSG:${first + i}`,
    `+proj=utm +zone=${firstZone + i} ${south} +ellps=GRS80`,
  ]);

/** The packaged table, and newer systems that it lacks: GDA2020, NAD83(2011), RDN2008 and Colombia's. */
const TABLE = new Map<string, string>([
  ...utm(7846, 46, 14, '+south'),
  ...utm(6330, 1, 19),
  ...utm(7791, 32, 3),
  ...[7844, 6318, 6668, 6706].map((code): [string, string] => [`EPSG:${code}`, '+proj=longlat +ellps=GRS80']),
  ['EPSG:9377', '+proj=tmerc +lat_0=4 +lon_0=-73 +k=0.9992 +x_0=5000000 +y_0=2000000 +ellps=GRS80'],
  ...definitions,
]);

interface Parsed {
  a: number;
  datum?: { datum_type: number; datum_params?: number[] };
  [parameter: string]: unknown;
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const parse = (definition: string): Parsed | undefined =>
  attempt(() => proj4.Proj(definition) as unknown as Parsed);
const isModern = ({ a }: Parsed): boolean => Math.abs(a - 6378137) < 0.5;
const shiftOf = (parsed: Parsed): string => parsed.datum?.datum_params?.join() ?? '';

/**
 * An ESRI .prj names its datum but gives no shift. The table's entries with the same ellipsoid and
 * projection do, and where they agree on the shift, they are the same system.
 */
function twinOf(parsed: Parsed): string | undefined {
  const same = (other: Parsed, key: string, blank: number, slack: number): boolean =>
    Math.abs(Number(other[key] ?? blank) - Number(parsed[key] ?? blank)) <= slack;
  const twins = [...TABLE.values()].filter((definition) => {
    const other = parse(definition);
    if (!other || !shiftOf(other) || (other.projName === 'longlat') !== (parsed.projName === 'longlat'))
      return false;
    return (
      same(other, 'a', 0, 0.01) &&
      same(other, 'x0', 0, 0.01) &&
      same(other, 'y0', 0, 0.01) &&
      same(other, 'k0', 1, 1e-8) &&
      same(other, 'lat0', 0, 1e-8) &&
      same(other, parsed.longc === undefined ? 'long0' : 'lat0', 0, 1e-8) &&
      (parsed.projName === 'longlat' || same(other, 'to_meter', 1, 1e-8))
    );
  });
  const agree = twins.every((twin) =>
    (parse(twin)!.datum!.datum_params ?? [])
      .slice(0, 3)
      .every((metres, i) => Math.abs(metres - parse(twins[0])!.datum!.datum_params![i]) < 15),
  );
  return agree ? twins[0] : undefined;
}

function definitionOf(crs: string, name: string): string {
  const text = crs.trim();
  const [, zone, side, base] = /^UTM (\d+)([NS]) on (.*)$/.exec(text) ?? [];
  if (base)
    return definitionOf(base, name).replace(
      '+proj=longlat',
      `+proj=utm +zone=${zone}${side === 'S' ? ' +south' : ''}`,
    );
  const code = /^(?:EPSG:)?(\d+)$/i.exec(text) ?? /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/.exec(text);
  const listed = code && TABLE.get(`EPSG:${code[1]}`);
  if (listed && parse(listed)) return listed;
  const parsed = text.includes('[') ? parse(text) : undefined;
  if (!parsed)
    throw new InputError(
      `The coordinate system of ${name} (${text.slice(0, 40)}) is not known: export the file in WGS 84, or give another EPSG code.`,
    );
  return isModern(parsed) || /TOWGS84/.test(text) ? text : (twinOf(parsed) ?? text);
}

const converterOf = (definition: string): ToDegrees => {
  const { forward } = proj4(definition, 'WGS84');
  return ([x, y]) => attempt(() => forward<LonLat>([x, y])) ?? [NaN, NaN];
};

export function transformFrom(
  crs: string,
  name: string,
): { toDegrees: ToDegrees; fromDegrees: (position: LonLat) => XY; doubt?: string } {
  const definition = definitionOf(crs, name);
  const parsed = parse(definition)!;
  const unknown = !shiftOf(parsed) && (!isModern(parsed) || /D_unknown/i.test(definition));
  const { inverse } = proj4(definition, 'WGS84');
  return {
    toDegrees: converterOf(definition),
    fromDegrees: (position) => inverse<XY>([...position]),
    doubt: unknown
      ? `The datum shift of ${name} is not known, so it may lie up to a few hundred metres off: check it against the map, or give its EPSG code.`
      : isModern(parsed)
        ? undefined
        : `${name} is on an older datum, whose shift can be several metres off: check it against the map, or export it in WGS 84.`,
  };
}

/** The first EPSG code, trying WGS 84 and its UTM zones first, that puts a position where `fits` wants it. */
export function crsThatFits(position: XY, fits: (position: LonLat) => boolean): string | undefined {
  const codes = [...TABLE.keys()];
  const likely = codes.filter((code) => /^EPSG:(4326|3857|32[67]\d\d)$/.test(code));
  return [...likely, ...codes].find((code) => attempt(() => fits(converterOf(TABLE.get(code)!)(position))));
}
