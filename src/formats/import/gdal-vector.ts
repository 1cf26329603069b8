/** Vector formats and spreadsheets that only GDAL reads. */
import type { GdalModule } from 'gdal3.js/build/package/gdal3WebAssembly.js';
import { sum } from '../../geometry/math';
import { InputError } from '../../model/errors';
import { featuresIn, membersOf, parseJson } from '../geojson';
import { checkCount, checkVertexBytes } from '../limits';
import { checkTextSize, decoded, type NamedBytes } from '../text';
import { call, handOver, infoOf, loadGdal, openDataset, translated, withSideFiles } from './gdal';
import { placeable } from './geokeys';
import { featureFrom } from './geometry';
import { NotAMap, textOf, type Layer, type Reader } from './layer';
import { noPositions, tableLayers } from './table';
import { checkXml } from './xml';
import { entriesOf } from './zip';

const SHEETS = ['XLSX', 'ODS'];
const DRIVERS = ['ESRI Shapefile', 'GPKG', 'FlatGeobuf', 'GML', 'ESRIJSON', 'TopoJSON', 'MapInfo File'];
const SIDE_ENDINGS = ['.shx', '.dbf', '.prj', '.cpg', '.xsd', '.dat', '.map', '.id', '.mid'];

interface LayerInfo {
  name: string;
  featureCount: number;
  fields: { name: string }[];
  geometryFields: { coordinateSystem?: { wkt: string } }[];
}

/** The features of each layer, in the file's own coordinates and with curves made of short lines. */
function eachLayer(gdal: GdalModule, files: NamedBytes[], name: string, drivers: string[]) {
  const dataset = openDataset(gdal, handOver(gdal, files), drivers);
  try {
    const { layers } = infoOf<{ layers: LayerInfo[] }>(gdal, 'GDALVectorInfo', dataset, ['-noextent']);
    checkCount(
      name,
      sum(layers, (layer) => layer.featureCount),
      'features',
    );
    checkCount(
      name,
      sum(layers, (layer) => layer.featureCount * layer.fields.length),
      'cells',
    );
    return layers.map((layer) => {
      const words = [
        '-f',
        'GeoJSON',
        '-nlt',
        'CONVERT_TO_LINEAR',
        '-dim',
        'XY',
        '-a_srs',
        'None',
        layer.name,
      ];
      const text = new TextDecoder().decode(translated(gdal, 'GDALVectorTranslate', dataset, words));
      return {
        name: layers.length > 1 ? `${name} / ${layer.name}` : name,
        crs: placeable(layer.geometryFields.at(0)?.coordinateSystem?.wkt),
        columns: layer.fields.map((field) => field.name),
        hasGeometry: layer.geometryFields.length > 0,
        features: featuresIn(parseJson(text, name)) as unknown[],
      };
    });
  } finally {
    call(gdal, 'GDALClose', dataset);
  }
}

function numbersIn(text: string): number {
  let count = 0;
  for (const end = /\d[\s,<]/g; end.test(text);) count++;
  return count;
}

export const read: Reader = async (file, beside) => {
  let { bytes } = file;
  if (/\.(gml|xml)$/i.test(file.name)) {
    const text = decoded(file);
    checkXml(text, file.name);
    checkCount(file.name, numbersIn(text) / 2, 'vertices');
    // GDAL's parser knows few code pages.
    bytes = new TextEncoder().encode(text.replace(/^\s*<\?xml[^>]*>/, '').trim());
  } else checkVertexBytes(file.name, bytes.length);
  const files = withSideFiles({ ...file, bytes }, beside, SIDE_ENDINGS);
  return eachLayer(await loadGdal(file.name), files, file.name, DRIVERS)
    .filter((layer) => layer.hasGeometry)
    .map(({ name, crs, features }) => ({ name, crs, features: features.map(featureFrom) }));
};

/** Each sheet that has columns for a position is a layer. */
export const readSheets: Reader = async (file, beside) => {
  if (file.bytes[0] !== 0x50)
    throw new InputError(`${file.name} is locked, or is not a workbook: save it as .xlsx with no password.`);
  checkTextSize(
    file.name,
    sum(entriesOf(file), (entry) => entry.originalSize),
  );
  const sheets = eachLayer(await loadGdal(file.name), withSideFiles(file, beside, []), file.name, SHEETS);
  const layers: Layer[] = [];
  const passed: string[] = [];
  for (const { name, columns, features } of sheets) {
    // GDAL omits empty cells, so only a cell's name tells its column.
    const rows = features.map((row) => {
      const cells = membersOf(membersOf(row).properties);
      return columns.map((column) => textOf(cells[column]));
    });
    const found = tableLayers(rows, name);
    if (found) layers.push(...found);
    else if (rows.length > 0) passed.push(`${name} has no columns for a position, and was left out.`);
  }
  if (layers.length === 0) throw new NotAMap(noPositions(file.name));
  layers[0].notes = [...(layers[0].notes ?? []), ...passed];
  return layers;
};
