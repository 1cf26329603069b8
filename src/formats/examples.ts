/** Examples for the weed finder, as GeoJSON points. */
import type { Example } from '../model/job';
import { coordinateReader, type CoordinateReader } from './coordinates';
import { feature, featuresIn, membersOf, parseGeoJson, type Members } from './geojson';
import { propertyOf, roleOf, truthOf } from './properties';

export function exampleFrom(one: Members, { refuse, position }: CoordinateReader): Example {
  const { type, coordinates } = membersOf(one.geometry);
  const weed = truthOf(propertyOf(membersOf(one.properties), 'weed'));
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
    .filter(({ properties }) => ['', 'example'].includes(roleOf(membersOf(properties))))
    .map((one) => exampleFrom(one, read));
}
