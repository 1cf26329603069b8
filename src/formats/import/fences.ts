/** Outlines from ground stations: a QGroundControl plan's fence, and Mission Planner's .poly. */
import { membersOf, type Members } from '../geojson';
import { checkCount, countOf } from '../limits';
import { decoded } from '../text';
import { emptyFeature, NotAMap, WGS84, type Feature, type Layer, type Reader, type XY } from './layer';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fromLatLon = (value: unknown): XY => [Number(listOf(value)[1]), Number(listOf(value)[0])];

function fenceFeature({ polygon, circle }: Members): Feature {
  if (polygon) return { ...emptyFeature(), polygons: [[listOf(polygon).map(fromLatLon)]] };
  const { center, radius } = membersOf(circle);
  return { ...emptyFeature(), points: [fromLatLon(center)], widthM: 2 * Number(radius) };
}

/** Where the drone must stay is the field, or failing that what it surveys; where it may not go, obstacles. */
export function planFence(plan: Members, name: string): Layer[] {
  const { polygons, circles, polygon } = membersOf(plan.geoFence);
  const first = listOf(polygon).length > 0 ? [{ polygon, inclusion: true }] : [];
  const parts = [...first, ...listOf(polygons), ...listOf(circles)].map(membersOf);
  const inside = parts.filter((part) => part.inclusion);
  const surveys = listOf(membersOf(plan.mission).items)
    .map(membersOf)
    .filter((item) => item.polygon);
  if (parts.length + surveys.length === 0)
    throw new NotAMap(
      `${name} is a mission with no fence or survey area: draw one in it, or choose another file.`,
    );
  return [
    { name, crs: WGS84, role: 'field', features: (inside.length > 0 ? inside : surveys).map(fenceFeature) },
    {
      name: `${name} / exclusions`,
      crs: WGS84,
      role: 'obstacle',
      features: parts.filter((part) => !part.inclusion).map(fenceFeature),
    },
  ];
}

function pairIn(line: string): XY {
  const [first, second] = line.split(/[\s,;]+/).map(Number);
  return [first, second];
}

/** OpenStreetMap's tools use the same ending, with longitude first and rings that end in END. */
function osmosisPolygons(lines: string[]): XY[][][] {
  const polygons: XY[][][] = [];
  for (const section of lines.slice(1).join('\n').split(/^END$/m)) {
    const [title, ...corners] = section.trim().split('\n');
    if (title.startsWith('!')) polygons.at(-1)?.push(corners.map(pairIn));
    else if (title) polygons.push([corners.map(pairIn)]);
  }
  return polygons;
}

export const read: Reader = (file) => {
  const text = decoded(file);
  checkCount(file.name, countOf('\n', text), 'features', 'rows');
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const polygons = lines.includes('END') ? osmosisPolygons(lines) : [[lines.map(pairIn).map(fromLatLon)]];
  return [{ name: file.name, crs: WGS84, features: [{ ...emptyFeature(), polygons }] }];
};
