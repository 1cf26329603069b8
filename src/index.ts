/** The package's API: read a job, plan it, export the plan. */
export { exportPlan, type ExportFormat } from './formats/export';
export type { ExportOptions, Exported, Flights } from './formats/export/model';
export { readJob, writeJob, type JobFile } from './formats/job-file';
export { readPlan, writePlan } from './formats/plan-file';
export { InputError } from './planner/errors';
export type { Job, Shape, Warning } from './planner/job';
export { planJob, type PlanOptions } from './planner/pipeline';
export type { Leg, Plan, Sortie, Summary } from './planner/plan';
export type { Method, Settings } from './planner/settings';
export type { Terrain } from './planner/terrain';
