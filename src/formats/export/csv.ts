import Papa from 'papaparse';
import { patchNames } from '../../model/names';
import { textFile, type NamedBytes } from '../text';
import type { Source, Written } from './model';

/** The mark at its start makes spreadsheets read it as UTF-8, and text that looks like a formula stays text. */
export const csvFile = (name: string, rows: object[]): NamedBytes =>
  textFile(name, `\ufeff${Papa.unparse(rows, { escapeFormulae: /^[=+\-@\t\r]/ })}`);

export function csv({ legs, site }: Source): Written {
  const names = patchNames(site.patches);
  let totalM = 0;
  const rows = legs.map(({ sortie, drone = 1, kind, spray, patch, lengthM, points }, i) => ({
    leg: i + 1,
    sortie,
    drone,
    kind,
    spray: spray ? 'on' : 'off',
    patch,
    patch_name: site.patches[(patch ?? 0) - 1]?.name,
    length_m: Number(lengthM.toFixed(2)),
    total_m: Number((totalM += lengthM).toFixed(2)),
    start_lon: points[0][0],
    start_lat: points[0][1],
    patch_on_map: names[(patch ?? 0) - 1],
  }));
  return {
    notes: [],
    files: [csvFile('legs.csv', rows)],
  };
}
