/** The package's API: read a job, plan it, export the plan. */
export { exportPlan, type ExportFormat } from './formats/export';
export type { ExportOptions, Exported, Flights } from './formats/export/model';
export { readJob, writeJob, type JobFile } from './formats/job-file';
export { readPlan, writePlan } from './formats/plan-file';
export { InputError } from './model/errors';
export type { Job, Shape } from './model/job';
export type { Message, Warning } from './model/message';
export type { Leg, Plan, Sortie, Summary } from './model/plan';
export type { Method, Settings } from './model/settings';
export type { Terrain } from './planner/finish/terrain';
export { planJob, type PlanOptions } from './planner/pipeline';
