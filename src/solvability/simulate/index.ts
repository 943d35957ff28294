/**
 * Monte Carlo estimates of the probability of a stable matching, with result files, fits and plots. Node only.
 *
 * @module stable-roommates/simulate
 */
export type { Estimate, Mean } from './estimate';
export { type EstimateOptions, estimateSolvability } from './estimate-solvability';
export type { Fit, Law, MissingFit, Parameter } from './fit';
export type { Method } from './methods';
export type { SamplingOptions, SimulationOptions } from './options';
export { plotReport } from './plot';
export { type Measurement, type Results, readResults } from './read-results';
export { type Report, type ReportOptions, type ReportRow, reportOn } from './report';
export type { Progress } from './schedule';
export type { Shard } from './series';
export { simulate } from './simulate';
