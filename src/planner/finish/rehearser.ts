import { allowancesFor, MODEL_ERROR_M, OVERSHOOT_FACTOR } from '../../flight/allowances';
import { flightModel } from '../../flight/autopilots';
import type { Surroundings } from '../../flight/compile';
import { measureFlight, measureRehearsal } from '../../flight/figures';
import { rehearse, type Rehearsal } from '../../flight/rehearse';
import { offset } from '../../geometry/clip';
import { EdgeGrid } from '../../geometry/edge-grid';
import { distance, distanceToSegment, type Point } from '../../geometry/point';
import { type FlightFigures } from '../../model/plan';
import type { Route } from '../../model/route';
import type { Settings } from '../../model/settings';
import type { Site } from '../site/context';

const known = new WeakMap<Site, Surroundings>();

function surroundingsOf(site: Site, settings: Settings): Surroundings {
  const { insetM, unknownM } = allowancesFor(settings);
  // The hop ends inside the margins, by the allowance.
  const hopM = Math.max(0, distance(site.entrance, site.gate) - (insetM - unknownM) / 2);
  // The firmware strays further than its model, which may therefore use only part of the inset.
  const roomM = (insetM - unknownM) / OVERSHOOT_FACTOR;
  const open = new EdgeGrid(offset([site.airspace], roomM).flat());
  const isAstray = (at: Point): boolean =>
    !open.contains(at) && distanceToSegment(at, site.entrance, site.gate) > roomM;
  if (site.noSpray.length === 0) return { isAstray, hopM };
  const near = new EdgeGrid(offset(site.noSpray, settings.widthM / 2 + unknownM + MODEL_ERROR_M).flat());
  return { isAstray, hopM, isNearZone: (at) => near.contains(at) };
}

/** A flight from the entrance and back, on the settings' own autopilot unless another is given. */
export function rehearsalOf(
  flight: Route,
  { site, settings }: { site: Site; settings: Settings },
  firmware = flightModel(settings).firmware!,
): Rehearsal {
  if (!known.has(site)) known.set(site, surroundingsOf(site, settings));
  return rehearse(flight, settings, firmware, known.get(site)!);
}

/** A sortie's figures, which for a real autopilot are its rehearsal's. */
export function flightFigures(flight: Route, site: Site, settings: Settings): FlightFigures {
  return flightModel(settings).firmware
    ? measureRehearsal(flight, rehearsalOf(flight, { site, settings }), settings)
    : measureFlight(flight, settings);
}
