/** Job sheets to print: one for a route, and one for an Agras, which takes none. */
import { litresFor, totalOf } from '../../flight/figures';
import { sum } from '../../geometry/math';
import type { Point } from '../../geometry/point';
import { boxOf, regionArea } from '../../geometry/polygon';
import { sortieColour } from '../../model/colours';
import { areaM2Of } from '../../model/job';
import { amount, words, type Words } from '../../model/message';
import { patchNames } from '../../model/names';
import type { FlightFigures } from '../../model/plan';
import type { Route } from '../../model/route';
import {
  appliesTo,
  SETTING_KEYS,
  SETTINGS,
  type SettingKey,
  type Settings,
  type SettingSpec,
} from '../../model/settings';
import { flightFigures } from '../../planner/finish/rehearser';
import { escaped, textFile } from '../text';
import { formatsIn, minutes } from '../units';
import { heightNote, NEVER_FLOWN, type Source, type Written } from './model';
import { AGRAS_NOTES, agrasCells, agrasFigures } from './prescription/agras-figures';
import { treatedM2 } from './record';
import { sheetMap } from './sheet-map';
import { sheetSections } from './sheet-record';

const MOST_WARNINGS = 40;
const MOST_NAMES = 30;
const AGRAS_SETTINGS: SettingKey[] = ['widthM', 'speedMps', 'rateLPerHa', 'altitudeM', 'tankL', 'growM'];
const ALWAYS_LISTED: SettingKey[] = ['method', 'autopilot', 'widthM', 'speedMps', 'rateLPerHa', 'altitudeM'];
const STYLE = `body{font:13px/1.4 system-ui,sans-serif;color:#191c20;max-width:720px;margin:24px auto;padding:0 12px;print-color-adjust:exact}
h1{font-size:22px;margin:0 0 12px;overflow-wrap:anywhere}h2{font-size:15px;margin:22px 0 6px;break-after:avoid}small,dt{color:#59616b;font-size:12px}
svg{display:block;border:1px solid #c5c9cf;border-radius:6px;margin-bottom:4px}text{paint-order:stroke;stroke:#fff;stroke-width:2.5px;stroke-linejoin:round}
dl{display:grid;grid-template-columns:repeat(auto-fill,minmax(165px,1fr));gap:10px 12px}dd{margin:0;font-weight:600}ul{margin:0;padding-left:18px}
table{width:100%;border-collapse:collapse}tr{break-inside:avoid}td{border-bottom:1px solid #c5c9cf;padding:5px 8px 5px 0;vertical-align:top}
.sorties td:not(:last-child){white-space:nowrap}.sorties tr:is(:first-child,:last-child),.mix tr:first-child{font-weight:600}
i{display:inline-block;width:18px;height:4px;margin:0 6px 2px 0}.settings{columns:3;margin:0}.record td{padding-top:14px}.record td:first-child{width:30%}`;

const formatsOf = ({ options }: Source) => formatsIn(() => options.units ?? 'metric');

/** The drone's own figures, and whatever else was changed. */
function settingLines(settings: Settings, keys: SettingKey[]): Words[] {
  return keys.flatMap((key): Words[] => {
    const spec: SettingSpec = SETTINGS[key];
    const value: Settings[typeof key] = settings[key];
    if (!ALWAYS_LISTED.includes(key) && JSON.stringify(spec.default) === JSON.stringify(value)) return [];
    if (value === null) return [];
    if (typeof value === 'object' && 'fromDeg' in value)
      return [words`${spec.label}: ${amount(value.speedMps, 'm/s')} from ${value.fromDeg}°`];
    if (typeof value === 'number' && 'unit' in spec)
      return [words`${spec.label}: ${amount(Number(value.toPrecision(10)), spec.unit)}`];
    return [`${spec.label}: ${String(value)}`];
  });
}

function positionText({ site }: Source, point: Point): string {
  const [lon, lat] = site.plane.toDegrees(point);
  return `${lat.toFixed(6)}, ${lon.toFixed(6)}`;
}

function groundFacts(source: Source): string[][] {
  const { job, site } = source;
  const { areaText } = formatsOf(source);
  const { minX, minY, maxX, maxY } = boxOf(site.contour.flat(2));
  return [
    ['Field', areaText(sum(job.fields, areaM2Of))],
    ...(job.obstacles.length > 0 ? [['Field without obstacles', areaText(regionArea(site.ground))]] : []),
    ['Middle of the field (lat, lon)', positionText(source, { x: (minX + maxX) / 2, y: (minY + maxY) / 2 })],
    ['Weeds to spray', areaText(sum(site.patches, ({ areaM2 }) => areaM2))],
    ...(site.unreachable.length > 0
      ? [['Weeds out of reach, in red', areaText(regionArea(site.unreachable))]]
      : []),
  ];
}

