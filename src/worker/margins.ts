/** Buffers and margins to draw. They need no weeds and no route, and so do not wait for the planner. */
import { expose } from 'comlink';
import { difference } from '../geometry/clip';
import type { Region } from '../geometry/polygon';
import type { Job } from '../model/job';
import type { Settings } from '../model/settings';
import { packLines, type Lines } from '../picture/lines';
import { layOutAirspace } from '../planner/site/airspace';
import { layOutLand, planeOf } from '../planner/site/land';
import { layOutZones } from '../planner/site/zones';

export interface Margins {
  /** The field's ground where the drone may not be. */
  margins: Lines;
  /** The no-spray zones with their buffers. */
  buffers: Lines;
}

/** The planner gives these warnings. */
const ignore = (): void => undefined;

const api = {
  margins(json: string, settings: Settings): Margins {
    const job = JSON.parse(json) as Job;
    const plane = planeOf(job);
    const land = layOutLand(job, plane, ignore);
    const { airspace } = layOutAirspace(job, settings, plane, land, ignore);
    const { noSpray } = layOutZones(job, settings, plane, airspace, ignore);
    const packed = (region: Region): Lines =>
      packLines(region.flat().map((ring) => ring.map(plane.toDegrees)));
    return { margins: packed(difference(land.ground, [airspace])), buffers: packed(noSpray) };
  },
};

export type MarginsApi = typeof api;
expose(api);
