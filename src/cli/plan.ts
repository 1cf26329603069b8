import { writePlan } from '../formats/plan-file';
import { percent } from '../formats/units';
import { InputError } from '../model/errors';
import type { Job } from '../model/job';
import { tankMix } from '../model/mix';
import type { Plan } from '../model/plan';
import { appliesTo, SETTING_KEYS, SETTINGS, type Settings } from '../model/settings';
import { planSteps, type PlanStep } from '../planner/pipeline';
import { writeText } from './disk';
import { settingsFrom, type Flags } from './flags';
import { openJob } from './job';

async function terrainAt(path: string, job: Job, settings: Settings) {
  const [{ terrainFrom }, { layersAt }] = await Promise.all([
    import('../formats/import/dem'),
    import('./import'),
  ]);
  return terrainFrom(await layersAt(path), job, settings);
}

/** Runs the search to its end, with a line of progress on a terminal that is wiped afterwards. */
function watched(steps: Iterable<PlanStep>): Plan {
  let shown = '';
  let last: PlanStep | undefined;
  const show = (line: string): void => {
    if (process.stderr.isTTY && line !== shown) process.stderr.write(`\r\x1b[K${(shown = line)}`);
  };
  try {
    for (last of steps) show(`Searching: ${Math.floor(100 * last.progress)}%`);
    show('Checking and measuring');
    return last!.finish();
  } finally {
    show('');
  }
}

function report({ settings, summary, sorties, warnings }: Plan): string[] {
  const { lengthM, timeS, windTimeS, litres, coverage, offTargetM2, refills, takeOffAndLandingS } = summary;
  const { underdosed, overdosed = 0 } = summary;
  return [
    `${settings.method}: ${lengthM.toFixed(1)} m, ${timeS.toFixed(0)} s, ${litres.toFixed(2)} L, ${percent(coverage, 2)} of reachable weeds covered, ${offTargetM2.toFixed(0)} m² off target`,
    ...(underdosed === undefined
      ? []
      : [
          `As rehearsed for ${settings.autopilot}: ${percent(underdosed)} of the weeds get under half the dose, and ${percent(overdosed)} over double`,
        ]),
    ...(windTimeS ? [`${windTimeS.toFixed(0)} s in the wind`] : []),
    `Sorties: ${sorties.length}. Not in the flight time: ${takeOffAndLandingS.toFixed(0)} s to take off and land, and ${refills} refills`,
    ...warnings.map(
      ({ message, at }) => `Warning: ${message}${at ? ` (${at[1].toFixed(6)}, ${at[0].toFixed(6)})` : ''}`,
    ),
  ];
}

export async function planCommand(path: string, flags: Flags): Promise<void> {
  const { job, settings, notes } = openJob(path, flags);
  const idle = SETTING_KEYS.find((key) => key in settingsFrom(flags) && !appliesTo(key, settings.method));
  if (idle)
    throw new InputError(
      `${SETTINGS[idle].label} means nothing for the ${settings.method} method: drop that flag, or choose --method ${SETTINGS[idle].methods?.join(' or ')}.`,
    );
  const ground =
    typeof flags.terrain === 'string' ? await terrainAt(flags.terrain, job, settings) : undefined;
  const plan = watched(planSteps(job, settings, { terrain: ground?.terrain }));
  plan.warnings.push(...(ground?.warnings ?? []));
  plan.warnings.push(...notes.map((message) => ({ code: 'left-out', message })));
  const mix = job.products?.length ? (await import('./mix')).mixLines(tankMix(plan), 'metric') : [];
  writeText(String(flags.out), writePlan(plan));
  console.log([...report(plan), ...mix].join('\n'));
}
