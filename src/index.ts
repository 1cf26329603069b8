/** The package's API: read a job, plan it, export the plan. */
export { exportPlan, type ExportFormat } from './formats/export';
export type { Exported, ExportOptions } from './formats/export/model';
export { readJob } from './formats/geojson';
export { readPlan } from './formats/plan-file';
export { writeJob, writePlan } from './formats/write';
export { InputError } from './planner/errors';
export type { Job } from './planner/job';
export { planJob, type PlanOptions } from './planner/pipeline';
export type { Leg, Plan } from './planner/plan';
export type { Settings } from './planner/settings';
