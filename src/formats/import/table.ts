/** Rows of text, from a CSV or a sheet, as features. */
import { InputError } from '../../model/errors';
import { angleOf, halvesOf } from './angles';
import { emptyFeature, wordsIn, type Feature, type Layer, type XY } from './layer';
import { bySystem } from './table-systems';
import { LOOKS_LIKE_WKT, sridIn, wktFeature } from './wkt';

export const TITLE_ROWS = 30;

/** Words that may stand beside an axis's name. */
const FILLER =
  /^(gps|gnss|rtk|exif|decimal|dec|dd|dms|ddm|dm|deg|degree|degrees|grad|wgs|84|4326|epsg|point|pt|pos|position|location|loc|geo|coord|coords|coordinate|coordinates|coordenada|koordinate|utm|m|metres|meters|ft|feet|centroid|center|centre|map|weed|plant|of|in|the|wert|value)$/;
const LON =
  /^(gps|decimal)?(lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad|lengtegraad|долгота|经度|経度)(deg|degrees|dd|wgs)?$/;
const LAT =
  /^(gps|decimal)?(lat|latitude|latitud|latitudine|breite|breitengrad|breedtegraad|широта|纬度|緯度)(deg|degrees|dd|wgs)?$/;
const EAST = /^(point|utm)?(x|e|east|easting|eastings|rechtswert|ostwert|este|leste)(coord|coordinate|m)?$/;
const NORTH = /^(point|utm)?(y|n|north|northing|northings|hochwert|nordwert|norte)(coord|coordinate|m)?$/;
/** A column with one of these beside an axis's name is about the position, and is not it. */
const ABOUT =
  /^(ref|dir|direction|hem|hemi|hemisphere|err|error|sd|std|sigma|accuracy|min|minutes|sec|seconds|max|band|zone)$/;
const HEMISPHERE = /^(ref|dir|direction|hem|hemi|hemisphere|ns|ew)$/;
const PAIR =
  /^(latlon|latlong|latlng|latitudelongitude|lonlat|lnglat|longlat|coordinates|coords|gps|location|position|geopoint)$/;

interface Layout {
  /** The columns that make the position, and so are not attributes. */
  used: number[];
  /** Undefined if the cells are no position. */
  featureIn: (row: string[]) => Feature | undefined;
}

function axisColumn(names: string[][], pattern: RegExp, isLoose: boolean): number {
  return names.findIndex((words) => {
    const rest = words.filter((word) => !FILLER.test(word));
    if (pattern.test(rest.join('')) || pattern.test(words.join(''))) return true;
    const other = pattern === LON ? LAT : LON;
    return (
      isLoose &&
      rest.some((word) => pattern.test(word)) &&
      !rest.some((word) => ABOUT.test(word) || other.test(word))
    );
  });
}

const cellIn = (row: string[], column: number): string => row[column]?.trim() ?? '';

function pointOf(cells: string[]): Feature | undefined {
  const [x, y] = cells.map(angleOf);
  if (!Number.isFinite(x.degrees + y.degrees) || (x.axis && x.axis === y.axis)) return undefined;
  const point: XY = x.axis === 'lat' || y.axis === 'lon' ? [y.degrees, x.degrees] : [x.degrees, y.degrees];
  return { ...emptyFeature(), points: [point] };
}

/** An axis may go on in further columns: minutes, seconds, and the hemisphere's letter. */
function axisCells(names: string[][], rows: string[][], column: number, pattern: RegExp, letters: RegExp) {
  const of = (part: RegExp): number =>
    names.findIndex(
      (words) => words.some((word) => pattern.test(word)) && words.some((word) => part.test(word)),
    );
  const holdsLetters = (i: number): boolean =>
    rows.some((row) => letters.test(cellIn(row, i))) &&
    rows.every((row) => !cellIn(row, i) || letters.test(cellIn(row, i)));
  const isWhole = rows.every((row) => !/[.,]\d*[1-9]/.test(cellIn(row, column)));
  const parts = isWhole ? [of(/^(min|minutes)$/), of(/^(sec|seconds)$/)].filter((i) => i >= 0) : [];
  const letter = names.findIndex(
    (words, i) =>
      [words.join(''), ...words].some((word) => HEMISPHERE.test(word)) &&
      !/^(dir|direction)$/.test(words.join('')) &&
      holdsLetters(i),
  );
  // A heading such as "Longitude (W)" gives the letter once for all.
  const [inHeading = ''] = names[column].filter((word) => letters.test(word) && /^[sw]/.test(word));
  const used = [column, ...parts, ...(letter >= 0 ? [letter] : [])];
  const textIn = (row: string[]): string =>
    [
      ...[column, ...parts].map((i) => cellIn(row, i)),
      (cellIn(row, letter) || inHeading).slice(0, 1).toUpperCase(),
    ]
      .join(' ')
      .trim();
  return { used, textIn };
}

