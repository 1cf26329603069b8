import { chained } from '../../geometry/polyline';
import { textFile, XML_HEADER } from '../text';
import type { Source, Written } from './model';

export function gpx({ sorties }: Source): Written {
  const routes = sorties.map((legs, i) => {
    const points = chained(legs.map((leg) => leg.points));
    return `<rte><name>Sortie ${i + 1}</name>\n${points.map(([lon, lat]) => `<rtept lat="${lat.toFixed(9)}" lon="${lon.toFixed(9)}"/>`).join('\n')}</rte>`;
  });
  return {
    notes: [],
    files: [
      textFile(
        'route.gpx',
        `${XML_HEADER}<gpx version="1.1" creator="Spotpath" xmlns="http://www.topografix.com/GPX/1/1">\n${routes.join('\n')}</gpx>\n`,
      ),
    ],
  };
}