function sortieTable(source: Source, routes: Route[], figures: FlightFigures[]): string {
  const { site, settings, sorties } = source;
  const { quantity, metres } = formatsOf(source);
  const names = patchNames(site.patches);
  const row = (cells: string[]): string => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  const cells = ({ litres, timeS, windTimeS, lengthM }: FlightFigures): string[] => [
    quantity(litres, 'L', 2),
    minutes(windTimeS ?? timeS),
    metres(lengthM),
  ];
  function visited(route: Route): string {
    const ids = [...new Set(route.flatMap(({ spray, patch }) => (spray && patch ? patch : [])))];
    const listed = ids
      .slice(0, MOST_NAMES)
      .map((id) => (names[id - 1] ?? String(id)).replace(/^Patch (?=\d)/, ''));
    return (
      escaped(listed.join(' · ')) + (ids.length > MOST_NAMES ? `, and ${ids.length - MOST_NAMES} more` : '')
    );
  }
  const rows = [
    [
      'Sortie',
      'Drone',
      'Spray',
      settings.wind ? 'Time in the wind' : 'Flight time',
      'Length',
      'Patches, as flown',
    ],
    ...figures.map((flight, i) => [
      `<i style="background:${sortieColour(i + 1)}"></i>${i + 1}`,
      String(sorties[i][0].drone ?? 1),
      ...cells(flight),
      visited(routes[i]),
    ]),
    ['Total', '', ...cells(totalOf(figures)), ''],
  ];
  return `<h2>Sorties</h2><table class="sorties">${rows.map(row).join('')}</table>`;
}

interface Content {
  routes: Route[];
  caption: string;
  facts: string[][];
  cautions: Words[];
  settings: SettingKey[];
  /** HTML, to stand before the settings and after them. */
  flights: string;
  ending: string;
}

function page(
  source: Source,
  { routes, caption, facts, cautions, settings, flights, ending }: Content,
): Written {
  const { say } = formatsOf(source);
  const title = escaped(source.job.name ?? 'Spray job');
  const html = [
    `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">`,
    `<title>${title}</title><style>${STYLE}</style><h1>${title}</h1>`,
    `${sheetMap(source.site, routes, source.options.units ?? 'metric')}<small>${caption}</small>`,
    `<dl>${[...groundFacts(source), ...facts].map(([name, value]) => `<div><dt>${name}</dt><dd>${value}</dd></div>`).join('')}</dl>`,
    `<h2>Before flying</h2><ul>${cautions.map((caution) => `<li>${escaped(say(caution))}</li>`).join('')}</ul>`,
    flights,
    `<h2>Settings</h2><p class="settings">${settingLines(source.settings, settings)
      .map((line) => escaped(say(line)))
      .join('<br>')}</p>`,
    `${ending}</html>`,
  ];
  return { notes: [], files: [textFile('job-sheet.html', html.join('\n'))] };
}

function warningLines(warnings: Source['warnings']): Words[] {
  const more = warnings.length - MOST_WARNINGS;
  return [
    ...warnings.slice(0, MOST_WARNINGS).map(({ message, words }) => words ?? message),
    ...(more > 0 ? [`The plan file has ${more} more warnings.`] : []),
  ];
}

export function sheet(source: Source): Written {
  const { settings, site, legs, sorties, warnings } = source;
  const { quantity, areaText } = formatsOf(source);
  const routes = sorties.map((flight) =>
    flight.map((leg) => ({ ...leg, points: leg.points.map(site.plane.toMetres) })),
  );
  const figures = routes.map((route) => flightFigures(route, site, settings));
  return page(source, {
    routes,
    caption:
      'Weeds are green and obstacles grey. Each sortie has a colour; dry legs are dashed. H is the take-off point.',
    facts: [
      ['Area to be treated', areaText(treatedM2(source))],
      ['Spray', quantity(totalOf(figures).litres, 'L', 1)],
      ['Blanket spraying would take', quantity(litresFor(regionArea(site.ground), settings), 'L', 1)],
      ['Take-off point (lat, lon)', positionText(source, site.entrance)],
    ],
    cautions: [NEVER_FLOWN, ...heightNote(legs), ...warningLines(warnings)],
    settings: SETTING_KEYS.filter((key) => appliesTo(key, settings.method)),
    flights: sortieTable(source, routes, figures),
    ending: sheetSections(source),
  });
}

export function agrasSheet(source: Source): Written {
  const { quantity, areaText } = formatsOf(source);
  const cells = agrasCells(source);
  const figures = agrasFigures(source, cells);
  return page(source, {
    routes: [],
    caption: 'Weeds are green and obstacles grey. There is no route, since an Agras flies its own lines.',
    facts: [
      ['Area to be treated, at least', areaText(figures.areaM2)],
      ['Spray, at least', quantity(figures.litres, 'L', 1)],
      ['Loads', String(figures.loadsL.length)],
      ['Blanket spraying would take', quantity(figures.blanketLitres, 'L', 1)],
    ],
    cautions: [...AGRAS_NOTES, ...cells.notes, ...warningLines(source.site.warnings)],
    settings: AGRAS_SETTINGS,
    flights: '',
    ending: sheetSections(source, figures),
  });
}
