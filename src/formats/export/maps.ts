/** The route for looking at: KML, GPX and a table of legs. */
import Papa from 'papaparse';
import type { Shape } from '../../planner/job';
import { escaped, textFile } from '../text';
import { type Exported, type Source } from './model';

const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function kml({ job, settings, sorties }: Source): Exported {
  const style = (id: string, colour: string): string =>
    `<Style id="${id}"><LineStyle><color>ff${colour}</color><width>2</width></LineStyle><PolyStyle><color>40${colour}</color></PolyStyle></Style>`;
  const folder = (name: string, marks: string[]): string =>
    `<Folder><name>${name}</name>\n${marks.join('\n')}</Folder>`;
  const mark = (name: string, id: string, geometry: string): string =>
    `<Placemark><name>${escaped(name)}</name><styleUrl>#${id}</styleUrl>${geometry}</Placemark>`;
  const ring = (points: number[][], i: number): string =>
    `<${i ? 'inner' : 'outer'}BoundaryIs><LinearRing><coordinates>${points.join(' ')}</coordinates></LinearRing></${i ? 'inner' : 'outer'}BoundaryIs>`;
  const shapes = (list: Shape[], id: string): string =>
    folder(
      id,
      list.map(({ name = id, polygons }) =>
        mark(
          name,
          id,
          `<MultiGeometry>${polygons.map((rings) => `<Polygon>${rings.map(ring).join('')}</Polygon>`).join('')}</MultiGeometry>`,
        ),
      ),
    );
  const flights = sorties.map((legs, i) =>
    folder(
      `Sortie ${i + 1}`,
      legs.map(({ kind, spray, lengthM, points }) =>
        mark(
          `${kind}, ${lengthM.toFixed(1)} m`,
          spray ? 'spray' : 'dry',
          `<LineString><altitudeMode>relativeToGround</altitudeMode><coordinates>${points.map((at) => [...at, settings.altitudeM].join()).join(' ')}</coordinates></LineString>`,
        ),
      ),
    ),
  );
  const styles = Object.entries({
    field: 'ffffff',
    obstacle: '0000ff',
    patch: '00c000',
    spray: 'c05815',
    dry: '00a5ff',
  }).map((entry) => style(...entry));
  const body = [
    ...styles,
    shapes(job.fields, 'field'),
    shapes(job.obstacles, 'obstacle'),
    shapes(job.patches, 'patch'),
    ...flights,
  ].join('\n');
  return {
    notes: [],
    files: [
      textFile(
        'route.kml',
        `${XML}<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${escaped(job.name ?? 'Route')}</name>\n${body}</Document></kml>\n`,
      ),
    ],
  };
}

export function gpx({ sorties }: Source): Exported {
  const routes = sorties.map((legs, i) => {
    const points = [legs[0].points[0], ...legs.flatMap((leg) => leg.points.slice(1))];
    return `<rte><name>Sortie ${i + 1}</name>\n${points.map(([lon, lat]) => `<rtept lat="${lat.toFixed(9)}" lon="${lon.toFixed(9)}"/>`).join('\n')}</rte>`;
  });
  return {
    notes: [],
    files: [
      textFile(
        'route.gpx',
        `${XML}<gpx version="1.1" creator="Spotpath" xmlns="http://www.topografix.com/GPX/1/1">\n${routes.join('\n')}</gpx>\n`,
      ),
    ],
  };
}

export function csv({ legs, site }: Source): Exported {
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
