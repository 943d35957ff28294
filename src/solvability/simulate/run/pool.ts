import { createRequire } from 'node:module';
import { availableParallelism, freemem } from 'node:os';
import { Piscina } from 'piscina';
import { checkInteger } from '../../../support/arguments';
import { errorOf, messageOf } from '../../../support/error';
import type { Chunk, ChunkResult } from '../sampling/chunk';
import type { Runner } from './run-chunks';

/** The memory allowed for a thread itself, beside that of its instance. */
const THREAD_BYTES = 32 * 2 ** 20;
const USABLE_MEMORY_SHARE = 0.8;
const MAX_TRIES = 3;

export function freeMemory(): number {
  return Math.min(freemem(), process.constrainedMemory() || Infinity);
}

/** As many workers as were asked for, or one for each core, but no more than fit in memory. */
export function workerCount(workers: number | undefined, bytesEach: number, free = freeMemory()): number {
  const wanted = checkInteger('workers', workers ?? availableParallelism(), 1);
  return Math.max(1, Math.min(wanted, Math.floor((USABLE_MEMORY_SHARE * free) / (bytesEach + THREAD_BYTES))));
}

export const workerFailure = ({ n }: Chunk, reason: string) =>
  errorOf('COMPUTATION_FAILED', `A worker failed at n = ${n}: ${reason}`);

/** Runs chunks on this machine's threads. */
export class Pool implements Runner {
  readonly capacity: number;
  readonly piscina: Piscina<Chunk, ChunkResult>;
  private closed = false;

  constructor(workers: number) {
    // One chunk waits beside those that run, so that no thread idles.
    this.capacity = workers + 1;
    const filename = createRequire(import.meta.url).resolve('#worker');
    this.piscina = new Piscina({ filename, minThreads: workers, maxThreads: workers });
    // A thread that fails between tasks is replaced. Without a listener, its error would end the process.
    this.piscina.on('error', () => {});
  }

  /** A chunk whose thread dies is run again, and gives the same count. */
  async run(chunk: Chunk): Promise<ChunkResult> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.piscina.run(chunk);
      } catch (error) {
        if (tries < MAX_TRIES && !this.closed) continue;
        throw workerFailure(chunk, messageOf(error));
      }
    }
  }

  close(): Promise<void> {
    this.closed = true;
    return this.piscina.destroy();
  }
}
