/** A job sheet to print. */
import type { Point } from '../../geometry/point';
import { boxOf, type Region } from '../../geometry/polygon';
import { measureFlight, totalOf } from '../../planner/measure/flight';
import type { FlightFigures } from '../../planner/plan';
import { appliesTo, SETTING_KEYS, SETTINGS, type SettingSpec } from '../../planner/settings';
import { escaped, textFile, type Exported, type Source } from './model';

const RECORD = [
  'Date and time',
  'Pilot',
  'Product and dose',
  'Water volume',
  'Wind, temperature',
  'Signature',
];
const STYLE =
  'body{font:13px system-ui;max-width:720px;margin:auto}svg{width:100%;height:380px}path{vector-effect:non-scaling-stroke}table{width:100%;border-collapse:collapse}td{border-bottom:1px solid #999;padding:5px}h2{font-size:15px}';

export function sheet({ job, settings, site, sorties, warnings }: Source): Exported {
  const routes = sorties.map((legs) =>
    legs.map((leg) => ({ ...leg, points: leg.points.map(site.plane.toMetres) })),
  );
  const line = (points: Point[]): string =>
    `M${points.map(({ x, y }) => `${x.toFixed(1)} ${(-y).toFixed(1)}`).join(' ')}`;
  const area = (region: Region, fill: string): string =>
    `<path d="${region
      .flat()
      .map((ring) => `${line(ring)}Z`)
      .join('')}" fill="${fill}" stroke="#555"/>`;
  const legs = (spray: boolean): string =>
    routes
      .flat()
      .filter((leg) => leg.spray === spray)
      .map((leg) => line(leg.points))
      .join('');
  const { minX, minY, maxX, maxY } = boxOf([site.entrance, ...site.contour.flat(2)], 5);
  const map = `<svg viewBox="${minX} ${-maxY} ${maxX - minX} ${maxY - minY}">${area(site.contour, '#fffdf2')}${area(site.obstacles, '#999')}${area(site.weeds, '#9ed27a')}<g fill="none"><path d="${legs(true)}" stroke="#1558c0"/><path d="${legs(false)}" stroke="#222" stroke-dasharray="4 3"/></g><path d="${line([site.entrance])}h0" stroke="#000" stroke-width="12" stroke-linecap="round"/></svg>`;
  const table = (rows: string[][]): string =>
    `<table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${escaped(cell)}</td>`).join('')}</tr>`).join('')}</table>`;
  const figures = routes.map((route) => measureFlight(route, settings));
  const row = (name: string, { litres, timeS, lengthM }: FlightFigures): string[] => [
    name,
    `${litres.toFixed(2)} L`,
    `${(timeS / 60).toFixed(1)} min`,
    `${lengthM.toFixed(0)} m`,
  ];
  const chosen = SETTING_KEYS.filter(
    (key) => appliesTo(key, settings.method) && settings[key] !== null,
  ).flatMap((key) => {
    const spec: SettingSpec = SETTINGS[key];
    const text = JSON.stringify(settings[key]).replaceAll('"', '');
    return spec.group === 'advanced' && JSON.stringify(spec.default) === JSON.stringify(settings[key])
      ? []
      : `${spec.label}: ${text} ${'unit' in spec ? spec.unit : ''}`.trim();
  });
  const title = escaped(job.name ?? 'Spray job');
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style><h1>${title}</h1>${map}<p>North is up; the dot is the entrance. ${escaped(chosen.join('; '))}.</p>
<h2>Sorties</h2>${table([...figures.map((flight, i) => row(`Sortie ${i + 1}`, flight)), row('Total to mix', totalOf(figures))])}
<h2>Warnings</h2>${table(warnings.length > 0 ? warnings.map(({ message }) => [message]) : [['None']])}<h2>Spray record</h2>${table(RECORD.map((name) => [name]))}</html>`;
  return { notes: [], files: [textFile('job-sheet.html', html)] };
}
