/** From the flights of a route to what leaves the planner: checked for safety, and measured. */
import { flightModel } from '../../flight/autopilots';
import { doseGrid } from '../../flight/dose';
import { measureFlight, measureRehearsal, totalOf } from '../../flight/figures';
import { itemCount } from '../../flight/mission';
import { wetLines, wetPieces, type Rehearsal } from '../../flight/rehearse';
import { groupedBy } from '../../geometry/groups';
import type { Region } from '../../geometry/polygon';
import type { GeoPolygon, Job } from '../../model/job';
import type { Plan, Preview, Summary } from '../../model/plan';
import { sprayRuns } from '../../model/route';
import type { Context } from '../site/context';
import { overdose, shortfall } from './cautions';
import { measureGround } from './ground';
import {
  doseInDegrees,
  legsInDegrees,
  patchPresenter,
  polygonInDegrees,
  routeOf,
  trackInDegrees,
} from './present';
import { rehearsalOf } from './rehearser';
import { routeCheckFor, trackCheckFor } from './safety';
import { missionItems } from './sorties/load';
import type { Split } from './sorties/split';

export interface Measurer {
  preview(split: Split): Preview;
  /** `coversAll` says whether missed weeds are worth a warning. */
  plan(split: Split, coversAll: boolean): Plan;
}

export function measurerFor(job: Job, context: Context): Measurer {
  const { site, settings } = context;
  const model = flightModel(settings);
  const checkRoute = routeCheckFor(site, settings);
  const checkTrack = model.firmware && trackCheckFor(site, settings);
  const presentPatches = patchPresenter(site);
  const inDegrees = (region: Region): GeoPolygon[] =>
    region.map((polygon) => polygonInDegrees(polygon, site.plane));

  function checked({ flights, droneOf }: Split): { preview: Preview; rehearsals: Rehearsal[] } {
    const drone = (i: number): { drone?: number } => (settings.drones > 1 ? { drone: droneOf[i] } : {});
    const legs = flights.map((flight, i) =>
      legsInDegrees(flight, site.plane, { sortie: i + 1, ...drone(i) }),
    );
    checkRoute(legs.flat());
    // From the legs as they are saved, so that an export makes the very missions that were rehearsed.
    const rehearsals = checkTrack
      ? legs.map((sortie) => rehearsalOf(routeOf(sortie, site.plane), context))
      : [];
    const sorties = flights.map((flight, i) => {
      const rehearsal = rehearsals.at(i);
      if (rehearsal) checkTrack!(rehearsal);
      return {
        number: i + 1,
        ...drone(i),
        ...(rehearsal ? measureRehearsal(flight, rehearsal, settings) : measureFlight(flight, settings)),
        missionItems: rehearsal ? itemCount(rehearsal.mission) : missionItems(flight),
      };
    });
    return {
      rehearsals,
      preview: {
        legs: legs.flat(),
        sorties,
        patches: presentPatches(flights.flat()),
        summary: totalOf(sorties),
      },
    };
  }

  function asFlown(rehearsals: Rehearsal[], { legs }: Preview) {
    const lines = (spans: 'surely' | 'likely') =>
      rehearsals.flatMap((one) => wetLines(one.track, one[spans]));
    const { figures, missed } = measureGround(lines('surely'), context, lines('likely'));
    const pieces = rehearsals.flatMap((one) => wetPieces(one, settings.speedMps));
    const dose = doseGrid(
      pieces,
      site.patches.map(({ polygon }) => polygon),
      settings.widthM,
    );
    const track = groupedBy(legs, (leg) => leg.sortie).flatMap(([, own], i) =>
      trackInDegrees(rehearsals[i], own, site.plane),
    );
    return {
      figures: {
        ...figures,
        underdosed: dose.shares.little,
        overdosed: dose.shares.much,
        meanDose: dose.mean,
      },
      missed,
      rehearsal: { track, dose: doseInDegrees(dose, site.plane) },
    };
  }

  function plan(split: Split, coversAll: boolean): Plan {
    const { preview, rehearsals } = checked(split);
    const { sorties } = preview;
    const { figures, missed, ...rehearsed } = model.firmware
      ? asFlown(rehearsals, preview)
      : measureGround(sprayRuns(split.flights.flat()), context);
    const summary: Summary = {
      ...preview.summary,
      ...figures,
      takeOffAndLandingS: model.takeOffAndLandingS(settings.altitudeM) * sorties.length,
      refills: sorties.length - new Set(sorties.map(({ drone }) => drone)).size,
    };
    return {
      ...preview,
      job,
      settings,
      summary,
      warnings: [
        ...(coversAll ? shortfall(summary, missed, context) : []),
        ...overdose(summary, context),
        ...site.warnings,
      ],
      missed: inDegrees(missed),
      unreachable: inDegrees(site.unreachable),
      spared: inDegrees(site.spared),
      noSpray: inDegrees(site.noSpray),
      airspace: polygonInDegrees(site.airspace, site.plane),
      ...rehearsed,
    };
  }

  return { preview: (split) => checked(split).preview, plan };
}
