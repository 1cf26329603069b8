import { NO_SPRAY, type GeoPolygon, type Shape, type Zone } from '../../model/job';
import { escaped, textFile, XML_HEADER } from '../text';
import type { Source, Written } from './model';

/** So that the file means the same when it is imported again. */
function extendedData(data: object): string {
  const items = Object.entries(data).map(
    ([name, value]) => `<Data name="${name}"><value>${String(value)}</value></Data>`,
  );
  return items.length > 0 ? `<ExtendedData>${items.join('')}</ExtendedData>` : '';
}

export function kml({ job, settings, sorties }: Source): Written {
  const style = (id: string, colour: string): string =>
    `<Style id="${id}"><LineStyle><color>ff${colour}</color><width>2</width></LineStyle><PolyStyle><color>40${colour}</color></PolyStyle></Style>`;
  const folder = (name: string, marks: string[]): string =>
    `<Folder><name>${name}</name>\n${marks.join('\n')}</Folder>`;
  const mark = (name: string, id: string, geometry: string, data: object = {}): string =>
    `<Placemark><name>${escaped(name)}</name><styleUrl>#${id}</styleUrl>${extendedData(data)}${geometry}</Placemark>`;
  const ring = (points: number[][], i: number): string =>
    `<${i ? 'inner' : 'outer'}BoundaryIs><LinearRing><coordinates>${points.join(' ')}</coordinates></LinearRing></${i ? 'inner' : 'outer'}BoundaryIs>`;
  const area = (rings: GeoPolygon): string => `<Polygon>${rings.map(ring).join('')}</Polygon>`;
  const multi = (parts: string[]): string => `<MultiGeometry>${parts.join('')}</MultiGeometry>`;
  const shapes = (list: Shape[], id: string, data?: object): string =>
    folder(
      id,
      list.map(({ name = id, polygons }) => mark(name, id, multi(polygons.map(area)), data)),
    );
  const zone = ({ name = NO_SPRAY, polygons, lines, points, bufferM, downwindM }: Zone): string =>
    mark(
      name,
      NO_SPRAY,
      multi([
        ...polygons.map(area),
        ...lines.map((line) => `<LineString><coordinates>${line.join(' ')}</coordinates></LineString>`),
        ...points.map((point) => `<Point><coordinates>${point.join()}</coordinates></Point>`),
      ]),
      { role: NO_SPRAY, buffer_m: bufferM, downwind_m: downwindM },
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
    excluded: '999999',
    'no-spray': 'ad8c2b',
    spray: 'c05815',
    dry: '00a5ff',
  }).map((entry) => style(...entry));
  const excluded = job.patches.filter((patch) => patch.excluded);
  const body = [
    ...styles,
    shapes(job.fields, 'field'),
    shapes(job.obstacles, 'obstacle'),
    shapes(
      job.patches.filter((patch) => !patch.excluded),
      'patch',
    ),
    ...(excluded.length > 0 ? [shapes(excluded, 'excluded', { role: 'patch', excluded: true })] : []),
    ...(job.noSpray?.length ? [folder(NO_SPRAY, job.noSpray.map(zone))] : []),
    ...flights,
  ].join('\n');
  return {
    notes: [],
    files: [
      textFile(
        'route.kml',
        `${XML_HEADER}<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${escaped(job.name ?? 'Route')}</name>\n${body}</Document></kml>\n`,
      ),
    ],
  };
}
