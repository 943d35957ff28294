/**
 * Monte Carlo estimates of the probability of a stable matching, with result files, fits and plots. Node only.
 *
 * @module stable-roommates/simulate
 */

export type { Fit, Law, MissingFit, Parameter } from './report/fit';
export { plotReport } from './report/plot';
export { type Report, type ReportOptions, type ReportRow, reportOn } from './report/report';
export type { Estimate, Mean } from './results/estimate';
export { type Measurement, type Results, readResults } from './results/read-results';
export type { Progress, SamplingOptions, Shard, SimulationOptions } from './run/options';
export type { Method } from './sampling/methods';
export { type EstimateOptions, estimateSolvability, simulate } from './simulate';
