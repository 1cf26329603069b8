/** One plan at a time, which streams previews and can be stopped or cancelled without losing the warm worker. */
import { writePlan } from '../formats/plan-file';
import type { Job } from '../model/job';
import type { Plan } from '../model/plan';
import type { Settings } from '../model/settings';
import { packRoute, type PackedRoute } from '../picture/packed-route';
import { packRehearsal, type PackedDose } from '../picture/rehearsal';
import { planSteps, type PlanStep } from '../planner/pipeline';
import { preparingOnce } from '../planner/site/site';

/** `file` is the plan file, which is also what exports are made from. */
export type PackedPlan = PackedRoute &
  Pick<Plan, 'summary' | 'warnings'> & {
    file: Blob;
    /** Only with a real autopilot, whose `track` is then the rehearsed one. */
    dose?: PackedDose;
  };

export const REPORT_EVERY_MS = 200;
const ASIDE_WAITS_MS = 600;
const LISTEN_EVERY_MS = 15;

export interface Order {
  /** Counts the page's edits. A stop or a cancel holds for its own round and all before it. */
  round: number;
  /** As JSON. */
  job: string;
  settings: Settings;
  dem?: File;
  /** Nobody is looking at this method, so a plan that comes soon needs no preview. */
  isAside?: boolean;
}

let stoppedRound = 0;
let cancelledRound = 0;

/** Searches end at their best route so far. */
export const stop = (round: number): void => void (stoppedRound = round);
/** Searches end with nothing. */
export const cancel = (round: number): void => void (cancelledRound = round);

/** Lets waiting messages in. A timer would be held back by some milliseconds each time. */
function listen(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(undefined);
  });
}

async function terrainIn(dem: File, job: Job, settings: Settings) {
  const [{ openLayers }, { terrainFrom }, { fetchGdalOnDemand }] = await Promise.all([
    import('../formats/import/open'),
    import('../formats/import/dem'),
    import('./gdal-files'),
  ]);
  fetchGdalOnDemand();
  const layers = await openLayers([{ name: dem.name, bytes: new Uint8Array(await dem.arrayBuffer()) }]);
  return terrainFrom(layers, job, settings);
}

/** What the methods of one round share. */
let shared: { round: number; job: Job; ground?: ReturnType<typeof terrainIn> } | undefined;
const prepare = preparingOnce();

function sharedFor({ round, job: json, settings, dem }: Order) {
  if (shared?.round === round) return shared;
  const job = JSON.parse(json) as Job;
  return (shared = { round, job, ground: dem && terrainIn(dem, job, settings) });
}

/** Undefined if it was cancelled. */
export async function plan(
  order: Order,
  report: (progress: number, preview?: PackedRoute) => void,
): Promise<PackedPlan | undefined> {
  const { round, settings } = order;
  const { job, ground: reading } = sharedFor(order);
  const ground = await reading;
  let last: PlanStep | undefined;
  let shown = -1;
  let reportMs = order.isAside ? performance.now() + ASIDE_WAITS_MS : 0;
  let listenMs = 0;
  for (last of planSteps(job, settings, { terrain: ground?.terrain }, prepare)) {
    const startMs = performance.now();
    if (startMs < listenMs) continue;
    await listen();
    if (round <= Math.max(stoppedRound, cancelledRound)) break;
    if (startMs >= reportMs) {
      report(last.progress, last.version === shown ? undefined : packRoute(last.preview(), settings));
      shown = last.version;
      // Previews of a large job are costly, and get a fifth of the time at most.
      reportMs = performance.now() + Math.max(REPORT_EVERY_MS, 4 * (performance.now() - startMs));
    }
    listenMs = performance.now() + LISTEN_EVERY_MS;
  }
  await listen();
  if (round <= cancelledRound) return undefined;
  const plan = last!.finish();
  plan.warnings.push(...(ground?.warnings ?? []));
  return {
    ...packRoute(plan, settings, [...plan.missed, ...plan.unreachable]),
    ...(plan.rehearsal && packRehearsal(plan.rehearsal)),
    summary: plan.summary,
    warnings: plan.warnings,
    file: new Blob([writePlan(plan)]),
  };
}
