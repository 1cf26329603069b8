/** Small map files of our own making. */
import { strToU8, zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';

export const square = (x, y, sideM) => [
  [x, y],
  [x, y + sideM],
  [x + sideM, y + sideM],
  [x + sideM, y],
  [x, y],
];

const UTM_32_PRJ =
  'PROJCS["WGS_1984_UTM_Zone_32N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

/** As ArcGIS writes it, with no code and no datum shift. */
export const GREEK_PRJ =
  'PROJCS["Greek_Grid",GEOGCS["GCS_GGRS_1987",DATUM["D_GGRS_1987",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",24.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

function shapeRecord(rings) {
  const corners = rings.flat();
  const record = Buffer.alloc(52 + 4 * rings.length + 16 * corners.length);
  record.writeInt32BE((record.length - 8) / 2, 4);
  [5, ...Array(8).fill(0), rings.length, corners.length].forEach((value, i) =>
    record.writeInt32LE(value, 8 + 4 * i),
  );
  rings.forEach((_, i) => record.writeInt32LE(rings.slice(0, i).flat().length, 52 + 4 * i));
  corners.flat().forEach((value, i) => record.writeDoubleLE(value, 52 + 4 * rings.length + 8 * i));
  return record;
}

function withHeader(parts) {
  const file = Buffer.concat([Buffer.alloc(100), ...parts]);
  file.writeInt32BE(9994, 0);
  file.writeInt32BE(file.length / 2, 24);
  file.writeInt32LE(1000, 28);
  file.writeInt32LE(5, 32);
  return file;
}

/** One column of text. Each character of a value is a byte, so that any code page can be written. */
function dbfOf(column, records, language) {
  const header = Buffer.alloc(65);
  header.set([3, 0, 0, 0]);
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(65, 8);
  header.writeUInt16LE(21, 10);
  header[29] = language;
  header.write(column, 32);
  header.set([67, 0, 0, 0, 0, 20], 43);
  header[64] = 13;
  const rows = records.map(({ value = '', isDeleted }) => (isDeleted ? '*' : ' ') + String(value).padEnd(20));
  return Buffer.concat([header, Buffer.from(rows.join(''), 'latin1')]);
}

/** Each record has `rings`, and may have a `value`, be `isDeleted`, or be `isStale`: in the .shp but not its index. */
export function shapefile(stem, records, { prj = UTM_32_PRJ, column = 'name', language = 0 } = {}) {
  const shapes = records.map(({ rings }) => shapeRecord(rings));
  let offset = 100;
  const index = shapes.flatMap((shape, i) => {
    const entry = Buffer.alloc(8);
    entry.writeInt32BE(offset / 2, 0);
    entry.writeInt32BE((shape.length - 8) / 2, 4);
    offset += shape.length;
    return records[i].isStale ? [] : [entry];
  });
  return {
    [`${stem}.shp`]: withHeader(shapes),
    [`${stem}.shx`]: withHeader(index),
    [`${stem}.dbf`]: dbfOf(
      column,
      records.filter(({ isStale }) => !isStale),
      language,
    ),
    [`${stem}.prj`]: strToU8(prj),
  };
}

/** With the mixed letter case and the litter of a real one, and no index or attributes. */
export const zippedShapefile = (ring, prj = UTM_32_PRJ) =>
  zipSync({
    'deep/Plot.SHP': withHeader([shapeRecord([ring])]),
    'deep/plot.prj': strToU8(prj),
    '__MACOSX/deep/._Plot.SHP': strToU8('litter'),
  });

/** An Excel workbook, from each sheet's name to its rows. */
export function workbook(sheets) {
  const office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value, at) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, 'ABCDEF'[j] + (i + 1))).join('')}</row>`;
  const each = (part) =>
    Object.keys(sheets)
      .map((name, i) => part(i + 1, name))
      .join('');
  const files = {
    '[Content_Types].xml':
      '<Types><Override PartName="/xl/worksheets/sheet1.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>',
    'xl/workbook.xml': `<workbook xmlns:r="${office}"><sheets>${each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="rId${n}" Type="${office}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}

/** 200 by 200 pixels of 10 cm, in UTM zone 32. */
function geoTiff(values, westM, northM) {
  const tags = {
    width: 200,
    height: 200,
    ModelPixelScale: [0.1, 0.1, 0],
    ModelTiepoint: [0, 0, 0, westM, northM, 0],
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: 32632,
  };
  return new Uint8Array(writeArrayBuffer(values, tags));
}

/** Crop is 1, and weed is 2 in a block of 6 m and in one lone pixel. */
export const classMap = (westM, northM) =>
  geoTiff(
    new Uint8Array(200 * 200).map((_, i) => ((i % 200 < 60 && i < 200 * 60) || i === 30_150 ? 2 : 1)),
    westM,
    northM,
  );

export const photo = (westM, northM) =>
  geoTiff(
    new Uint8Array(3 * 200 * 200).map((_, i) => [90, 140, 60][i % 3]),
    westM,
    northM,
  );
