/** An XML file is known by its root, whatever its ending. Any other is somebody's report or side file. */
import { decoded, textDoubt } from '../text';
import { taskLayers } from './isoxml';
import { gpxLayers, kmlLayers } from './kml';
import { endingOf, NotAMap, type Layer, type Reader } from './layer';
import { checkXml, parseXml } from './xml';

export const read: Reader = async (file, beside) => {
  const { name } = file;
  const text = decoded(file);
  const has = (tag: string): boolean => new RegExp(`<(\\w+:)?${tag}[\\s>/]`).test(text);
  let layers: Layer[];
  if (has('ISO11783_TaskData')) layers = taskLayers(parseXml(file), name, beside);
  else if (has('Placemark') || endingOf(name) === '.kml') layers = kmlLayers(parseXml(file), name);
  else if (has('gpx') || endingOf(name) === '.gpx') layers = gpxLayers(parseXml(file), name);
  else if (endingOf(name) === '.gml' || has('featureMembers?') || has('FeatureCollection'))
    layers = await (await import('./gdal-vector')).read(file, beside);
  else {
    checkXml(text, name);
    throw new NotAMap(`${name} is XML, but not KML, GPX, GML or ISOXML: export it as one of those.`);
  }
  const doubt = textDoubt(file);
  if (doubt && layers.length > 0) layers[0].notes = [...doubt.notes, ...(layers[0].notes ?? [])];
  return layers.map((layer) => ({ ...layer, isTextInDoubt: !!doubt }));
};
