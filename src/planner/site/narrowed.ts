/** What a route for a real autopilot is laid out on, so that its track covers the weeds although it leaves the lines. */
import { allowancesFor, MODEL_ERROR_M } from '../../flight/allowances';
import { flightModel } from '../../flight/autopilots';
import { offsetSharp } from '../../geometry/clip';
import { closed, polygonArea } from '../../geometry/polygon';
import type { Context, Patch } from './context';
import { liesIn } from './transit/space';

/** A patch loses under a tenth of itself to the model's error from this size up, and from the next down it is widened by all of it. */
const SAFE_SIZE_M = 2;
const SPECK_SIZE_M = 1;

function widened(patch: Patch, { sprayspace }: Context): Patch {
  const share = Math.min(1, (SAFE_SIZE_M - Math.sqrt(patch.areaM2)) / (SAFE_SIZE_M - SPECK_SIZE_M));
  const [polygon] = share > 0 ? offsetSharp([patch.polygon], share * MODEL_ERROR_M) : [];
  return polygon && liesIn(closed(polygon[0]), sprayspace)
    ? { ...patch, polygon, areaM2: polygonArea(polygon) }
    : patch;
}

/** The swath is a little narrower than the true one, and specks are a little larger. */
export function narrowed(context: Context): Context {
  const { site, settings } = context;
  const { firmware } = flightModel(settings);
  if (!firmware) return context;
  const { overlapM } = allowancesFor(settings);
  return {
    ...context,
    overlapM,
    site: { ...site, patches: site.patches.map((patch) => widened(patch, context)) },
    settings: { ...settings, widthM: settings.widthM - overlapM, waypointRadiusM: firmware.radiusM },
  };
}
