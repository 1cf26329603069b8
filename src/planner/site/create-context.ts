import { checkFlyable } from '../../model/check-settings';
import type { Job } from '../../model/job';
import { type Settings } from '../../model/settings';
import type { Context } from './context';
import { prepareSite } from './site';
import { createRouter } from './transit/router';
import { warnInto } from './warnings';

export function createContext(job: Job, settings: Settings): Context {
  checkFlyable(settings);
  const site = prepareSite(job, settings);
  return { site, settings, router: createRouter(site.airspace), warn: warnInto(site.warnings, site.plane) };
}
