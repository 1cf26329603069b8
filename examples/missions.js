// node examples/missions.js job.geojson: plans a job for a 10 L tank and lists its ArduPilot missions.
import { readFileSync } from 'node:fs';
import { exportPlan, planJob, readJob } from 'spotpath';

const { job, settings } = readJob(readFileSync(process.argv[2], 'utf8'));
const plan = planJob(job, { ...settings, method: 'joint', tankL: 10 });
const { files, notes } = await exportPlan(plan, 'ardupilot');
console.log([`${plan.summary.lengthM.toFixed(0)} m`, ...files.map((file) => file.name), ...notes].join('\n'));
