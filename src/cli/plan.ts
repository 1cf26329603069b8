import { writePlan } from '../formats/plan-file';
import { percent } from '../formats/units';
import { InputError } from '../model/errors';
import type { Job } from '../model/job';
import { tankMix } from '../model/mix';
import type { Plan } from '../model/plan';
import { appliesTo, SETTING_KEYS, SETTINGS, type Settings } from '../model/settings';
import { lastPlanOf, planSteps, type PlanStep } from '../planner/pipeline';
import { checkOut, writeText } from './disk';
import { tuneForShortRun } from './engine';
import { settingsFrom, type Flags } from './flags';
import { openJob } from './job';
import { inPercent, showProgress } from './progress';
import { warningLine } from './warnings';

async function terrainAt(path: string, job: Job, settings: Settings) {
  const [{ terrainFrom }, { layersAt }] = await Promise.all([
    import('../formats/import/dem'),
    import('./import'),
  ]);
  return terrainFrom(await layersAt(path), job, settings);
}

function* watched(steps: Iterable<PlanStep>): Generator<PlanStep> {
  showProgress('Preparing');
  for (const step of steps) {
    showProgress(inPercent('Searching', step.progress));
    yield step;
  }
  showProgress('Checking and measuring');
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
    ...warnings.map(warningLine),
  ];
}

export async function planCommand(path: string, flags: Flags): Promise<void> {
  tuneForShortRun();
  const terrainPath = typeof flags.terrain === 'string' ? flags.terrain : undefined;
  checkOut(String(flags.out), [path, terrainPath]);
  const { job, settings, notes } = openJob(path, flags);
  const idle = SETTING_KEYS.find((key) => key in settingsFrom(flags) && !appliesTo(key, settings.method));
  if (idle)
    throw new InputError(
      `${SETTINGS[idle].label} means nothing for the ${settings.method} method: drop that flag, or choose --method ${SETTINGS[idle].methods?.join(' or ')}.`,
    );
  const ground = terrainPath === undefined ? undefined : await terrainAt(terrainPath, job, settings);
  const plan = lastPlanOf(watched(planSteps(job, settings, { terrain: ground?.terrain })));
  showProgress('');
  plan.warnings.push(...(ground?.warnings ?? []));
  plan.warnings.push(...notes.map((message) => ({ code: 'left-out', message })));
  const mix = job.products?.length ? (await import('./mix')).mixLines(tankMix(plan), 'metric') : [];
  writeText(String(flags.out), writePlan(plan));
  console.log([...report(plan), ...mix].join('\n'));
}
