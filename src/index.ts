/** The package's API: read a job, plan it, export the plan. */
export { exportPlan, type ExportFormat } from './formats/export';
export type { ExportOptions, Exported } from './formats/export/model';
export { readJob, writeJob } from './formats/job-file';
export { readPlan, writePlan } from './formats/plan-file';
export { InputError } from './planner/errors';
export type { Job } from './planner/job';
export { planJob, type PlanOptions } from './planner/pipeline';
export type { Leg, Plan } from './planner/plan';
export type { Settings } from './planner/settings';
