import { isOurResult } from '../../io/inspect/is-our-result';
import type { Task, Upload } from '../task';
import { tableReads, traceSteps } from './algorithm';
import { PAIRS_JOBS } from './pairs';
import { aboutPerson, csvByPerson } from './person';
import { describeEarlier, readFile, readRoomsFile } from './read';
import { ROOMS_JOBS } from './rooms';
import { isSavedWork, openWork, saveWork } from './saved-work';
import { errorText } from './words';

/** Says whether a file is one that the page wrote itself. */
async function identify(upload: Upload): Promise<'saved work' | 'rooms' | undefined> {
  if (isSavedWork(upload)) return 'saved work';
  return (await isOurResult(upload.content)) ? 'rooms' : undefined;
}

/** Everything that the page asks the library to do. Inputs and outputs are plain data, with finished messages. */
function jobsFor(task?: Task) {
  const solverJobs = task?.settings.kind === 'pairs' ? PAIRS_JOBS : ROOMS_JOBS;
  return {
    identify,
    readFile,
    readRoomsFile,
    describeEarlier,
    aboutPerson,
    csvByPerson,
    saveWork,
    openWork,
    traceSteps,
    tableReads,
    ...solverJobs,
  };
}

type Jobs = ReturnType<typeof jobsFor>;
export type Job = keyof Jobs;
export type InputOf<J extends Job> = Parameters<Jobs[J]>[0];
export type OutputOf<J extends Job> = Awaited<ReturnType<Jobs[J]>>;

export interface JobRequest {
  id: number;
  job: Job;
  input: object;
}

export interface JobReply {
  id: number;
  kind: 'progress' | 'done' | 'failed';
  value: unknown;
}

addEventListener('message', async ({ data: { id, job, input } }: MessageEvent<JobRequest>) => {
  const reply = (kind: JobReply['kind'], value: unknown) => postMessage({ id, kind, value });
  try {
    const { task } = input as { task?: Task };
    const run = jobsFor(task)[job] as (input: unknown, onProgress: (value: unknown) => void) => unknown;
    reply('done', await run(input, (value) => reply('progress', value)));
  } catch (error) {
    reply('failed', errorText(error));
  }
});
