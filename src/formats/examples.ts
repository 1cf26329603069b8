/** Examples for the weed finder, as GeoJSON points. */
import type { Example } from '../model/job';
import { coordinateReader, type CoordinateReader } from './coordinates';
import { feature, featuresIn, membersOf, parseGeoJson, type Members } from './geojson';

/** GIS programs write a truth in any of these ways. */
const TRUTHS: Partial<Record<string, boolean>> = {
  true: true,
  1: true,
  yes: true,
  false: false,
  0: false,
  no: false,
};

export function exampleFrom(one: Members, { refuse, position }: CoordinateReader): Example {
  const { type, coordinates } = membersOf(one.geometry);
  const weed = TRUTHS[String(membersOf(one.properties).weed).trim().toLowerCase()];
  return type === 'Point' && typeof weed === 'boolean'
    ? { at: position(coordinates), weed }
    : refuse('has an example that is not a point with "weed" true or false: mend or remove it');
}

export const exampleFeature = ({ at, weed }: Example): object =>
  feature({ role: 'example', weed }, 'Point', at);

/** From a file of points, or from a job file, whose other features have other roles. */
export function readExamples(text: string, fileName: string): Example[] {
  const read = coordinateReader(fileName);
  return read
    .list(featuresIn(parseGeoJson(text, fileName)))
    .map(membersOf)
    .filter(({ properties }) => (membersOf(properties).role ?? 'example') === 'example')
    .map((one) => exampleFrom(one, read));
}
