import type { Context } from '../context';
import type { Job } from '../job';
import { checkFlyable, type Settings } from '../settings';
import { createRouter } from '../transit/router';
import { prepareSite } from './site';
import { warnInto } from './warnings';

export function createContext(job: Job, settings: Settings): Context {
  checkFlyable(settings);
  const site = prepareSite(job, settings);
  return { site, settings, router: createRouter(site.airspace), warn: warnInto(site.warnings, site.plane) };
}
