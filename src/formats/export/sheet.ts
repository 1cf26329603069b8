/** A job sheet to print. */
import { litresFor, measureFlight, totalOf } from '../../flight/figures';
import type { Point } from '../../geometry/point';
import { boxOf, regionArea, type Region } from '../../geometry/polygon';
import { amount, words, type Words } from '../../model/message';
import type { FlightFigures } from '../../model/plan';
import type { Route } from '../../model/route';
import { appliesTo, SETTING_KEYS, SETTINGS, type Settings, type SettingSpec } from '../../model/settings';
import type { Site } from '../../planner/site/context';
import { escaped, textFile } from '../text';
import { formatsIn, minutes, percent } from '../units';
import { heightNote, NEVER_FLOWN, type Source, type Written } from './model';
import { sheetSections } from './record';

const MOST_WARNINGS = 40;
const STYLE = `body{font:13px system-ui;max-width:720px;margin:auto}h2{font-size:15px}
svg{width:100%;height:380px}path{vector-effect:non-scaling-stroke}
table{width:100%;border-collapse:collapse;break-inside:avoid}td{border-bottom:1px solid #999;padding:5px}
.sorties tr:is(:first-child,:last-child){font-weight:600}.settings{columns:3}.record td{padding-top:16px}`;

function mapOf(site: Site, route: Route): string {
  const line = (points: Point[]): string =>
    `M${points.map(({ x, y }) => `${x.toFixed(1)} ${(-y).toFixed(1)}`).join(' ')}`;
  const area = (region: Region, fill: string): string =>
    `<path d="${region
      .flat()
      .map((ring) => `${line(ring)}Z`)
      .join('')}" fill="${fill}" stroke="#555"/>`;
  const legs = (spray: boolean, look: string): string =>
    `<path d="${route.flatMap((leg) => (leg.spray === spray ? line(leg.points) : [])).join('')}" fill="none" ${look}/>`;
  const { minX, minY, maxX, maxY } = boxOf([site.entrance, ...site.contour.flat(2)], 5);
  return [
    `<svg viewBox="${minX} ${-maxY} ${maxX - minX} ${maxY - minY}">`,
    area(site.contour, '#fffdf2'),
    area(site.obstacles, '#999'),
    area(site.weeds, '#9ed27a'),
    legs(true, 'stroke="#1558c0"'),
    legs(false, 'stroke="#222" stroke-dasharray="4 3"'),
    `<path d="${line([site.entrance])}h0" stroke="#000" stroke-width="12" stroke-linecap="round"/></svg>`,
  ].join('');
}

/** The everyday settings, and the advanced ones that were changed. */
function settingLines(settings: Settings): Words[] {
  return SETTING_KEYS.filter((key) => appliesTo(key, settings.method)).flatMap((key): Words[] => {
    const spec: SettingSpec = SETTINGS[key];
    const value: Settings[typeof key] = settings[key];
    if (spec.group === 'advanced' && JSON.stringify(spec.default) === JSON.stringify(value)) return [];
    if (value === null) return [`${spec.label}: ${'blank' in spec ? spec.blank : 'none'}`];
    if (typeof value === 'object' && 'fromDeg' in value)
      return [words`${spec.label}: ${amount(value.speedMps, 'm/s')} from ${value.fromDeg}°`];
    if (typeof value === 'number' && 'unit' in spec)
      return [words`${spec.label}: ${amount(Number(value.toPrecision(10)), spec.unit)}`];
    return [`${spec.label}: ${String(value)}`];
  });
}

const table = (kind: string, rows: string[][]): string =>
  `<table class="${kind}">${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${escaped(cell)}</td>`).join('')}</tr>`).join('')}</table>`;

export function sheet(source: Source): Written {
  const { job, settings, site, legs, sorties, warnings, options } = source;
  const { quantity, metres, areaText, say } = formatsIn(() => options.units ?? 'metric');
  const routes = sorties.map((flight) =>
    flight.map((leg) => ({ ...leg, points: leg.points.map(site.plane.toMetres) })),
  );
  const figures = routes.map((route) => measureFlight(route, settings));
  const total = totalOf(figures);
  const fieldM2 = regionArea(site.ground);
  const cells = ({ litres, timeS, windTimeS, lengthM }: FlightFigures): string[] => [
    quantity(litres, 'L', 2),
    minutes(windTimeS ?? timeS),
    metres(lengthM),
  ];
  const cautions = [
    NEVER_FLOWN,
    ...heightNote(legs),
    ...warnings.slice(0, MOST_WARNINGS).map(({ message, words }) => say(words ?? message)),
    ...(warnings.length > MOST_WARNINGS
      ? [`The plan file has ${warnings.length - MOST_WARNINGS} more.`]
      : []),
  ];
  const title = escaped(job.name ?? 'Spray job');
  const html = [
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style>`,
    `<h1>${title}</h1>${mapOf(site, routes.flat())}`,
    `<p>North is up, the dot is the entrance, and dry legs are dashed. The field is ${areaText(fieldM2)};`,
    `spraying all of it would take ${quantity(litresFor(fieldM2, settings), 'L', 1)}, and this plan takes`,
    `${percent(total.litres / litresFor(fieldM2, settings))} of that.</p>`,
    `<h2>Settings</h2><p class="settings">${settingLines(settings)
      .map((line) => escaped(say(line)))
      .join('<br>')}</p>`,
    '<h2>Sorties</h2>',
    table('sorties', [
      ['Sortie', 'Drone', 'Spray', settings.wind ? 'Flight time in the wind' : 'Flight time', 'Length'],
      ...figures.map((flight, i) => [String(i + 1), String(sorties[i][0].drone ?? 1), ...cells(flight)]),
      ['Total', '', ...cells(total)],
    ]),
    `<h2>Warnings</h2>${table(
      'warnings',
      cautions.map((caution) => [caution]),
    )}`,
    `${sheetSections(source)}</html>`,
  ];
  return { notes: [], files: [textFile('job-sheet.html', html.join('\n'))] };
}
