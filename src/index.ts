/** The package's API: read a job, plan it, export the plan, review the flights. */
export { exportPlan, type ExportFormat } from './formats/export';
export type { ExportOptions, Exported, Flights } from './formats/export/model';
export { readJob, writeJob, type JobFile } from './formats/job-file';
export { readLog, type LogFile } from './formats/logs';
export { readPlan, writePlan } from './formats/plan-file';
export { InputError } from './model/errors';
export type { FlightLog } from './model/flight-log';
export type { Job, Shape, Zone } from './model/job';
export type { Message, Warning } from './model/message';
export { tankMix, type Load, type Mix } from './model/mix';
export type { Leg, Plan, Sortie, Summary } from './model/plan';
export type { Product, RateUnit } from './model/product';
export type { SprayRecord } from './model/record';
export type { Flown, Review, ReviewFigures, ReviewedFlight, SortieMark } from './model/review';
export type { Method, Settings } from './model/settings';
export type { Terrain } from './planner/finish/terrain';
export { planJob, type PlanOptions } from './planner/pipeline';
export { reviewFlights } from './review';
