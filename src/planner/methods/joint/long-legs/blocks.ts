/** Gathers patches into blocks that share their lanes, the pair that gains most first. */
import { indexBoxes } from '../../../../geometry/box-index';
import { groupsOfBoxes } from '../../../../geometry/groups';
import { Heap } from '../../../../geometry/heap';
import { minBy, sum } from '../../../../geometry/math';
import { direction, lerp, unitAt, unitAtBearing, type Point } from '../../../../geometry/point';
import {
  boxGap,
  boxOf,
  closed,
  convexHull,
  type Box,
  type Polygon,
  type Ring,
} from '../../../../geometry/polygon';
import { lengthOf, simplified } from '../../../../geometry/polyline';
import { gridOver, narrowestWay } from '../../../../geometry/strips';
import { gridsOver } from '../grids';
import { waysOf } from '../layouts';
import { waysThrough, type Joint, type Task, type Way } from '../model';
import { passWays } from '../passes';
import { pathPriceM } from '../prices';
import { spineOf } from '../spine';
import { longLaneLayouts, withRunOuts } from './lanes';

const NEIGHBOURS = 5;
/** A lane crosses a wider gap than this, in stopping distances, only at a loss. */
const WIDEST_GAP = 1.3;
/** Whole neighbourhoods are tried at these gaps, in swaths: a dense map gains from lanes over the lot, though no pair does. */
const DENSE_GAPS = [1, 2.5];
/** Ordering a block's lanes is quadratic. */
const MOST_PARTS = 3000;
const MOST_PARTS_IN_PAIRS = 60;
/** How much of the gap between two blocks the route would otherwise fly. */
const LINK_SHARE = 1;
const ROUGH_HEADINGS = Array.from({ length: 6 }, (_, i) => unitAt((i * Math.PI) / 6));
const ROUGH_SWATHS = 0.05;
const HEADINGS_KEPT = 8;

interface Block {
  parts: Polygon[];
  /** Their outlines, simplified for pricing. */
  rings: Ring[];
  hull: Ring;
  box: Box;
  heading: Point;
  priceM: number;
  /** The block that it has become part of. */
  joined?: Block;
}

const middleOf = ({ box }: Block): Point =>
  lerp({ x: box.minX, y: box.minY }, { x: box.maxX, y: box.maxY }, 0.5);

function blockOf(parts: Polygon[], rings: Ring[], hull: Ring, hints: Point[], joint: Joint): Block {
  const { widthM, laneAngleDeg } = joint.settings;
  const ways = laneAngleDeg === null ? [narrowestWay(hull), ...hints] : [unitAtBearing(laneAngleDeg)];
  const headings = ways.map((way) => [0, 1].map((share) => gridOver(hull, way, widthM, share)));
  const [layout] = longLaneLayouts(rings, headings, 1, joint);
  const best = minBy(waysOf(layout, joint.prices), (way) => way.priceM) as Way | undefined;
  return {
    parts,
    rings,
    hull,
    box: boxOf(hull),
    heading: best?.startHeading ?? ways[0],
    priceM: best?.priceM ?? layout.extraM,
  };
}

function together(blocks: Block[], hints: Point[], joint: Joint): Block {
  const hull = convexHull(blocks.flatMap((block) => block.hull));
  return blockOf(
    blocks.flatMap(({ parts }) => parts),
    blocks.flatMap(({ rings }) => rings),
    hull,
    hints,
    joint,
  );
}

/** The link from one block to the next, which joining them saves. */
function linkM(gapM: number, { prices: { flight, speedMps }, settings: { widthM } }: Joint): number {
  const lengthM = gapM + widthM;
  const besideM = flight.stopS * speedMps;
  return LINK_SHARE * lengthM + flight.linkLossM(lengthM, 0, 0, besideM, besideM);
}

