import { createHash } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Job, Queue } from 'bullmq';
import { printable } from '../../support/describe';
import { errorOf } from '../../support/error';
import { workerFailure } from '../simulate/run/pool';
import { type Chunk, type ChunkResult, STREAM_VERSION } from '../simulate/sampling/chunk';
import { isLoading } from './connection';

/** `stream` is the submitter's newest stream version. A worker of any other might misread the chunk, and so refuses it. */
export interface ChunkJob {
  stream: number;
  chunk: Chunk;
}
export type ChunkQueue = Queue<ChunkJob, ChunkResult>;

/** Results stay in Redis this long, for a submitter that was stopped. */
const ONE_DAY = { age: 24 * 3600 };
/** A fifth of the time of a chunk. */
const POLL_MS = 100;

/**
 * Submits one chunk and waits for its result. It polls Redis, because no event reports a job that a restart has lost.
 * After `giveUpAt` it removes the job if no worker holds it, and returns undefined.
 */
export async function runJob(
  queue: ChunkQueue,
  chunk: Chunk,
  giveUpAt: number,
  closed: AbortSignal,
): Promise<ChunkResult | undefined> {
  const data = { stream: STREAM_VERSION, chunk };
  // The id is the chunk's identity, so a restarted submitter finds its earlier jobs and adds none twice.
  const jobId = `chunk-${createHash('sha256').update(JSON.stringify(data)).digest('hex')}`;
  for (let isFirstPoll = true; !closed.aborted; isFirstPoll = false) {
    try {
      const job = await queue.getJob(jobId);
      if (!job) await queue.add('chunk', data, { jobId, removeOnComplete: ONE_DAY, removeOnFail: ONE_DAY });
      // A failure from an earlier run says nothing about the present workers, so the chunk is tried again.
      else if (job.finishedOn && !job.returnvalue && isFirstPoll) await queue.remove(jobId);
      else if (job.finishedOn) return await resultOfJob(job);
      else if (performance.now() > giveUpAt && (await queue.remove(jobId)) === 1) break;
    } catch (error) {
      if (!isLoading(error)) throw error;
    }
    await setTimeout(POLL_MS);
  }
  return undefined;
}

async function resultOfJob(job: Job<ChunkJob, ChunkResult>): Promise<ChunkResult> {
  const { returnvalue: result, failedReason } = job;
  const { chunk } = job.data;
  if (result?.stream === chunk.stream) return result;
  await job.remove();
  if (!result && failedReason) throw workerFailure(chunk, printable(failedReason));
  throw errorOf(
    'VERSION_MISMATCH',
    `A worker answered with stream version ${result?.stream}, not ${chunk.stream}.`,
  );
}
