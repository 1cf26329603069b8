/** The job sheet's map, as SVG that prints sharp. */
import { type Point } from '../../geometry/point';
import { boxOf, type Region } from '../../geometry/polygon';
import { sortieColour } from '../../model/colours';
import { patchNames } from '../../model/names';
import type { Route } from '../../model/route';
import type { Site } from '../../planner/site/context';
import { escaped } from '../text';
import { formatsIn, type Units } from '../units';

const SIZE_PX = { x: 720, y: 440 };
const BORDER_PX = 34;
const LONGEST_SCALE_PX = 140;
const LETTER_PX = 5.5;

/** A round length for the scale bar, and its name. */
function scaleOf(pixelsPerM: number, units: Units): { lengthPx: number; name: string } {
  const { shownUnit, metres } = formatsIn(() => units);
  const [, perM] = shownUnit('m');
  const most = (LONGEST_SCALE_PX / pixelsPerM) * perM;
  const decade = 10 ** Math.floor(Math.log10(most));
  const lengthM = (decade * [5, 2, 1].find((step) => step * decade <= most)!) / perM;
  return { lengthPx: lengthM * pixelsPerM, name: metres(lengthM, decade < 1 ? 1 : 0) };
}

/** The largest patches have first claim to the room. */
function namesOn(site: Site, place: (point: Point) => Point): string[] {
  const names = patchNames(site.patches).map((name) => name.replace(/^Patch (?=\d)/, ''));
  const placed: { at: Point; halfPx: number }[] = [];
  return site.patches
    .toSorted((a, b) => b.areaM2 - a.areaM2)
    .flatMap(({ id, polygon }) => {
      const { minX, maxX, maxY } = boxOf(polygon[0]);
      const at = place({ x: (minX + maxX) / 2, y: maxY });
      const halfPx = (names[id - 1].length * LETTER_PX) / 2 + 3;
      if (
        placed.some(
          (other) => Math.abs(other.at.x - at.x) < halfPx + other.halfPx && Math.abs(other.at.y - at.y) < 12,
        )
      )
        return [];
      placed.push({ at, halfPx });
      return `<text x="${at.x.toFixed(1)}" y="${(at.y - 4).toFixed(1)}" fill="#2c5a19">${escaped(names[id - 1])}</text>`;
    });
}

/** With no sorties, it has no take-off point either. */
export function sheetMap(site: Site, sorties: Route[], units: Units): string {
  const { minX, minY, maxX, maxY } = boxOf([site.entrance, ...site.contour.flat(2)]);
  const pixelsPerM = Math.min(
    (SIZE_PX.x - 2 * BORDER_PX) / (maxX - minX),
    (SIZE_PX.y - 2 * BORDER_PX) / (maxY - minY),
  );
  const place = ({ x, y }: Point): Point => ({
    x: SIZE_PX.x / 2 + (x - (minX + maxX) / 2) * pixelsPerM,
    y: SIZE_PX.y / 2 - (y - (minY + maxY) / 2) * pixelsPerM,
  });
  const line = (points: Point[]): string =>
    `M${points
      .map(place)
      .map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`)
      .join(' ')}`;
  const area = (region: Region, fill: string, edge: string): string =>
    `<path d="${region
      .flat()
      .map((ring) => `${line(ring)}Z`)
      .join('')}" fill="${fill}" stroke="${edge}" stroke-width=".7"/>`;
  const legs = (route: Route, spray: boolean): string =>
    route.flatMap((leg) => (leg.spray === spray ? line(leg.points) : [])).join('');
  const scale = scaleOf(pixelsPerM, units);
  const home = place(site.entrance);
  return [
    `<svg viewBox="0 0 ${SIZE_PX.x} ${SIZE_PX.y}" role="img" aria-label="Map of the field" font-size="10" text-anchor="middle">`,
    area(site.contour, '#fcfbf6', '#555'),
    area(site.noSpray, '#d3eef7', '#2b8cad'),
    area(site.weeds, '#c3e3a9', '#6fae50'),
    area(site.unreachable, '#e0162b', 'none'),
    area(site.obstacles, '#aeb3b9', '#5c636b'),
    ...sorties.map(
      (route, i) =>
        `<g fill="none" stroke="${sortieColour(i + 1)}" stroke-width=".8"><path d="${legs(route, true)}"/><path d="${legs(route, false)}" stroke-dasharray="4 3"/></g>`,
    ),
    ...namesOn(site, place),
    sorties.length > 0
      ? `<g transform="translate(${home.x} ${home.y})"><circle r="8"/><text y="3.5" fill="#fff" style="stroke:none">H</text></g>`
      : '',
    `<path d="M12 ${SIZE_PX.y - 16}v5h${scale.lengthPx.toFixed(1)}v-5M${SIZE_PX.x - 18} 44V22l-4 7m4-7 4 7" fill="none" stroke="#000"/>`,
    `<text class="scale" x="${12 + scale.lengthPx / 2}" y="${SIZE_PX.y - 16}">${scale.name}</text><text x="${SIZE_PX.x - 18}" y="17">N</text></svg>`,
  ].join('');
}
