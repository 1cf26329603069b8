import { type Document, type Element } from '@xmldom/xmldom';
import { InputError } from '../../model/errors';
import { kmlLayers } from './kml';
import {
  emptyFeature,
  numberOf,
  WGS84,
  type Beside,
  type Feature,
  type Layer,
  type Reader,
  type XY,
} from './layer';
import { parseXml } from './xml';

const children = (parent: Element, tag: string, ...types: string[]): Element[] =>
  (Array.from(parent.childNodes) as Element[]).filter(
    (child) =>
      child.nodeName === tag && (types.length === 0 || types.includes(child.getAttribute('A') ?? '')),
  );
const pointOf = (node: Element): XY => [numberOf(node.getAttribute('D')), numberOf(node.getAttribute('C'))];
const lineOf = (node: Element): XY[] => children(node, 'PNT').map(pointOf);

/** Each exterior ring starts a polygon, and takes the interior rings that follow it. */
function polygonsOf(node: Element): XY[][][] {
  const polygons: XY[][][] = [];
  for (const ring of children(node, 'LSG', '1', '2')) {
    if (ring.getAttribute('A') === '1') polygons.push([lineOf(ring)]);
    else polygons.at(-1)?.push(lineOf(ring));
  }
  return polygons;
}

/** Some terminals write a hole before its boundary, or as a polygon of its own. It is an obstacle all the same. */
function loneHoles(node: Element): XY[][][] {
  const rings = children(node, 'LSG', '1', '2');
  const exterior = rings.findIndex((ring) => ring.getAttribute('A') === '1');
  return rings.slice(0, exterior < 0 ? undefined : exterior).map((ring) => [lineOf(ring)]);
}

/** ISOXML fields, with water, buildings, windbreaks and marked obstacles as obstacles. */
function taskLayers(document: Document, name: string, beside: Beside): Layer[] {
  const external = Array.from(document.getElementsByTagName('XFR'))
    .map((node) => `${node.getAttribute('A')}.XML`)
    .filter((part) => part.startsWith('PFD'));
  const parts = external.map((part) => {
    const file = beside(`/${part}`);
    if (!file)
      throw new InputError(
        `${name} keeps its fields in ${part}: add that file, or zip the whole TASKDATA folder.`,
      );
    return parseXml(file);
  });
  const fields = [document, ...parts].flatMap((part) => Array.from(part.getElementsByTagName('PFD')));
  const named = (field: Element, shapes: Partial<Feature>): Feature => ({
    ...emptyFeature({ name: field.getAttribute('C') }),
    ...shapes,
  });
  const obstaclesOf = (field: Element): Feature =>
    named(field, {
      polygons: [
        ...children(field, 'PLN', '3', '4', '6', '12').flatMap(polygonsOf),
        ...children(field, 'PLN', '1').flatMap(loneHoles),
      ],
      lines: children(field, 'LSG', '9').map(lineOf),
      points: children(field, 'PNT', '5').map(pointOf),
    });
  return [
    {
      name,
      crs: WGS84,
      role: 'field',
      features: fields.map((field) =>
        named(field, { polygons: children(field, 'PLN', '1').flatMap(polygonsOf) }),
      ),
    },
    {
      name: `${name} / obstacles`,
      crs: WGS84,
      role: 'obstacle',
      features: fields
        .map(obstaclesOf)
        .filter(({ polygons, lines, points }) => polygons.length + lines.length + points.length > 0),
    },
  ];
}

/** KML is sometimes saved as .xml. Any other XML is somebody's side file, and holds no layers. */
export const read: Reader = (file, beside) => {
  const document = parseXml(file);
  if (document.documentElement?.nodeName === 'ISO11783_TaskData')
    return taskLayers(document, file.name, beside);
  return document.getElementsByTagName('Placemark').length > 0 ? kmlLayers(document, file.name) : [];
};
