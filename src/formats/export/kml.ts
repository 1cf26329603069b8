import type { Shape } from '../../model/job';
import { escaped, textFile, XML_HEADER } from '../text';
import type { Source, Written } from './model';

export function kml({ job, settings, sorties }: Source): Written {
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
        `${XML_HEADER}<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${escaped(job.name ?? 'Route')}</name>\n${body}</Document></kml>\n`,
      ),
    ],
  };
}
