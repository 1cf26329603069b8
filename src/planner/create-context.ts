import { checkFlyable } from './check-settings';
import type { Context } from './context';
import type { Job } from './job';
import { prepareSite } from './prepare/site';
import { warnInto } from './prepare/warnings';
import { type Settings } from './settings';
import { createRouter } from './transit/router';

export function createContext(job: Job, settings: Settings): Context {
  checkFlyable(settings);
  const site = prepareSite(job, settings);
  return { site, settings, router: createRouter(site.airspace), warn: warnInto(site.warnings, site.plane) };
}
