/** What a route for a real autopilot is laid out on, so that its track covers the weeds although it leaves the lines. */
import { allowancesFor, MODEL_ERROR_M } from '../../flight/allowances';
import { flightModel } from '../../flight/autopilots';
import { intersection, offset, offsetSharp } from '../../geometry/clip';
import { within } from '../../geometry/convex';
import { boxOf, closed, polygonArea, type Region } from '../../geometry/polygon';
import type { Context, Patch } from './context';
import { liesIn } from './transit/space';

/** A patch loses under a tenth of itself to the model's error from this size up, and from the next down it is widened by all of it. */
const SAFE_SIZE_M = 2;
const SPECK_SIZE_M = 1;
const SLIVER_M2 = 1e-4;

function widened(patch: Patch, errorM: number, { sprayspace }: Context): Patch {
  const share = Math.min(1, (SAFE_SIZE_M - Math.sqrt(patch.areaM2)) / (SAFE_SIZE_M - SPECK_SIZE_M));
  const [polygon] = share > 0 ? offsetSharp([patch.polygon], share * errorM) : [];
  return polygon && liesIn(closed(polygon[0]), sprayspace)
    ? { ...patch, polygon, areaM2: polygonArea(polygon) }
    : patch;
}

/** Less the outermost strip of a margin's weeds, which a pass along the edge sprays with its overlap. */
function inReach(patch: Patch, reach: Region, { sprayspace }: Context): Patch[] {
  if (patch.polygon.every((ring) => liesIn(closed(ring), sprayspace))) return [patch];
  return intersection([patch.polygon], within(reach, boxOf(patch.polygon[0], 1)))
    .map((polygon) => ({ ...patch, polygon, areaM2: polygonArea(polygon) }))
    .filter(({ areaM2 }) => areaM2 > SLIVER_M2);
}

/** The swath is a little narrower than the true one, and specks are a little larger. */
export function narrowed(context: Context): Context {
  const { site, settings } = context;
  const { firmware } = flightModel(settings);
  if (!firmware) return context;
  const { overlapM } = allowancesFor(settings);
  const reach = offset(site.sprayspace, (settings.widthM - overlapM) / 2, 0.002);
  const patches = site.patches.flatMap((patch) =>
    inReach(widened(patch, MODEL_ERROR_M + firmware.extraErrorM, context), reach, context),
  );
  return {
    ...context,
    overlapM,
    site: { ...site, patches: patches.length > 0 ? patches : site.patches },
    settings: { ...settings, widthM: settings.widthM - overlapM, waypointRadiusM: firmware.radiusM },
  };
}
