/** Coordinate systems without the download of PROJ. */
import proj4 from 'proj4';
import definitions from 'proj4js-definitions';
import type { LonLat } from '../../geometry/plane';
import type { Shift, Transform, XY } from './layer';

/** A datum that PROJ takes as equal to WGS 84. */
interface Datum {
  /** In WKT, in lower case and with letters and digits only. */
  names: RegExp;
  /** As the EPSG register rates that equality. */
  accuracyM: number;
  geographic: number;
  utm?: [firstCode: number, firstZone: number, lastZone: number, side: 'N' | 'S'][];
}

// prettier-ignore
const DATUMS: Datum[] = [
  { names: /^(wgs(19)?84|worldgeodeticsystem1984)$/, accuracyM: 0, geographic: 4326, utm: [[32601, 1, 60, 'N'], [32701, 1, 60, 'S']] },
  { names: /^(etrs(19)?89|europeanterrestrialreferencesystem1989)$/, accuracyM: 1, geographic: 4258, utm: [[25828, 28, 37, 'N']] },
  { names: /^northamerican(datum)?1983$/, accuracyM: 4, geographic: 4269, utm: [[26906, 6, 23, 'N']] },
  { names: /^(nad19832011|nad83nationalspatialreferencesystem2011)$/, accuracyM: 2, geographic: 6318, utm: [[6330, 1, 19, 'N']] },
  { names: /^(gda|geocentricdatumofaustralia)1994$/, accuracyM: 3, geographic: 4283, utm: [[28348, 48, 58, 'S']] },
  { names: /^(gda|geocentricdatumofaustralia)2020$/, accuracyM: 3, geographic: 7844, utm: [[7846, 46, 59, 'S']] },
  { names: /^(sirgas|sistemadereferenciageocentricoparalasamericas)2000$/, accuracyM: 1, geographic: 4674, utm: [[31965, 11, 22, 'N'], [31977, 17, 25, 'S']] },
  { names: /^(rdn|retedinamicanazionale)2008$/, accuracyM: 1, geographic: 6706, utm: [[7791, 32, 34, 'N']] },
  { names: /^(jgd|japanesegeodeticdatum)2011$/, accuracyM: 1, geographic: 6668, utm: [[6688, 51, 55, 'N']] },
];

const CERTAIN = new Map<string, [definition: string, accuracyM: number]>([['EPSG:3857', ['EPSG:3857', 0]]]);
for (const { geographic, accuracyM, utm = [] } of DATUMS) {
  CERTAIN.set(`EPSG:${geographic}`, ['WGS84', accuracyM]);
  for (const [firstCode, firstZone, lastZone, side] of utm)
    for (let zone = firstZone; zone <= lastZone; zone++)
      CERTAIN.set(`EPSG:${firstCode + zone - firstZone}`, [
        `+proj=utm +zone=${zone}${side === 'S' ? ' +south' : ''} +datum=WGS84`,
        accuracyM,
      ]);
}

export const isCertainCode = (code: string): boolean => CERTAIN.has(code);

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function transformBy(definition: string, shift: Shift): Transform | undefined {
  const converter = attempt(() => proj4(definition, 'WGS84'));
  return (
    converter && {
      toDegrees: ([x, y]) => attempt(() => converter.forward<LonLat>([x, y])) ?? [NaN, NaN],
      fromDegrees: ([lon, lat]) => attempt(() => converter.inverse<XY>([lon, lat])) ?? [NaN, NaN],
      shiftAt: () => shift,
    }
  );
}

const datumNameIn = (wkt: string): string =>
  (/\bDATUM\s*\[\s*"(?:D_)?([^"]*)"/.exec(wkt)?.[1] ?? '').toLowerCase().replace(/[^a-z\d]/g, '');

/** Whether WKT counts east and north, in degrees from Greenwich, as the light library assumes. */
const isPlain = (wkt: string): boolean =>
  /^(PROJCS|GEOGCS)\[/.test(wkt) &&
  /PRIMEM\["Greenwich",\s*0(\.0*)?[,\]].*?UNIT\["degree"/is.test(wkt) &&
  !/,\s*(WEST|SOUTH)\]|"Scale_Factor",\s*-|"X_Scale",\s*1|EXTENSION/i.test(wkt);

const methodIn = (wkt: string): string => /PROJECTION\["([^"]*)"/.exec(wkt)?.[1] ?? 'none';
const NAD83 = 4269;
const CERTAIN_METHOD = /^(none|Transverse_Mercator|Lambert_Conformal_Conic(_2SP)?)$/;

