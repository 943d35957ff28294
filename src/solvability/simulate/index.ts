/**
 * Monte Carlo estimates of the probability of a stable matching, with result files, fits and plots. Node only.
 *
 * @module stable-roommates/simulate
 */

export { type EstimateOptions, estimateSolvability } from './estimate-solvability';
export type { Method } from './methods';
export type { Progress, SamplingOptions, Shard, SimulationOptions } from './options';
export { type Measurement, type Results, readResults } from './read-results';
export type { Fit, Law, MissingFit, Parameter } from './report/fit';
export { plotReport } from './report/plot';
export { type Report, type ReportOptions, type ReportRow, reportOn } from './report/report';
export type { Estimate, Mean } from './results/estimate';
export { simulate } from './simulate';