function axesLayout(names: string[][], rows: string[][]): Layout | undefined {
  // Degrees first: a table may have both.
  for (const [east, north, isLoose] of [
    [LON, LAT, false],
    [EAST, NORTH, false],
    [LON, LAT, true],
  ] as const) {
    const x = axisColumn(names, east, isLoose);
    const y = axisColumn(names, north, isLoose);
    if (x < 0 || y < 0 || x === y) continue;
    if (east === EAST) return { used: [x, y], featureIn: (row) => pointOf([cellIn(row, x), cellIn(row, y)]) };
    const axes = [
      axisCells(names, rows, x, LON, /^(e|w|east|west)$/i),
      axisCells(names, rows, y, LAT, /^(n|s|north|south)$/i),
    ];
    return {
      used: axes.flatMap(({ used }) => used),
      featureIn: (row) => pointOf(axes.map(({ textIn }) => textIn(row))),
    };
  }
  return undefined;
}

function pairLayout(names: string[][], rows: string[][]): Layout | undefined {
  const featureIn = (row: string[], column: number): Feature | undefined => {
    const halves = halvesOf(cellIn(row, column));
    return pointOf(/^l(on|ng)/.test(names[column][0]) ? halves : halves.toReversed());
  };
  const column = names.findIndex(
    (words, i) =>
      PAIR.test(words.join('')) && rows.some((row) => /\d[.°]/.test(cellIn(row, i)) && featureIn(row, i)),
  );
  return column < 0 ? undefined : { used: [column], featureIn: (row) => featureIn(row, column) };
}

/** By what the cells hold: a column named Shape often says only "Point". */
function wktLayout(names: string[][], rows: string[][]): Layout | undefined {
  const column = names.findIndex(
    (words, i) =>
      /wkt|geo|shape|polygon|boundary|outline|location/.test(words.join('')) &&
      rows.some((row) => LOOKS_LIKE_WKT.test(cellIn(row, i))),
  );
  if (column < 0) return undefined;
  const isGeometry = (cell: string): boolean => LOOKS_LIKE_WKT.test(cell) || /EMPTY$/i.test(cell);
  return {
    used: [column],
    featureIn: (row) => (isGeometry(cellIn(row, column)) ? wktFeature(cellIn(row, column)) : undefined),
  };
}

const SAMPLE_ROWS = 200;

/** The header is the first row that names a position. */
export function headerOf(rows: string[][]): (Layout & { top: number }) | undefined {
  for (const [top, header] of rows.slice(0, TITLE_ROWS).entries()) {
    if (header.some((cell) => LOOKS_LIKE_WKT.test(cell))) break;
    const names = header.map((name) => wordsIn(name.slice(0, 100)));
    const sample = rows.slice(top + 1, top + SAMPLE_ROWS);
    const layout = wktLayout(names, sample) ?? axesLayout(names, sample) ?? pairLayout(names, sample);
    // A title may well speak of latitude and longitude.
    const isTitle =
      layout &&
      sample.length > 0 &&
      headerOf(sample.slice(0, 4))?.top !== undefined &&
      !layout.featureIn(sample[0]);
    if (layout && !isTitle) return { ...layout, top };
  }
  return undefined;
}

export const noPositions = (name: string): string =>
  `${name} has no columns for a position: name them longitude and latitude, x and y, or wkt.`;

/** Undefined if no columns give a position. A stated `crs` beats a zone column. */
export function tableLayers(rows: string[][], name: string, crs?: string): Layer[] | undefined {
  const layout = headerOf(rows);
  if (!layout) return undefined;
  const { top, used, featureIn } = layout;
  const header = rows[top].map((cell) => cell.trim());
  const unplaced: number[] = [];
  const features = rows.flatMap((row, i): Feature[] => {
    if (
      i <= top ||
      row.every((cell) => !cell.trim()) ||
      used.every((column) => cellIn(row, column) === header[column])
    )
      return [];
    const feature = featureIn(row);
    // "#3" may be a label, so only a row with no position is a comment.
    if (!feature && (row[0].trim().startsWith('#') || used.every((column) => !cellIn(row, column)))) {
      unplaced.push(i + 1);
      return [];
    }
    if (row.slice(header.length).some((cell) => cell.trim()))
      throw new InputError(
        `Row ${i + 1} of ${name} has more cells than the header: put quotes round values that hold the separator.`,
      );
    if (!feature)
      throw new InputError(
        `Row ${i + 1} of ${name} has "${used
          .map((column) => cellIn(row, column))
          .join('", "')
          .slice(
            0,
            60,
          )}" for its position: give two decimal numbers, or degrees, minutes and seconds, or remove the row.`,
      );
    const attributes = header.flatMap((key, column) =>
      used.includes(column) || !key ? [] : [[key, cellIn(row, column)]],
    );
    return [{ ...feature, properties: Object.fromEntries(attributes) as Feature['properties'] }];
  });
  const more = unplaced.length > 1 ? `, like ${unplaced.length - 1} more,` : '';
  const notes =
    unplaced.length > 0 ? [`Row ${unplaced[0]} of ${name}${more} has no position, and was left out.`] : [];
  const stated = crs ?? sridIn(cellIn(rows[top + 1] ?? [], used[0]));
  const layer = { name, crs: stated, features, notes };
  return stated ? [layer] : bySystem(layer, header);
}
