import type { Task } from '../task';
import { tableReads, traceSteps } from './algorithm';
import { PAIRS } from './pairs';
import type { PageRooms } from './question';
import { changeRole, describeEarlier, readFile, readRoomsUpload } from './read';
import type { Result } from './result';
import { ROOMS } from './rooms';

const kindOf = ({ choices }: Task) => (choices.kind === 'rooms' ? ROOMS : PAIRS);

/** All that the page asks of the library. Inputs and outputs are plain data, and every message is finished text. */
export const JOBS = {
  readFile,
  changeRole,
  readRoomList: readRoomsUpload,
  describeEarlier,
  solve: ({ task, pinned }: { task: Task; pinned: PageRooms }, onProgress: (best: Result) => void) =>
    kindOf(task).solve(task, pinned, onProgress),
  review: ({ task, before, after }: { task: Task; before: PageRooms; after: PageRooms }) =>
    kindOf(task).review(task, before, after),
  wishes: ({ task, rooms, person }: { task: Task; rooms: PageRooms; person: string }) =>
    kindOf(task).wishes(task, rooms, person),
  csv: ({ task, rooms, namesOnly }: { task: Task; rooms: PageRooms; namesOnly: boolean }) =>
    kindOf(task).csv(task, rooms, namesOnly),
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
