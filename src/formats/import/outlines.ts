/** What counts as an outline: a polygon, a line that closes, or a field's corners in order. */
import { enclosedBy } from '../../geometry/clip';
import { groupedBy } from '../../geometry/groups';
import { planeAt, type LonLat } from '../../geometry/plane';
import { distance } from '../../geometry/point';
import { regionArea, signedArea } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/polyline';
import { InputError } from '../../model/errors';
import { areaM2Of } from '../../model/job';
import { amount, words, type Words } from '../../model/message';
import type { Feature, Use } from './layer';
import { isSame, isStub, nameOf } from './tidy';

/** A line whose ends are this near was meant to close. */
const CLOSED_M = 0.05;
/** A walk or a drawn path round a field may stop short by this share of its length. */
const FIELD_GAP = 0.65;
/** How much of an outline may loop over itself, as the ends of a walk do. */
const LOOPED_SHARE = 0.02;
const MOST_NAMED = 5;

const ringOf = (line: LonLat[]): LonLat[] => (isSame(line[0], line.at(-1)!) ? line : [...line, line[0]]);
const inMetres = (line: LonLat[]) => line.map(planeAt(line[0]).toMetres);

function gapOf(line: LonLat[]): number {
  const [first, last] = inMetres([line[0], line.at(-1)!]);
  return distance(first, last);
}

function isSimple(line: LonLat[]): boolean {
  const ring = inMetres(line);
  const areaM2 = regionArea(enclosedBy(ring));
  return areaM2 > 0 && Math.abs(areaM2 - Math.abs(signedArea(ring))) < LOOPED_SHARE * areaM2;
}

/** A stub is no ground to spray or fly in, but it may mark something to avoid, so there it stays as a line. */
export function withoutStubs(features: Feature[], use: Use, layer: string, notes: Words[]): Feature[] {
  const isAvoided = use !== 'field' && use !== 'patch';
  const titles = features
    .filter(({ polygons }) => polygons.some((rings) => rings.some(isStub)))
    .map((feature) => `feature ${feature.number}${nameOf(feature) && ` (${nameOf(feature)})`}`);
  if (titles.length > 0)
    notes.push(
      `In ${layer}, an outline with fewer than three corners was ${isAvoided ? 'taken as a line' : 'left out'}: ${titles.slice(0, MOST_NAMED).join(', ')}${titles.length > MOST_NAMED ? ` and ${titles.length - MOST_NAMED} more` : ''}.`,
    );
  return features.map((feature) => ({
    ...feature,
    polygons: feature.polygons
      .filter(([shell]) => !isStub(shell))
      .map((rings) => rings.filter((ring) => !isStub(ring)).map(ringOf)),
    lines: [...feature.lines, ...(isAvoided ? feature.polygons.map(([shell]) => shell).filter(isStub) : [])],
  }));
}

/** A line round ground of `mostM2` or more stays a line, as a fence round the field must. */
export function closedLinesFilled(
  features: Feature[],
  layer: string,
  notes: Words[],
  mostM2 = Infinity,
): Feature[] {
  let count = 0;
  const filled = features.map((feature) => {
    const encloses = (line: LonLat[]): boolean =>
      !isStub(line) && gapOf(line) <= CLOSED_M && areaM2Of({ polygons: [[line]] }) < mostM2;
    const rings = feature.widthM ? [] : feature.lines.filter(encloses);
    if (rings.length === 0) return feature;
    count += rings.length;
    return {
      ...feature,
      polygons: [...feature.polygons, ...rings.map((ring) => [ringOf(ring)])],
      lines: feature.lines.filter((line) => !rings.includes(line)),
    };
  });
  if (count > 0) notes.push(`${count} closed lines of ${layer} were taken as outlines.`);
  return filled;
}

function walksClosed(features: Feature[], layer: string, notes: Words[]): Feature[] {
  return features.flatMap((feature) => {
    // A track is cut into segments wherever the signal was lost.
    const line = feature.lines.flat();
    if (isStub(line) || gapOf(line) > FIELD_GAP * lengthOf(inMetres(line)) || !isSimple(line)) return [];
    notes.push(
      words`A line of ${layer} was closed across a gap of ${amount(gapOf(line), 'm', 1)} to make the field: check that edge.`,
    );
    return { ...feature, lines: [], polygons: [[ringOf(line)]] };
  });
}

function cornersJoined(features: Feature[], layer: string, notes: Words[]): Feature[] {
  const points = features.filter((feature) => feature.points.length > 0);
  const byName = groupedBy(points, nameOf).map(([, group]) => group);
  const isByName = byName.every((group) => !isStub(group.flatMap((feature) => feature.points)));
  return (isByName ? byName : [points]).flatMap((group) => {
    const corners = group.flatMap((feature) => feature.points);
    if (isStub(corners)) return [];
    if (!isSimple(corners))
      throw new InputError(
        `The points of ${layer} cross over when joined: list the field's corners in order round it.`,
      );
    notes.push(`${corners.length} points of ${layer} were joined, in their order, as a field's corners.`);
    const properties = isByName && nameOf(group[0]) ? { name: nameOf(group[0]) } : {};
    return { polygons: [[ringOf(corners)]], lines: [], points: [], properties };
  });
}

/** For a field's layer with no outline: its open lines, or else its points. */
export function outlinesMade(features: Feature[], layer: string, notes: Words[]): Feature[] {
  const walks = walksClosed(features, layer, notes);
  const made = walks.length > 0 ? walks : cornersJoined(features, layer, notes);
  const unused = features.filter(({ lines }) => lines.length > 0).length - walks.length;
  if (made.length === 0 && unused > 0)
    throw new InputError(
      `The lines of ${layer} do not go round a field: close one, or draw the field as a polygon.`,
    );
  if (unused > 0) notes.push(`${unused} lines of ${layer} do not go round a field, and were left out.`);
  return made;
}
