import { tableReads, traceSteps } from './algorithm';

/** All that the page asks of the library. Inputs and outputs are plain data, and every message is finished text. */
export const JOBS = { traceSteps, tableReads };

export type Job = keyof typeof JOBS;
export type InputOf<J extends Job> = Parameters<(typeof JOBS)[J]>[0];
export type OutputOf<J extends Job> = Awaited<ReturnType<(typeof JOBS)[J]>>;

export interface Request {
  id: number;
  job: Job;
  input: unknown;
}

export interface Reply {
  id: number;
  kind: 'progress' | 'done' | 'failed';
  value: unknown;
}