function* joinedInPairs(singles: Block[], joint: Joint): Generator<void, Block[]> {
  const widestM = WIDEST_GAP * joint.prices.flight.stopS * joint.prices.speedMps;
  const index = indexBoxes(singles.map(({ box }) => box));
  const neighbours = new Map<Block, Block[]>(
    singles.map((block) => {
      const { x, y } = middleOf(block);
      return [block, index.nearest(x, y, NEIGHBOURS + 1).map((i) => singles[i])];
    }),
  );
  const whole = (block: Block): Block => (block.joined ? whole(block.joined) : block);
  const offers = new Heap<{ key: number; pair: Block[]; block: Block }>();
  const tried = new Map<Block, Set<Block>>();
  function offerWithNeighbours(a: Block): void {
    tried.set(a, new Set());
    for (const b of new Set(neighbours.get(a)!.map(whole))) {
      const gapM = boxGap(a.box, b.box);
      if (
        a === b ||
        gapM > widestM ||
        tried.get(b)?.has(a) ||
        a.parts.length + b.parts.length > MOST_PARTS_IN_PAIRS
      )
        continue;
      tried.get(a)!.add(b);
      const block = together([a, b], [a.heading, b.heading, direction(middleOf(a), middleOf(b))], joint);
      const gainM = a.priceM + b.priceM + linkM(gapM, joint) - block.priceM;
      if (gainM > 0) offers.push({ key: -gainM, pair: [a, b], block });
    }
  }
  for (const block of singles) yield offerWithNeighbours(block);
  for (let offer = offers.pop(); offer; offer = offers.pop()) {
    const { pair, block } = offer;
    if (pair.some(({ joined }) => joined)) continue;
    for (const member of pair) member.joined = block;
    neighbours.set(block, [...new Set(pair.flatMap((member) => neighbours.get(member)!).map(whole))]);
    yield offerWithNeighbours(block);
  }
  return [...new Set(singles.map(whole))];
}

function joinedWhereDense(blocks: Block[], gapM: number, joint: Joint): Block[] {
  return groupsOfBoxes(blocks.map(({ hull }) => boxOf(hull, gapM / 2))).flatMap((group) => {
    const members = group.map((i) => blocks[i]);
    if (members.length < 3 || sum(members, ({ parts }) => parts.length) > MOST_PARTS) return members;
    const block = together(members, ROUGH_HEADINGS, joint);
    const apartM = sum(members, ({ priceM }) => priceM) + (members.length - 1) * linkM(gapM, joint);
    return block.priceM < apartM ? [block] : members;
  });
}

function waysOver({ parts }: Block, joint: Joint): Way[] {
  const { router, prices } = joint;
  const hull = convexHull(parts.flatMap(([shell]) => shell));
  const through = (points: Point[]): Way[] => {
    const flown = withRunOuts(points, router);
    return waysThrough(
      [{ kind: 'pass', points: flown }],
      pathPriceM(flown, prices) + prices.stray * lengthOf(points),
    );
  };
  const passes = parts.length === 1 ? passWays(hull, joint).filter((way) => !way.backwards) : [];
  if (passes.length > 0) return passes.flatMap((way) => through([way.start, way.end]));
  const spine = parts.length === 1 && spineOf(parts[0], joint);
  const layouts = longLaneLayouts(parts.flat(), gridsOver(hull, joint.settings), HEADINGS_KEPT, joint);
  return [...layouts.flatMap((layout) => waysOf(layout, prices)), ...(spine ? through(spine) : [])];
}

/** A task for each block. Yields often. */
export function* blockTasks(parts: Polygon[], joint: Joint): Generator<void, Task[]> {
  const { widthM } = joint.settings;
  const singles: Block[] = [];
  for (const part of parts) {
    const rings = part.map((ring) => simplified(closed(ring), ROUGH_SWATHS * widthM).slice(1));
    const hull = convexHull(part[0]);
    singles.push(blockOf([part], rings[0].length > 2 ? rings : [hull], hull, ROUGH_HEADINGS, joint));
    yield;
  }
  let blocks = yield* joinedInPairs(singles, joint);
  for (const gap of DENSE_GAPS) blocks = joinedWhereDense(blocks, gap * widthM, joint);
  const tasks: Task[] = [];
  for (const block of blocks) {
    const ways = waysOver(block, joint).sort((a, b) => a.priceM - b.priceM);
    if (ways.length > 0) tasks.push({ ways, chosen: ways[0] });
    yield;
  }
  return tasks;
}