/** Where the answer is PROJ's to the millimetre. */
export function certainTransform(crs: string): Transform | undefined {
  const listed = CERTAIN.get(crs);
  if (listed) return transformBy(...listed);
  const datum = DATUMS.find(({ names }) => names.test(datumNameIn(crs)));
  const isCertain =
    datum &&
    isPlain(crs) &&
    CERTAIN_METHOD.test(methodIn(crs)) &&
    // Hawaii and the Aleutians have shifts of their own from NAD83.
    !(datum.geographic === NAD83 && /"Central_Meridian",\s*-?1[5-8]\d/i.test(crs)) &&
    /SPHEROID\["[^"]*",\s*6378137(\.0*)?,\s*298\.257/.test(crs) &&
    !/TOWGS84\[[^\]]*[1-9]/.test(crs);
  // Without its code, the library cannot put a system of its own in the text's place.
  return isCertain ? transformBy(crs.replace(/,\s*AUTHORITY\[[^\]]*\]/g, ''), datum.accuracyM) : undefined;
}

const MISREAD = /\+axis=|\+proj=(nzmg|cea|eqc|poly|omerc.*to_meter)|^EPSG:(2065|5513|3303) /;

/** The packaged table, less the systems that the light library puts in the wrong place. */
const TABLE = new Map<string, string>([
  ...definitions.filter(([code, definition]) => !MISREAD.test(`${code} ${definition}`)),
  ['EPSG:9377', '+proj=tmerc +lat_0=4 +lon_0=-73 +k=0.9992 +x_0=5000000 +y_0=2000000 +ellps=GRS80'],
]);

/** An ESRI .prj names its datum but gives no shift. These are the geographic systems of the usual names. */
// prettier-ignore
const ESRI_DATUMS: Record<string, number | undefined> = {
  amersfoort: 4289, australian1966: 4202, australian1984: 4203, belge1972: 4313, ch1903: 4149,
  deutscheshauptdreiecksnetz: 4314, european1950: 4230, ggrs1987: 4121, hungarian1972: 4237, kkj: 4123,
  mgi: 4312, montemario: 4265, newzealand1949: 4272, ntf: 4275, osgb1936: 4277, pulkovo1942: 4284,
  rt1990: 4124, sjtsk: 4156, southamerican1969: 4618, tm65: 4299, tm75: 4300, tokyo: 4301,
};

const UTM_ON = /^UTM (\d+)([NS]) on (.*)$/;
const OFFLINE_METHOD =
  /Transverse_Mercator$|Kruger|Conic|(Double|Oblique)_Stereo|Albers|Azimuthal_Equal|Hotine|Krovak|Cassini|Sphere|none/;

function offlineDefinition(crs: string): string | undefined {
  const [, zone, side, base] = UTM_ON.exec(crs) ?? [];
  if (base)
    return TABLE.get(base)?.replace(
      '+proj=longlat',
      `+proj=utm +zone=${zone}${side === 'S' ? ' +south' : ''}`,
    );
  const code = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/.exec(crs)?.[1];
  const listed = TABLE.get(code ? `EPSG:${code}` : crs);
  if (listed || !isPlain(crs) || !OFFLINE_METHOD.test(methodIn(crs))) return listed;
  // The Swiss CH1903+ differs from CH1903 only by its plus.
  const geographic = /D_CH1903\+/.test(crs) ? 4150 : ESRI_DATUMS[datumNameIn(crs)];
  const shift = /\+towgs84=(\S+)/.exec(TABLE.get(`EPSG:${geographic}`) ?? '')?.[1];
  return shift && !crs.includes('TOWGS84') ? crs.replace(/SPHEROID\[[^\]]*\]/, `$&,TOWGS84[${shift}]`) : crs;
}

/** The best that can be done with no PROJ, with a shift that says so. */
export function offlineTransform(crs: string): Transform | undefined {
  const definition = offlineDefinition(crs);
  const isShifted = definition && /towgs84|\+datum=(?!NAD27)/i.test(definition);
  return definition ? transformBy(definition, isShifted ? 'offline' : 'none') : undefined;
}

export const isInFeetOffline = (code = ''): boolean =>
  /\+units=(us-)?ft|\+to_meter=0\.30/.test(TABLE.get(code) ?? '');

/** The first EPSG code, trying WGS 84 and its UTM zones first, that puts a position where `fits` wants it. */
export function crsThatFits(position: XY, fits: (position: LonLat) => boolean): string | undefined {
  const codes = [...TABLE.keys(), ...CERTAIN.keys()];
  const likely = codes.filter((code) => /^EPSG:(4326|3857|32[67]\d\d)$/.test(code));
  return [...likely, ...codes].find((code) => {
    const transform = certainTransform(code) ?? offlineTransform(code);
    return transform && fits(transform.toDegrees(position));
  });
}
