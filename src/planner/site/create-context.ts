import { flightModel } from '../../flight/autopilots';
import { checkFlyable } from '../../model/check-settings';
import type { Job } from '../../model/job';
import type { Settings } from '../../model/settings';
import type { Context } from './context';
import { prepareSite } from './site';
import { createRouter } from './transit/router';
import { spaceOf } from './transit/space';
import { warnInto } from './warnings';

/** Where a waypoint costs seconds, a wider way round a bend is worth this much time at cruise to save one. */
const BEND_DETOUR_S = 0.4;

export function createContext(job: Job, settings: Settings, prepare = prepareSite): Context {
  checkFlyable(settings);
  const site = prepare(job, settings);
  const { firmware } = flightModel(settings);
  const bends = firmware && {
    detourM: BEND_DETOUR_S * settings.speedMps,
    wideM: firmware.radiusM - firmware.allowedCutM,
  };
  const router = createRouter(site.airspace, bends);
  return {
    site,
    settings,
    router,
    sprayspace: site.noSpray.length > 0 ? spaceOf(site.sprayspace) : router,
    overlapM: 0,
    warn: warnInto(site.warnings, site.plane),
  };
}
