import { parseDbf, parseShp } from 'shpjs';
import { InputError } from '../../model/errors';
import { checkCount, MOST_BYTES_PER_VERTEX } from '../limits';
import { decoded, type NamedBytes } from '../text';
import { featureFrom } from './geojson';
import { type Reader } from './layer';

const viewOf = ({ bytes }: NamedBytes): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function attributes(dbf: NamedBytes, cpg?: NamedBytes): Record<string, unknown>[] {
  const view = new DataView(new Uint8Array(dbf.bytes).buffer);
  if (
    view.getUint16(8, true) + view.getUint32(4, true) * Math.max(1, view.getUint16(10, true)) >
    view.byteLength + 1
  )
    throw new InputError(`${dbf.name} is cut off: copy it again.`);
  const rowCount = view.getUint32(4, true);
  const columnCount = view.getUint16(8, true) / 32 - 1;
  checkCount(dbf.name, rowCount, 'features');
  checkCount(dbf.name, rowCount * columnCount, 'cells');
  if (cpg)
    return parseDbf(
      view,
      decoded(cpg)
        .trim()
        .replace(/^(ANSI )?(125\d)$/i, 'windows-$2')
        .replace(/^8859-?/, 'iso-8859-'),
    );
  const rows = parseDbf(view, 'utf-8');
  return JSON.stringify(rows).includes('\ufffd') ? parseDbf(view, 'windows-1252') : rows;
}

export const read: Reader = (file, beside) => {
  if (file.bytes.length < 100 || viewOf(file).getInt32(0) !== 9994)
    throw new InputError(`${file.name} is not a shapefile: export it again.`);
  if (2 * viewOf(file).getInt32(24) > file.bytes.length)
    throw new InputError(`${file.name} is cut off: copy it again.`);
  checkCount(file.name, file.bytes.length / MOST_BYTES_PER_VERTEX, 'vertices');
  const dbf = beside('.dbf');
  const prj = beside('.prj');
  const rows = dbf ? attributes(dbf, beside('.cpg')) : [];
  const features = parseShp(new Uint8Array(file.bytes).buffer).map((geometry, i) =>
    featureFrom({ geometry, properties: rows[i] }),
  );
  return [
    {
      name: file.name,
      crs: prj && decoded(prj),
      features,
      notes: dbf ? [] : [`${file.name} came without its .dbf, so it has no attributes.`],
    },
  ];
};
