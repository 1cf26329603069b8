import Papa from 'papaparse';
import { textFile } from '../text';
import type { Source, Written } from './model';

/** The mark at its start makes spreadsheets read it as UTF-8, and a name that looks like a formula stays text. */
export function csv({ legs, site }: Source): Written {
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
  }));
  return {
    notes: [],
    files: [textFile('legs.csv', `\ufeff${Papa.unparse(rows, { escapeFormulae: /^[=+\-@\t\r]/ })}`)],
  };
}
