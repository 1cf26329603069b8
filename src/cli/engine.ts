import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 optimises code and collects garbage on four threads, which a run of a second or two does not repay:
 * with few cores they hold up the plan. Later engines have other flags, and are left alone.
 */
const FOR_V8_11 = [
  '--interrupt-budget=250000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-parallel-scavenge',
];

export function tuneForShortRun(): void {
  if (process.versions.v8.startsWith('11.')) for (const flag of FOR_V8_11) setFlagsFromString(flag);
}
