/** Turns flown strokes back into tasks, each as free as the weeds that it alone covers allow. */
import { indexBoxes } from '../../../geometry/box-index';
import { joined } from '../../../geometry/lists';
import { minBy } from '../../../geometry/math';
import { direction, distance } from '../../../geometry/point';
import { boxOf, convexHull, type Ring } from '../../../geometry/polygon';
import { lengthOf } from '../../../geometry/polyline';
import { swathPieces } from '../../../geometry/swath';
import { dutyAmong, weedFinder } from './duties';
import { straightLinkM } from './links';
import { waysThrough, type Joint, type Stroke, type Task, type Way } from './model';
import { passPriceM, passWays } from './passes';
import { pathPriceM } from './prices';

const PADDING_M = 0.003;
/** How much a cheaper pass counts against one that stays where it was. */
const TRIM_WEIGHT = 1.5;
const MOST_LAP_ENTRIES = 40;

/** A stroke as it lies: flown either way and, if a lap, entered at any corner. */
export function fixedTask({ kind, points }: Stroke, joint: Joint): Task {
  const stride = Math.ceil(points.length / MOST_LAP_ENTRIES);
  const entries =
    kind === 'headland' ? [...points.keys()].filter((i) => i % stride === 0 && i < points.length - 1) : [0];
  const ways = entries.flatMap((i) => {
    const turned = [...points.slice(i), ...points.slice(1, i + 1)];
    return waysThrough(
      [{ kind, points: turned }],
      points.length === 2 ? passPriceM(lengthOf(points), joint) : pathPriceM(turned, joint.prices),
    );
  });
  return { ways, chosen: ways[0] };
}

interface Loose extends Task {
  /** For a straight stroke, the hull of its weeds. */
  hull?: Ring;
}

/** One pass in place of two neighbours, wherever that is cheaper where one of them flies now. */
function merged(tasks: Loose[], gate: Way, joint: Joint): Task[] {
  const link = (a: Way, b: Way): number => straightLinkM(a, b, joint.prices);
  const live = tasks.map(() => true);
  const beside = (i: number, by: number, skip: number): Way => {
    for (i += by; i === skip || live[i] === false;) i += by;
    return tasks[i]?.chosen ?? gate;
  };
  const addedM = (i: number, way: Way, skip: number): number => {
    const before = beside(i, -1, skip);
    const after = beside(i, 1, skip);
    return link(before, way) + way.priceM + link(way, after) - link(before, after);
  };
  const index = indexBoxes(tasks.map(({ hull, chosen }) => boxOf(hull ?? [chosen.start])));
  for (const [i, task] of tasks.entries()) {
    if (!task.hull || !live[i]) continue;
    for (const j of new Set([i + 1, ...index.search(boxOf(task.hull, joint.settings.widthM))])) {
      const other = tasks.at(j);
      if (j === i || !other?.hull || !live[j]) continue;
      const hull = convexHull([...task.hull, ...other.hull]);
      const ways = passWays(hull, joint);
      if (ways.length === 0) continue;
      const chosen = minBy(ways, (way) => addedM(i, way, j));
      if (addedM(i, chosen, j) >= addedM(i, task.chosen, j) + addedM(j, other.chosen, -2)) continue;
      Object.assign(task, { hull, ways, chosen });
      live[j] = false;
    }
  }
  return tasks.filter((_, i) => live[i]);
}

/**
 * Short strokes go first. Each gives up what others cover, and from then on promises only the hull
 * of what it keeps, so that all may move at once without opening a gap.
 */
export function loosened(strokes: Stroke[], gate: Way, joint: Joint): Task[] {
  const { widthM } = joint.settings;
  const weedsUnder = weedFinder(joint.site.patches.map((patch) => patch.polygon));
  const covers = strokes.map(({ points }) => swathPieces(points, widthM, PADDING_M));
  const index = indexBoxes(strokes.map(({ points }) => boxOf(points, widthM / 2)));
  const tasks: (Loose | undefined)[] = strokes.map((stroke) => fixedTask(stroke, joint));
  const straight = [...strokes.keys()].filter((i) => strokes[i].points.length === 2);
  for (const i of straight.sort((a, b) => lengthOf(strokes[a].points) - lengthOf(strokes[b].points))) {
    const [start, end] = strokes[i].points;
    const [piece] = swathPieces([start, end], widthM);
    const duty = dutyAmong(
      weedsUnder([piece]),
      joined(index.search(boxOf(piece)).map((j) => (j === i ? [] : covers[j]))),
    );
    if (duty.length === 0) {
      tasks[i] = undefined;
      covers[i] = [];
      continue;
    }
    const hull = convexHull(joined(duty.map(([shell]) => shell)));
    const before = strokes[i - 1]?.points.at(-1) ?? gate.start;
    const after = strokes[i + 1]?.points[0] ?? gate.start;
    const hints = [
      direction(start, end),
      direction(before, after),
      direction(before, end),
      direction(start, after),
    ];
    const { ways, chosen } = tasks[i]!;
    const freer = passWays(hull, joint, 0, hints);
    const trimmed = minBy(
      [chosen, ...freer],
      (way) => TRIM_WEIGHT * way.priceM + distance(way.start, start) + distance(way.end, end),
    );
    tasks[i] = { hull, ways: [...freer, ...ways], chosen: trimmed };
    covers[i] = [hull];
  }
  return merged(
    tasks.filter((task) => task !== undefined),
    gate,
    joint,
  );
}
