#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { fileURLToPath } from 'node:url';
import { InputError } from '../planner/errors';
import { SETTING_KEYS } from '../planner/settings';
import { compare, plan } from './commands';
import { withSettingFlags } from './flags';
import { serve } from './serve';

const program = new Command('spotpath').description('Plans spot-spraying flights for drones.').exitOverride();
program
  .command('serve', { isDefault: true })
  .description('serve the app on this computer')
  .option('--port <n>', 'port', '4173')
  .action(({ port }: { port: string }) =>
    serve(fileURLToPath(new URL('../app', import.meta.url)), Number(port)),
  );
withSettingFlags(
  program
    .command('plan <job>')
    .description('plan a job')
    .requiredOption('--out <plan>', 'the plan file to write'),
).action(plan);
withSettingFlags(
  program
    .command('compare <job>')
    .description("the paper's three tables for a job")
    .option('--json', 'print JSON'),
  SETTING_KEYS.filter((key) => key !== 'method'),
).action(compare);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = 2;
  } else throw error;
}
