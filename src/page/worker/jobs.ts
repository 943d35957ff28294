import type { Task } from '../task';
import { tableReads, traceSteps } from './algorithm';
import { PAIRS } from './pairs';
import type { Rooms } from './question';
import { changeRole, describeEarlier, readFile, readRoomList } from './read';
import type { Result } from './result';
import { ROOMS } from './rooms';

const kindOf = ({ choices }: Task) => (choices.kind === 'rooms' ? ROOMS : PAIRS);

/** All that the page asks of the library. Inputs and outputs are plain data, and every message is finished text. */
export const JOBS = {
  readFile,
  changeRole,
  readRoomList,
  describeEarlier,
  solve: ({ task, pinned }: { task: Task; pinned: Rooms }, onProgress: (best: Result) => void) =>
    kindOf(task).solve(task, pinned, onProgress),
  review: ({ task, before, after }: { task: Task; before: Rooms; after: Rooms }) =>
    kindOf(task).review(task, before, after),
  wishes: ({ task, rooms, person }: { task: Task; rooms: Rooms; person: string }) =>
    kindOf(task).wishes(task, rooms, person),
  csv: ({ task, rooms, namesOnly }: { task: Task; rooms: Rooms; namesOnly: boolean }) =>
    kindOf(task).csv(task, rooms, namesOnly),
  traceSteps,
  tableReads,
};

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
