/** The first tasks: each patch, or a cluster of close patches where shared lanes are cheaper. */
import { groupsOfBoxes } from '../../../geometry/groups';
import { minBy, sum } from '../../../geometry/math';
import { distance } from '../../../geometry/point';
import { boxOf, type Region } from '../../../geometry/polygon';
import { partsLeftBy } from './edges';
import { waysOver, type Care } from './layouts';
import { straightLinkM } from './links';
import { type Joint, type Stroke, type Task } from './model';

/** Clusters are tried at these gaps, in swaths. */
const GAPS = [0.5, 1.5, 4];
/** What the search goes on to save on a nearest-first flight through separate tasks. */
const SEARCHED_SHARE = 0.8;

/** Ordering a cluster's lanes is quadratic. Beyond this, plain lanes over the lot do its work. */
const MOST_SHARING = 3000;

/** With no more, each can have more ways. */
const FEW_PATCHES = 20;

interface Cluster {
  weeds: Region;
  tasks: Task[];
}

function clusterOf(weeds: Region, joint: Joint, care: Care): Cluster {
  const ways = waysOver(weeds, joint, care);
  return { weeds, tasks: ways.length > 0 ? [{ ways, chosen: ways[0] }] : [] };
}

function* singlePatches(edgeStrokes: Stroke[][], joint: Joint, care: Care): Generator<Cluster> {
  for (const part of partsLeftBy(edgeStrokes, joint)) yield clusterOf([part], joint, care);
}

function separatePriceM(tasks: Task[], { prices }: Joint): number {
  const left = new Set(tasks.slice(1));
  let here = tasks[0].chosen;
  let linksM = 0;
  while (left.size > 0) {
    const from = here;
    const task = minBy([...left], ({ chosen }) =>
      Math.min(distance(from.end, chosen.start), distance(from.end, chosen.end)),
    );
    here = minBy(task.ways, (way) => way.priceM + straightLinkM(from, way, prices));
    linksM += straightLinkM(from, here, prices) + here.priceM - task.chosen.priceM;
    left.delete(task);
  }
  return sum(tasks, (task) => task.chosen.priceM) + SEARCHED_SHARE * linksM;
}

/** Quick tasks for a first route. */
export const roughTasks = (edgeStrokes: Stroke[][], joint: Joint): Task[] =>
  [...singlePatches(edgeStrokes, joint, 'glance')].flatMap(({ tasks }) => tasks);

/** Joins neighbours from the closest outwards. Yields between clusters, and returns the tasks. */
export function* sharedTasks(edgeStrokes: Stroke[][], joint: Joint): Generator<void, Task[]> {
  const care =
    joint.site.patches.length <= FEW_PATCHES || joint.settings.effort === 'thorough' ? 'lavish' : 'thorough';
  let clusters: Cluster[] = [];
  for (const cluster of singlePatches(edgeStrokes, joint, care)) {
    clusters.push(cluster);
    yield;
  }
  for (const gap of GAPS) {
    const boxes = clusters.map(({ weeds }) =>
      boxOf(
        weeds.flatMap(([shell]) => shell),
        (gap * joint.settings.widthM) / 2,
      ),
    );
    const next: Cluster[] = [];
    for (const members of groupsOfBoxes(boxes).map((group) => group.map((i) => clusters[i]))) {
      const weeds = members.flatMap((member) => member.weeds);
      const tasks = members.flatMap((member) => member.tasks);
      const [shared] =
        members.length > 1 && tasks.length > 1 && weeds.length <= MOST_SHARING
          ? clusterOf(weeds, joint, 'quick').tasks
          : [];
      const pays = shared && shared.chosen.priceM < separatePriceM(tasks, joint);
      next.push(pays ? clusterOf(weeds, joint, care) : { weeds, tasks });
      yield;
    }
    clusters = next;
  }
  return clusters.flatMap((cluster) => cluster.tasks);
}
