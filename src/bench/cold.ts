/** The whole command, from a cold start, on the largest sample or a job file. It may be timed beside another build. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jobCollection } from '../formats/job-file';
import { sampleJob } from '../samples';
import { SAMPLE_PATCHES } from '../samples/sizes';

const ROUNDS = 7;
const CASES = [
  ['--method', 'joint'],
  ['--method', 'optimised'],
  ['--autopilot', 'ardupilot'],
];

/** NaN if that build refuses the flags. */
function secondsOf(program: string, words: string[]): number {
  const startMs = performance.now();
  return spawnSync(process.execPath, [program, ...words]).status === 0
    ? (performance.now() - startMs) / 1000
    : NaN;
}

export function timeColdCommand(job?: string, otherProgram?: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'spotpath-'));
  const sample = join(folder, 'job.geojson');
  // With no format version, so that any release reads it.
  writeFileSync(
    sample,
    JSON.stringify({ ...jobCollection(sampleJob(Math.max(...SAMPLE_PATCHES))), spotpath_version: undefined }),
  );
  const programs = ['dist/node/cli.js', ...(otherProgram ? [otherProgram] : [])];
  for (const flags of CASES) {
    const words = [
      'plan',
      job && job !== 'sample' ? job : sample,
      ...flags,
      '--out',
      join(folder, 'plan.geojson'),
    ];
    // The builds take turns, so that a slow minute of the machine slows both.
    const rounds = Array.from({ length: ROUNDS }, () => programs.map((program) => secondsOf(program, words)));
    const medians = programs.map(
      (_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS >> 1],
    );
    const [own, other] = medians;
    console.log(
      `${flags.join(' ')}: ${own.toFixed(2)} s`,
      other ? `against ${other.toFixed(2)} s, or ${(own / other).toFixed(2)} of it` : '',
    );
  }
  rmSync(folder, { recursive: true });
}
