import { kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson';
import { DOMParser, type Document, type Element } from '@xmldom/xmldom';
import { InputError } from '../../planner/errors';
import { checkCount, countOf, FILE_LIMITS } from '../limits';
import { decoded, type NamedBytes } from '../text';
import { featureFrom } from './geojson';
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

function parsed(file: NamedBytes): Document {
  const text = decoded(file).trim();
  let [depth, elements] = [0, 0];
  // Descriptions hold HTML, whose tags need not be closed.
  for (const [tag] of text
    .replace(/<!\[CDATA\[.*?(\]\]>|$)|<!--.*?(-->|$)/gs, '')
    .matchAll(/<[^<>!?][^<>]*>/g)) {
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > FILE_LIMITS.nesting)
      throw new InputError(`${file.name} is nested too deeply: export it again.`);
    if (tag[1] !== '/') checkCount(file.name, ++elements, 'features', 'elements');
  }
  checkCount(file.name, countOf(',', text) / 2, 'vertices');
  const onError = (level: string): void => {
    if (level === 'fatalError') throw new Error();
  };
  try {
    return new DOMParser({ onError }).parseFromString(text, 'text/xml');
  } catch {
    throw new InputError(`${file.name} is not well-formed XML, or is cut off: export it again.`);
  }
}

function kmlLayers(folder: Root | Folder, name: string): Layer[] {
  const features = folder.children
    .filter((child) => child.type === 'Feature')
    .filter((child) => child.properties?.['@geometry-type'] !== 'groundoverlay')
    .map(featureFrom);
  const inner = folder.children.flatMap((child) =>
    child.type === 'folder'
      ? kmlLayers(child, `${name} / ${typeof child.meta.name === 'string' ? child.meta.name : 'folder'}`)
      : [],
  );
  return [{ name, crs: WGS84, features }, ...inner];
}

function kml(document: Document, name: string): Layer[] {
  // The converter skips a position that it cannot read, which would bend an outline in silence.
  for (const node of Array.from(document.getElementsByTagName('coordinates'))) {
    const text = (node.textContent ?? '').trim().replace(/\s*,\s*/g, ',');
    if (
      text &&
      !text
        .split(/\s+/)
        .every(
          (tuple) =>
            /^[-+.\deE]+(,[-+.\deE]+){1,2},?$/.test(tuple) &&
            tuple.split(',').every((part) => !Number.isNaN(Number(part))),
        )
    )
      throw new Error('some coordinates are not numbers');
    node.textContent = text;
  }
  return kmlLayers(kmlWithFolders(document), name);
}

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
function isoxml(document: Document, name: string, beside: Beside): Layer[] {
  const external = Array.from(document.getElementsByTagName('XFR'))
    .map((node) => `${node.getAttribute('A')}.XML`)
    .filter((part) => part.startsWith('PFD'));
  const parts = external.map((part) => {
    const file = beside(`/${part}`);
    if (!file)
      throw new InputError(
        `${name} keeps its fields in ${part}: add that file, or zip the whole TASKDATA folder.`,
      );
    return parsed(file);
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

/** KML or ISOXML, by the root element. Other XML is a side file. */
export const read: Reader = (file, beside) => {
  const document = parsed(file);
  if (document.documentElement?.nodeName === 'ISO11783_TaskData') return isoxml(document, file.name, beside);
  return document.getElementsByTagName('Placemark').length > 0 ? kml(document, file.name) : [];
};
