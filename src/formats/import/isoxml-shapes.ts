/** ISOXML's points, lines and polygons. */
import { type Element } from '@xmldom/xmldom';
import { numberOf, type XY } from './layer';

/** With one of the types given, if any are. */
export const children = (parent: Element, tag: string, ...types: string[]): Element[] =>
  (Array.from(parent.childNodes) as Element[]).filter(
    (child) =>
      child.nodeName === tag && (types.length === 0 || types.includes(child.getAttribute('A') ?? '')),
  );
export const pointOf = (node: Element): XY => [
  numberOf(node.getAttribute('D')),
  numberOf(node.getAttribute('C')),
];
export const lineOf = (node: Element): XY[] => children(node, 'PNT').map(pointOf);

/** Each exterior ring starts a polygon, and takes the interior rings that follow it. */
export function polygonsOf(node: Element): XY[][][] {
  const polygons: XY[][][] = [];
  for (const ring of children(node, 'LSG', '1', '2')) {
    if (ring.getAttribute('A') === '1') polygons.push([lineOf(ring)]);
    else polygons.at(-1)?.push(lineOf(ring));
  }
  return polygons;
}

/** Some terminals write a hole before its boundary, or as a polygon of its own. */
export function loneHoles(node: Element): XY[][][] {
  const rings = children(node, 'LSG', '1', '2');
  const exterior = rings.findIndex((ring) => ring.getAttribute('A') === '1');
  return rings.slice(0, exterior < 0 ? undefined : exterior).map((ring) => [lineOf(ring)]);
}
