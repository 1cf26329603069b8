#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { InputError } from '../model/errors';
import { SETTING_KEYS } from '../model/settings';
import type { DetectFlags } from './detect';
import { withSettingFlags, type Flags } from './flags';
import type { ImportFlags } from './import';
import { repeated, withJobFlags } from './job-flags';
import type { MixFlags } from './mix';
import { showProgress } from './progress';
import type { ReviewFlags } from './review';

// Each command is loaded only when it runs, since loading them all takes as long as planning a small job.
const program = new Command('spotpath')
  .description('Plans spot-spraying flights for drones.')
  .version(version)
  .exitOverride();
program
  .command('serve', { isDefault: true })
  .description('serve the app on this computer')
  .option('--port <n>', 'port', '4173')
  .action(async ({ port }: { port: string }) =>
    (await import('./serve')).serve(fileURLToPath(new URL('../app', import.meta.url)), Number(port)),
  );
withSettingFlags(
  withJobFlags(program.command('plan <job>'))
    .description('plan a job')
    .requiredOption('--out <plan>', 'the plan file to write')
    .option('--terrain <dem>', 'a GeoTIFF of ground heights'),
).action(async (path: string, flags: Flags) => (await import('./plan')).planCommand(path, flags));
withSettingFlags(
  program
    .command('compare <job>')
    .description("the paper's three tables for a job")
    .option('--json', 'print JSON'),
  SETTING_KEYS.filter((key) => key !== 'method'),
).action(async (path: string, flags: Flags) => (await import('./compare')).compareCommand(path, flags));

const noSpray = new Option('--no-spray <files...>', 'areas, lines and points to fly over but never spray');
// Commander would take it for the opposite of --spray.
noSpray.negate = false;

program
  .command('import')
  .description('make a job from map files')
  .requiredOption('--field <file>', 'the field outline')
  .requiredOption('--patches <files...>', 'weed maps')
  .option('--obstacles <files...>', 'obstacles')
  .addOption(noSpray)
  .option('--buffer <m>', 'how far spray stays from them (0)')
  .option('--downwind-buffer <m>', 'how far it stays from those downwind of it (0)')
  .requiredOption('--out <job>', 'the job file to write')
  .option('--entrance <lon,lat>', 'where the drone takes off')
  .option('--crs <EPSG:n>', 'for files that state no coordinate system, or a wrong one')
  .option('--swap-axes', 'the weed maps give y before x')
  .option('--where <rule>', "which features or pixels are weed, such as 'value>0.5', 'band2<0.3' or all")
  .option('--point-radius <m>', 'the size of a point (0.5)')
  .option('--line-width <m>', 'the width of a line (2)')
  .option('--cell <m>', 'a cell is weed if any pixel in it is')
  .option('--min-area <m2>', 'leave out smaller patches')
  .option('--pick <n>', 'which field, from 1')
  .action(async (flags: ImportFlags) => (await import('./import')).importCommand(flags));

withJobFlags(program.command('export <plan>'))
  .description('write missions or maps from a plan')
  .requiredOption(
    '--format <name>',
    'ardupilot, waypoints, px4, agras, shapefile, isoxml, kml, gpx, csv, sheet, record, agras-sheet or agras-record',
  )
  .requiredOption('--out <folder>', 'where to write')
  .option('--spray-by <sprayer|servo|relay>', 'how ArduPilot switches the spray (as planned)')
  .option('--spray-output <n>', 'which servo (9), relay (0) or PX4 actuator (1)')
  .option('--units <metric|us>', "of the job sheet, the record or a shapefile's rate (metric)")
  .option('--cell <m>', "the size of a prescription's cells (1)")
  .action(async (path: string, flags: Record<string, string>) =>
    (await import('./export')).exportCommand(path, flags),
  );

withJobFlags(program.command('mix <plan>'))
  .description('water and products for each load')
  .option('--units <metric|us>', 'of the table (metric)')
  .option('--json', 'print JSON')
  .action(async (path: string, flags: MixFlags) => (await import('./mix')).mixCommand(path, flags));

withJobFlags(program.command('review <plan> [logs...]'))
  .description('what was sprayed, from .BIN, .tlog or .ulg logs, and what is left')
  .option('--flown <sorties>', 'sorties without a log that were flown, such as 1,2 or 1-4')
  .option('--stopped <sortie@lon,lat>', 'a sortie without a log that was broken off', repeated)
  .option('--pump <output>', 'such as servo9, relay0 or actuator1 (found from the log)')
  .option('--rest <job>', 'write the job that is left')
  .option('--out <plan>', "write the plan with these figures in its job's record")
  .option('--json', 'print JSON')
  .action(async (path: string, logs: string[], flags: ReviewFlags) =>
    (await import('./review')).reviewCommand(path, logs, flags),
  );

program
  .command('detect <image>')
  .description('score each cell of an orthomosaic for weeds, from 0 to 1')
  .requiredOption('--out <scores>', 'the GeoTIFF to write; 0.5 and over is weed')
  .option('--bands <list>', 'in order: red, green, blue, nir, rededge, or - to skip (red,green,blue)')
  .option('--cell <m>', 'the size of a cell (0.5)')
  .option('--fallow', 'every plant is a weed; otherwise, the plants off the crop rows')
  .option('--examples <points>', 'GeoJSON points with weed true or false, or a job that has examples')
  .option('--crs <EPSG:n>', 'for a picture that states no coordinate system, or a wrong one')
  .action(async (path: string, flags: DetectFlags) => (await import('./detect')).detectCommand(path, flags));

try {
  await program.parseAsync();
} catch (error) {
  showProgress('');
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = 2;
  } else throw error;
}
