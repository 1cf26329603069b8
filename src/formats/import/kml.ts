/** KML and GPX. */
import { gpx, kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson';
import { type Document } from '@xmldom/xmldom';
import { featureFrom } from './geometry';
import { NotAMap, textOf, WGS84, type Feature, type Layer } from './layer';
import { elementsIn } from './xml';

const RATE_IN_TEXT = /(?<![\d.,])\d[\d.,]{0,12} ?\p{L}{1,7} ?\/ ?(ha|ac|acre)\b/iu;

/** Attributes that a description lists, as "Rate: 0 L/ha" or in a table of two columns. */
function describedIn(description: unknown): [string, string][] {
  const html = textOf((description as { value?: unknown } | undefined)?.value ?? description);
  const text = html
    .replace(/(?<=>)\s+(?=<)/g, '')
    .replace(/:?(<\/\w+>)*<\/t[dh]><t[dh][^<>]*>/gi, ': ')
    .replace(/<\/?(br|tr|p|div|li)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replaceAll('&nbsp;', ' ');
  return text.split(/[\n;|]|,\s+(?=\p{L})/u).flatMap((line): [string, string][] => {
    const [, key, value] =
      /^\s*([^:=]{1,40}?)\s*[:=]\s*(.*?)\s*$/.exec(line) ??
      /^\s*(\p{L}{1,20}(?: \p{L}{1,20})?) (\d.*?)\s*$/u.exec(line) ??
      [];
    const rate = RATE_IN_TEXT.exec(line)?.[0];
    if (key && (!rate || value.startsWith(rate))) return [[key, value]];
    return rate ? [['rate', rate]] : [];
  });
}

function withDescribed(feature: Feature): Feature {
  const { properties } = feature;
  return {
    ...feature,
    properties: { ...Object.fromEntries(describedIn(properties.description)), ...properties },
  };
}

function folderLayers(folder: Root | Folder, name: string): Layer[] {
  const features = folder.children
    .filter((child) => child.type === 'Feature')
    .filter((child) => child.properties?.['@geometry-type'] === undefined)
    .map(featureFrom)
    .map(withDescribed);
  const inner = folder.children.flatMap((child) =>
    child.type === 'folder'
      ? folderLayers(child, `${name} / ${typeof child.meta.name === 'string' ? child.meta.name : 'folder'}`)
      : [],
  );
  return [{ name, crs: WGS84, features }, ...inner];
}

const isPosition = (tuple: string): boolean =>
  /^[-+.\deE]+(,[-+.\deE]+){1,2},?$/.test(tuple) &&
  tuple.split(',').every((part) => !Number.isNaN(Number(part)));

/** The converter skips a position that it cannot read, and a ring of few, which would bend or lose an outline in silence. */
function tidyCoordinates(document: Document): void {
  for (const node of elementsIn(document, 'coordinates')) {
    const tuples = (node.textContent ?? '')
      .trim()
      .replace(/\s*,\s*/g, ',')
      .split(/\s+/)
      .filter(Boolean);
    if (!tuples.every(isPosition)) throw new Error('some coordinates are not numbers');
    if (node.parentNode?.nodeName === 'LinearRing' && tuples.length > 0)
      while (tuples.length < 4 || tuples.at(-1) !== tuples[0]) tuples.push(tuples[0]);
    node.textContent = tuples.join(' ');
  }
}

export function kmlLayers(document: Document, name: string): Layer[] {
  tidyCoordinates(document);
  const layers = folderLayers(kmlWithFolders(document), name);
  const others = elementsIn(document, 'GroundOverlay').length + elementsIn(document, 'NetworkLink').length;
  if (others > 0 && layers.every(({ features }) => features.length === 0))
    throw new NotAMap(
      `${name} holds only pictures or links to other files: export the shapes themselves, or a GeoTIFF.`,
    );
  if (others > 0) layers[0].notes = [`${others} pictures and links in ${name} were left out.`];
  return layers;
}

/** Waypoints are one layer, and routes and tracks another. */
export function gpxLayers(document: Document, name: string): Layer[] {
  const points = ['wpt', 'rtept', 'trkpt'].flatMap((tag) => elementsIn(document, tag));
  if (
    points.some(
      (point) => !isPosition(`${point.getAttribute('lon')?.trim()},${point.getAttribute('lat')?.trim()}`),
    )
  )
    throw new Error('some coordinates are not numbers');
  const features = gpx(document).features.map(featureFrom);
  const waypoints = features.filter((feature) => feature.points.length > 0);
  const tracks = features.filter((feature) => feature.points.length === 0);
  if (waypoints.length === 0 || tracks.length === 0) return [{ name, crs: WGS84, features }];
  return [
    { name: `${name} / tracks`, crs: WGS84, features: tracks },
    { name: `${name} / waypoints`, crs: WGS84, features: waypoints },
  ];
}
