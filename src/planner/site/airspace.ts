/** Where the drone may be, and its way in from the entrance. */
import { allowancesFor } from '../../flight/allowances';
import { difference, offset } from '../../geometry/clip';
import { EdgeGrid } from '../../geometry/edge-grid';
import { minBy } from '../../geometry/math';
import type { Plane } from '../../geometry/plane';
import { direction, distance, moved, type Point } from '../../geometry/point';
import { polygonArea, polygonContains, type Polygon } from '../../geometry/polygon';
import { refusal } from '../../model/errors';
import type { Job } from '../../model/job';
import { LIMITS } from '../../model/limits';
import { amount, ENTRANCE, words } from '../../model/message';
import { fieldMarginM, obstacleMarginM, type Settings } from '../../model/settings';
import type { Site } from './context';
import type { Land } from './land';
import type { Warn } from './warnings';

/** Margins are widened by these, so that neither chords nor rounding ever cut into them. */
const ROUNDING_M = 0.004;
const ARC_SAG_M = 0.004;
/** A real autopilot would spend seconds on each chord of a fine arc. */
const REAL_ARC_SAG_M = 0.02;
/** An entrance this near the airspace needs no hop. */
const AT_GATE_M = 0.02;
/** A hop of up to so many margins, and so many metres more, is no surprise. */
const USUAL_HOP_MARGINS = 3;
const USUAL_HOP_M = 5;
/** A smaller part of the airspace is rounding. */
const SLIVER_M2 = 1e-4;

const nearestIn = (polygon: Polygon, point: Point): Point =>
  polygonContains(polygon, point) ? point : new EdgeGrid(polygon).nearest(point);

function crossesObstacle({ obstacles }: Land, entrance: Point, gate: Point): boolean {
  if (obstacles.length === 0 || distance(entrance, gate) <= AT_GATE_M) return false;
  const edges = new EdgeGrid(obstacles.flat());
  // An entrance on an obstacle's very edge is not inside it.
  const start = moved(entrance, direction(entrance, gate), AT_GATE_M / 2);
  return edges.contains(start) || edges.hit(start, gate) !== undefined;
}

function defaultEntrance(land: Land, part: Polygon): Point {
  const gate = nearestIn(part, land.contour[0][0][0]);
  const onContour = new EdgeGrid(land.contour.flat()).nearest(gate);
  return crossesObstacle(land, onContour, nearestIn(part, onContour)) ? gate : onContour;
}

export function layOutAirspace(
  job: Job,
  settings: Settings,
  plane: Plane,
  land: Land,
  warn: Warn,
): Pick<Site, 'airspace' | 'entrance' | 'gate'> {
  const fieldM = fieldMarginM(settings);
  const obstacleM = obstacleMarginM(settings);
  const { insetM } = allowancesFor(settings);
  const sagM = insetM > 0 ? REAL_ARC_SAG_M : ARC_SAG_M;
  const roomM = insetM + sagM + ROUNDING_M;
  const parts = difference(
    offset(land.contour, -fieldM - roomM, sagM),
    offset(land.obstacles, obstacleM + roomM, sagM),
  ).filter((part) => polygonArea(part) > SLIVER_M2);
  if (parts.length === 0) {
    throw refusal(
      'no-airspace',
      words`No room is left to fly with a field margin of ${amount(fieldM, 'm')} and an obstacle margin of ${amount(obstacleM, 'm')}: reduce the margins or the swath.`,
    );
  }
  const entrance = job.entrance
    ? plane.toMetres(job.entrance)
    : defaultEntrance(
        land,
        minBy(parts, (part) => -polygonArea(part)),
      );
  if (!job.entrance)
    warn(
      'default-entrance',
      words`The job has no ${ENTRANCE}; a point at the field's edge was taken.`,
      entrance,
    );

  const airspace = minBy(parts, (part) => distance(entrance, nearestIn(part, entrance)));
  const gate = nearestIn(airspace, entrance);
  const hopM = distance(entrance, gate);
  if (!(hopM <= LIMITS.entranceHopM)) {
    throw refusal(
      'entrance-too-far',
      words`The ${ENTRANCE} is ${amount(hopM, 'm', 0)} from where the drone may fly, over the limit of ${amount(LIMITS.entranceHopM, 'm')}: move it to the field.`,
    );
  }
  if (crossesObstacle(land, entrance, gate)) {
    throw refusal(
      'entrance-blocked',
      land.obstacles.some((obstacle) => polygonContains(obstacle, entrance))
        ? words`The ${ENTRANCE} is inside an obstacle: move it to open ground.`
        : words`An obstacle lies between the ${ENTRANCE} and the field: move the ${ENTRANCE} to where the way in is clear.`,
    );
  }
  if (hopM > USUAL_HOP_MARGINS * Math.max(fieldM, obstacleM) + USUAL_HOP_M) {
    const message = words`The drone flies ${amount(hopM, 'm', 0)} in a straight line from the ${ENTRANCE} to its airspace; check that this way is clear.`;
    warn('long-hop', message, entrance);
  }
  return { airspace, gate, entrance: hopM <= AT_GATE_M ? gate : entrance };
}
