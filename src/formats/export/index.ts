import { groupedBy } from '../../geometry/groups';
import { InputError } from '../../model/errors';
import { routeCheckFor, UnsafeRouteError } from '../../planner/finish/safety';
import { prepareSite } from '../../planner/site/site';
import { formatsIn } from '../units';
import { csv } from './csv';
import { gpx } from './gpx';
import { kml } from './kml';
import { ardupilot, px4, waypoints } from './missions';
import type { Exported, ExportOptions, Flights, Source, Written } from './model';
import { agrasFigures } from './prescription/agras-figures';
import { isoxml } from './prescription/isoxml';
import { ratePolygons as shapefile } from './prescription/polygons';
import { record } from './record';
import { agrasSheet, sheet } from './sheet';

const agras = async (source: Source): Promise<Written> =>
  (await import('./prescription/agras')).agras(source);
const WRITERS = {
  ardupilot,
  waypoints,
  px4,
  agras,
  shapefile,
  isoxml,
  kml,
  gpx,
  csv,
  sheet,
  'agras-sheet': agrasSheet,
  record,
  'agras-record': (source: Source): Written => record(source, agrasFigures(source)),
};
export type ExportFormat = keyof typeof WRITERS;

/** Checks the plan against its job once more. */
export function sourceOf(plan: Flights, options: ExportOptions = {}): Source {
  const site = prepareSite(plan.job, plan.settings);
  try {
    routeCheckFor(site, plan.settings)(plan.legs);
  } catch (error) {
    throw error instanceof UnsafeRouteError ? new InputError(error.message) : error;
  }
  return {
    ...plan,
    site,
    options,
    sorties: groupedBy(plan.legs, (leg) => leg.sortie).map(([, legs]) => legs),
  };
}

/** A plan that fails its check is never exported. */
export async function exportPlan(
  plan: Flights,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Exported> {
  if (!Object.hasOwn(WRITERS, format))
    throw new InputError(`The format must be one of ${Object.keys(WRITERS).join(', ')}, not ${format}.`);
  const { files, notes } = await WRITERS[format](sourceOf(plan, options));
  const { say } = formatsIn(() => options.units ?? 'metric');
  return { files, notes: notes.map(say) };
}
