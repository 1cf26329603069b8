/** Writes a 200 MB log of each kind, and times the built command on it. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writePlan } from '../formats/plan-file';
import { planJob } from '../planner/pipeline';
import { sampleJob } from '../samples';
import { SAMPLE_PATCHES } from '../samples/sizes';
import { dataflashOf, momentsAlong, telemetryOf, ulogOf } from './log-files';

const LOG_BYTES = 200e6;
/** `maxRSS` would include this process's own memory, which the command inherits, so Linux is asked instead. */
const REPORT_USE = `data:text/javascript,import { readFileSync } from 'node:fs';
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  const peakKb = parseInt(readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1]);
  console.error(((user + system) / 1e6).toFixed(1), 's of CPU,', Math.round(peakKb / 1024), 'MB');
})`;

export function timeLogs(): void {
  const folder = mkdtempSync(join(tmpdir(), 'spotpath-'));
  const plan = planJob(sampleJob(SAMPLE_PATCHES.at(-1)!), { effort: 'quick' });
  const moments = momentsAlong(plan.legs);
  writeFileSync(join(folder, 'plan.geojson'), writePlan(plan));
  for (const [name, write] of Object.entries({ BIN: dataflashOf, tlog: telemetryOf, ulg: ulogOf })) {
    const [bare, filled] = [0, 1].map((filler) => write(moments, { filler }).length);
    const log = write(moments, { filler: Math.ceil((LOG_BYTES - bare) / (filled - bare)) });
    writeFileSync(join(folder, 'log'), log);
    const command = ['dist/node/cli.js', 'review', join(folder, 'plan.geojson'), join(folder, 'log')];
    const startMs = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_USE, ...command], {
      encoding: 'utf8',
    });
    console.log(
      `.${name} of ${(log.length / 1e6).toFixed(0)} MB, ${moments.length} positions: ${((performance.now() - startMs) / 1000).toFixed(1)} s,`,
      `${stderr.trim()}; ${stdout.split('\n')[0]}`,
    );
  }
  rmSync(folder, { recursive: true });
}
