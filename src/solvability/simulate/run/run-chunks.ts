import { sumOf } from '../../../support/arrays';
import type { Chunk, ChunkResult } from '../sampling/chunk';
import { nominalCost } from '../sampling/methods';
import type { Progress, SimulationOptions } from './options';
import type { Series } from './series';

/** Somewhere to run chunks: this machine's threads, or a cluster. */
export interface Runner {
  /** How many chunks to keep submitted. It may change. */
  readonly capacity: number;
  /** Returns undefined if time ran out before the chunk started. The runner then gets no more chunks. */
  run(chunk: Chunk): Promise<ChunkResult | undefined>;
  close(): Promise<void>;
}

/** Keeps the runner busy until no chunk is left, or it gives up. The first failure, or the signal, ends the run at once. */
export function runChunks(
  allSeries: Series[],
  runner: Runner,
  options: SimulationOptions,
  save: (result: ChunkResult) => void,
): Promise<void> {
  const { timeLimit = Infinity, signal } = options;
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  let workDone = 0;
  let running = 0;
  let hasEnded = false;
  let hasGivenUp = false;

  const record = (result: ChunkResult) => {
    save(result);
    allSeries.find(({ identity }) => identity.n === result.n)?.record(result);
    workDone += result.samples * nominalCost(result);
    options.onProgress?.(progressOf(allSeries, workDone, elapsed(), timeLimit));
  };
  // A time limit only stops new chunks. Cutting running ones short would drop the slow samples, which are the solvable ones.
  const isTimeUp = () => hasGivenUp || (workDone > 0 && elapsed() >= timeLimit);

  return new Promise((resolve, reject) => {
    const end = (settle: () => void) => {
      hasEnded = true;
      signal?.removeEventListener('abort', onAbort);
      settle();
    };
    const onAbort = () => end(() => reject(signal?.reason));
    const fill = () => {
      while (!hasEnded && !isTimeUp() && running < runner.capacity) {
        const chunk = takeChunk(allSeries);
        if (!chunk) break;
        running++;
        runner
          .run(chunk)
          .then((result) => {
            running--;
            if (hasEnded) return;
            if (result) record(result);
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

/** A chunk of the size that has had the least work, so that all sizes advance together. */
function takeChunk(allSeries: Series[]): Chunk | undefined {
  const work = ({ identity, total, pending }: Series) => (total.samples + pending) * nominalCost(identity);
  for (const series of allSeries.toSorted((a, b) => work(a) - work(b))) {
    const chunk = series.take();
    if (chunk) return chunk;
  }
  return undefined;
}

function progressOf(allSeries: Series[], workDone: number, elapsed: number, timeLimit: number): Progress {
  const workLeft = sumOf(allSeries, (series) => series.samplesLeft() * nominalCost(series.identity));
  const secondsLeft = Math.min(Math.max(0, timeLimit - elapsed), (elapsed * workLeft) / workDone);
  return {
    samples: sumOf(allSeries, ({ total }) => total.samples),
    solvable: sumOf(allSeries, ({ total }) => total.solvable),
    fraction: elapsed / (elapsed + secondsLeft),
    secondsLeft,
  };
}
