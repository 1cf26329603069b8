import { kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson';
import { type Document } from '@xmldom/xmldom';
import { featureFrom } from './geojson';
import { WGS84, type Layer, type Reader } from './layer';
import { parseXml } from './xml';

function folderLayers(folder: Root | Folder, name: string): Layer[] {
  const features = folder.children
    .filter((child) => child.type === 'Feature')
    .filter((child) => child.properties?.['@geometry-type'] !== 'groundoverlay')
    .map(featureFrom);
  const inner = folder.children.flatMap((child) =>
    child.type === 'folder'
      ? folderLayers(child, `${name} / ${typeof child.meta.name === 'string' ? child.meta.name : 'folder'}`)
      : [],
  );
  return [{ name, crs: WGS84, features }, ...inner];
}

export function kmlLayers(document: Document, name: string): Layer[] {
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
  return folderLayers(kmlWithFolders(document), name);
}

export const read: Reader = (file) => kmlLayers(parseXml(file), file.name);
