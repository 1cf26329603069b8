/** QGroundControl .plan and Mission Planner .waypoints files, one for each sortie. */
import { itemsOf, type Autopilot, type Item } from '../../flight/items';
import type { Ring } from '../../geometry/polygon';
import { refusal } from '../../model/errors';
import { amount, words, type Words } from '../../model/message';
import { fieldMarginM, obstacleMarginM } from '../../model/settings';
import { textFile } from '../text';
import { fenceFor } from './fence';
import { heightNote, NEVER_FLOWN, type Source, type Written } from './model';

const AUTOPILOTS = {
  ardupilot: {
    name: 'ArduPilot',
    firmwareType: 3,
    mostItems: 650,
    mostFencePoints: 70,
    radiusParameter: 'WP_RADIUS_M (WPNAV_RADIUS before Copter 4.7)',
  },
  px4: { name: 'PX4', firmwareType: 12, mostItems: 500, mostFencePoints: 64, radiusParameter: 'NAV_ACC_RAD' },
};

/** Both autopilots accept a waypoint from this far, unless set otherwise. */
const CORNER_CUT_M = 2;

function missions(
  source: Source,
  autopilot: Autopilot,
): { all: { name: string; items: Item[] }[]; notes: Words[] } {
  const { settings, sorties, legs, site } = source;
  const { name, mostItems, radiusParameter } = AUTOPILOTS[autopilot];
  const limit = autopilot === 'ardupilot' && settings.maxItems ? settings.maxItems : mostItems;
  const all = sorties.map((flight, i) => {
    const items = itemsOf(flight, autopilot, site.plane, settings, source.options);
    if (items.length + 1 > limit)
      throw refusal(
        'too-many-items',
        words`Sortie ${i + 1} has ${items.length + 1} mission items, and ${name} holds ${limit}: plan again with that limit${{ flag: `--max-items ${limit}` }}.`,
        { mend: { maxItems: limit } },
      );
    return {
      items,
      name: `sortie-${String(i + 1).padStart(Math.max(2, String(sorties.length).length), '0')}${flight[0].drone ? `-drone-${flight[0].drone}` : ''}`,
    };
  });
  const marginM = Math.min(
    fieldMarginM(settings),
    site.obstacles.length > 0 ? obstacleMarginM(settings) : Infinity,
  );
  const notes = [
    NEVER_FLOWN,
    ...heightNote(legs),
    marginM < CORNER_CUT_M &&
      words`${name} may cut corners by ${amount(CORNER_CUT_M, 'm')}, more than the margin of ${amount(marginM, 'm')}: lower ${radiusParameter} or widen the margins.`,
    limit > mostItems && `${name} holds ${mostItems} items unless missions are stored on its SD card.`,
    settings.drones > 1 && "The drones' paths are not deconflicted.",
  ];
  return { all, notes: notes.filter((note) => note !== false) };
}

function qgcPlans(source: Source, autopilot: Autopilot): Written {
  const { site, settings, legs } = source;
  const { all, notes } = missions(source, autopilot);
  const { name: pilot, firmwareType, mostFencePoints } = AUTOPILOTS[autopilot];
  const fence = fenceFor(site, legs.flatMap((leg) => leg.points).map(site.plane.toMetres), mostFencePoints);
  if (!fence)
    notes.push(
      `No geofence of ${mostFencePoints} points holds the route and keeps it off the obstacles, so the ${pilot} missions have none.`,
    );
  const polygon = (ring: Ring, inclusion: boolean) => ({
    version: 1,
    inclusion,
    polygon: ring.map((point) => site.plane.toDegrees(point).reverse()).reverse(),
  });
  const geoFence = {
    version: 2,
    circles: [],
    polygons: fence
      ? [polygon(fence.inclusion, true), ...fence.exclusions.map((ring) => polygon(ring, false))]
      : [],
  };
  const files = all.map(({ name, items }) => {
    const mission = {
      version: 2,
      firmwareType,
      vehicleType: 2,
      globalPlanAltitudeMode: 1,
      cruiseSpeed: settings.speedMps,
      hoverSpeed: settings.speedMps,
      plannedHomePosition: [...items[0].params.slice(4, 6), 0],
      items: items.map((item, i) => ({
        type: 'SimpleItem',
        autoContinue: true,
        doJumpId: i + 1,
        ...item,
        ...(item.frame === 3 && { Altitude: item.params[6], AltitudeMode: 1, AMSLAltAboveTerrain: null }),
      })),
    };
    return textFile(
      `${name}-${autopilot}.plan`,
      JSON.stringify({
        fileType: 'Plan',
        version: 1,
        groundStation: 'Spotpath',
        mission,
        geoFence,
        rallyPoints: { version: 2, points: [] },
      }),
    );
  });
  return { files, notes };
}

export const ardupilot = (source: Source): Written => qgcPlans(source, 'ardupilot');
export const px4 = (source: Source): Written => qgcPlans(source, 'px4');

export function waypoints(source: Source): Written {
  const { all, notes } = missions(source, 'ardupilot');
  const files = all.map(({ name, items }) => {
    const home = { command: 16, frame: 0, params: items[0].params.with(6, 0) };
    const rows = [home, ...items].map(({ command, frame, params }, i) =>
      [i, Number(i === 0), frame, command, ...params.map((value) => value ?? 0), 1].join('\t'),
    );
    return textFile(`${name}.waypoints`, ['QGC WPL 110', ...rows, ''].join('\n'));
  });
  return { files, notes: [...notes, 'A .waypoints file holds no geofence.'] };
}
