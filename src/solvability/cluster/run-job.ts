import { createHash } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Job, Queue } from 'bullmq';
import { printable } from '../../support/describe';
import { RoommatesError } from '../../support/error';
import { type Chunk, type ChunkResult, STREAM_VERSION } from '../simulate/chunk';
import { isLoading } from './connection';

/** `stream` is the submitter's newest stream version. A worker of any other might misread the chunk, and so refuses it. */
export interface ChunkJob {
  stream: number;
  chunk: Chunk;
}
export type ChunkQueue = Queue<ChunkJob, ChunkResult>;

/** Outcomes wait in Redis this long for a submitter that was stopped. After that they are computed again. */
const KEPT = { age: 24 * 3600 };
/** A fifth of the time of a chunk. */
const POLL_MS = 100;

/**
 * Has one chunk run by a worker. It asks Redis about the job again and again, rather than wait for an event, because
 * no event tells of a job that a restart has lost. Past `giveUpAt` it takes back a job that no worker holds, and gives nothing.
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
  for (let isFirstLook = true; !closed.aborted; isFirstLook = false) {
    try {
      const job = await queue.getJob(jobId);
      if (!job) await queue.add('chunk', data, { jobId, removeOnComplete: KEPT, removeOnFail: KEPT });
      // A failure from an earlier run says nothing of today's workers, so the chunk is tried again.
      else if (job.finishedOn && !job.returnvalue && isFirstLook) await queue.remove(jobId);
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
  if (!result && failedReason) {
    throw new RoommatesError(
      'COMPUTATION_FAILED',
      `A worker failed at n = ${chunk.n}: ${printable(failedReason)}`,
    );
  }
  throw new RoommatesError(
    'VERSION_MISMATCH',
    `A worker answered with stream version ${result?.stream}, not ${chunk.stream}.`,
  );
}
