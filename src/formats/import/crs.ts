/** From a coordinate system to WGS 84: by a light library where that is certain to agree with PROJ, else by PROJ. */
import { amount, words, type Words } from '../../model/message';
import { certainTransform, offlineTransform } from './crs-light';
import { projTransform } from './crs-proj';
import { orOffline } from './gdal';
import type { Shift, Transform } from './layer';

/** `crs` is a code such as EPSG:2100 or ESRI:102067, or WKT; `name` is the file that has it. */
export async function transformFrom(crs: string, name: string): Promise<Transform> {
  const text = crs.trim().replace(/^(epsg:?\s*)?(?=\d+$)/i, 'EPSG:');
  return (
    certainTransform(text) ??
    orOffline(
      () => projTransform(text, name),
      () => offlineTransform(text),
    )
  );
}

const GOOD_ENOUGH_M = 1;

/** What the user must know of a shift that may be over a metre out. */
export function doubtAbout(shift: Shift, name: string): Words | undefined {
  if (shift === 'none')
    return `No datum shift to WGS 84 is known for ${name} at this place, so it may lie off, by several hundred metres if its datum is an old one: check it against the map, or give its EPSG code.`;
  if (shift === 'unrated')
    return `The datum shift of ${name} has no stated accuracy, so it may lie many metres off: check it against the map, or export it in WGS 84.`;
  if (shift === 'offline')
    return `${name} was placed offline, by one datum shift for its whole system, which can be tens of metres off or more: check it against the map, or open it once online.`;
  return shift > GOOD_ENOUGH_M
    ? words`The datum shift of ${name} to WGS 84 is only good to about ${amount(shift, 'm')}: check it against the map, and leave that much margin.`
    : undefined;
}
