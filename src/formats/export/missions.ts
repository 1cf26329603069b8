/** QGroundControl .plan and Mission Planner .waypoints files, one for each sortie. */
import { type Item } from '../../flight/items';
import type { Ring } from '../../geometry/polygon';
import { textFile, type NamedBytes } from '../text';
import { formatsIn } from '../units';
import { type Fence } from './fence';
import { missionSet, type MissionSet } from './mission-set';
import { type Source, type Written } from './model';
import { ardupilotChecklist, ardupilotParameters, px4Checklist } from './parameters';

const FIRMWARE_TYPES = { ardupilot: 3, px4: 12 };

/** The missions, then the parameters and the checklist, whose lines are also among the notes. */
function withSetup(
  files: NamedBytes[],
  { setup, notes }: MissionSet,
  autopilot: keyof typeof FIRMWARE_TYPES,
  { options }: Source,
): Written {
  const all = [...notes, ...(autopilot === 'px4' ? px4Checklist(setup) : ardupilotChecklist(setup))];
  const { say } = formatsIn(() => options.units ?? 'metric');
  const checklist = textFile(`checklist-${autopilot}.txt`, all.map((note) => `[ ] ${say(note)}\n`).join(''));
  return {
    files: [...files, ...(autopilot === 'px4' ? [] : ardupilotParameters(setup)), checklist],
    notes: all,
  };
}

function qgcPlans(source: Source, autopilot: keyof typeof FIRMWARE_TYPES): Written {
  const { site, settings } = source;
  const set = missionSet(source, autopilot);
  const { missions, fence } = set;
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
  const files = missions.map(({ name, items }) => {
    const mission = {
      version: 2,
      firmwareType: FIRMWARE_TYPES[autopilot],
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
  return withSetup(files, set, autopilot, source);
}

export const ardupilot = (source: Source): Written => qgcPlans(source, 'ardupilot');
export const px4 = (source: Source): Written => qgcPlans(source, 'px4');

const waypointFile = (name: string, items: Item[]): NamedBytes => {
  const rows = items.map(({ command, frame, params }, i) =>
    [i, Number(i === 0), frame, command, ...params.map((value) => value ?? 0), 1].join('\t'),
  );
  return textFile(name, ['QGC WPL 110', ...rows, ''].join('\n'));
};

const FENCE_VERTEX = { inclusion: 5001, exclusion: 5002 };

function fenceFile({ inclusion, exclusions }: Fence, { site }: Source): NamedBytes {
  const vertices = (ring: Ring, command: number): Item[] =>
    ring
      .map(site.plane.toDegrees)
      .map(([lon, lat]) => ({ command, frame: 0, params: [ring.length, 0, 0, 0, lat, lon, 0] }));
  return waypointFile('fence.txt', [
    ...vertices(inclusion, FENCE_VERTEX.inclusion),
    ...exclusions.flatMap((ring) => vertices(ring, FENCE_VERTEX.exclusion)),
  ]);
}

export function waypoints(source: Source): Written {
  const set = missionSet(source, 'ardupilot');
  const files = set.missions.map(({ name, items }) =>
    waypointFile(`${name}.waypoints`, [
      { command: 16, frame: 0, params: items[0].params.with(6, 0) },
      ...items,
    ]),
  );
  return withSetup(
    [...files, ...(set.fence ? [fenceFile(set.fence, source)] : [])],
    set,
    'ardupilot',
    source,
  );
}
