import type { Chunk, ChunkResult } from '../sampling/chunk';

/** Somewhere to run chunks: this machine's threads, or a cluster. */
export interface Runner {
  /** How many chunks to keep submitted. It may change. */
  readonly capacity: number;
  /** Returns undefined if time ran out before the chunk started. The runner then gets no more chunks. */
  run(chunk: Chunk): Promise<ChunkResult | undefined>;
  close(): Promise<void>;
}

/** Keeps the runner busy until `next` has no more, or the runner gives up. The first failure, or the signal, ends it at once. */
export function runChunks(
  runner: Runner,
  next: () => Chunk | undefined,
  onResult: (result: ChunkResult) => void,
  signal: AbortSignal | undefined,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let running = 0;
    let ended = false;
    let hasGivenUp = false;
    const end = (settle: () => void) => {
      ended = true;
      signal?.removeEventListener('abort', onAbort);
      settle();
    };
    const onAbort = () => end(() => reject(signal?.reason));
    const fill = () => {
      while (!ended && !hasGivenUp && running < runner.capacity) {
        const chunk = next();
        if (!chunk) break;
        running++;
        runner
          .run(chunk)
          .then((result) => {
            running--;
            if (ended) return;
            if (result) onResult(result);
            else hasGivenUp = true;
            fill();
          })
          .catch((error) => end(() => reject(error)));
      }
      if (running === 0) end(resolve);
    };
    signal?.addEventListener('abort', onAbort);
    if (signal?.aborted) onAbort();
    fill();
  });
}
