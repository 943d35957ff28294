import type { Task } from '../task';
import { tableReads, traceSteps } from './algorithm';
import { PAIRS_JOBS } from './pairs';
import type { PageRooms } from './question';
import { changeRole, describeEarlier, readFile, readRoomsFile } from './read';
import type { Result } from './result';
import { ROOMS_JOBS } from './rooms';
import { errorText } from './words';

const jobsFor = ({ settings }: Task) => (settings.kind === 'rooms' ? ROOMS_JOBS : PAIRS_JOBS);

/** Everything that the page asks the library to do. Inputs and outputs are plain data, and every message is finished text. */
const JOBS = {
  readFile,
  changeRole,
  readRoomsFile,
  describeEarlier,
  solve: ({ task, pinned }: { task: Task; pinned: PageRooms }, onProgress: (best: Result) => void) =>
    jobsFor(task).solve(task, pinned, onProgress),
  review: ({ task, before, after }: { task: Task; before: PageRooms; after: PageRooms }) =>
    jobsFor(task).review(task, before, after),
  wishes: ({ task, rooms, person }: { task: Task; rooms: PageRooms; person: string }) =>
    jobsFor(task).wishes(task, rooms, person),
  csv: ({ task, rooms, namesOnly }: { task: Task; rooms: PageRooms; namesOnly: boolean }) =>
    jobsFor(task).csv(task, rooms, namesOnly),
  traceSteps,
  tableReads,
};

export type Job = keyof typeof JOBS;
export type InputOf<J extends Job> = Parameters<(typeof JOBS)[J]>[0];
export type OutputOf<J extends Job> = Awaited<ReturnType<(typeof JOBS)[J]>>;

export interface JobRequest {
  id: number;
  job: Job;
  input: unknown;
}

export interface JobReply {
  id: number;
  kind: 'progress' | 'done' | 'failed';
  value: unknown;
}

addEventListener('message', async ({ data: { id, job, input } }: MessageEvent<JobRequest>) => {
  const reply = (answer: JobReply) => postMessage(answer);
  try {
    const run = JOBS[job] as (input: unknown, onProgress: (value: unknown) => void) => unknown;
    const value = await run(input, (value) => reply({ id, kind: 'progress', value }));
    reply({ id, kind: 'done', value });
  } catch (error) {
    reply({ id, kind: 'failed', value: errorText(error) });
  }
});
