import type { Warning } from '../../support/error';
import type { ChunkResult, Runner } from './chunk';
import { type Estimate, partitionMeans, pooled, sumOf } from './estimate';
import { bytesFor } from './methods';
import { checkOptions, type SimulationOptions } from './options';
import { newSeriesOf, planSeries } from './plan';
import { Pool, workerCount } from './pool';
import { ResultFile } from './result-file';
import { runChunks } from './run-chunks';
import { Schedule } from './schedule';

/**
 * Measures p_n for several sizes on this machine's cores. Returns an estimate for each size that has samples.
 *
 * @example
 * ```ts
 * import { simulate } from 'stable-roommates/simulate';
 *
 * const estimates = await simulate({ sizes: [4, 8], samples: 1000, seed: 1, file: 'run.jsonl' });
 * console.log(estimates.map(({ n, p }) => [n, p]));
 * // => [ [ 4, 0.965 ], [ 8, 0.909 ] ]
 * ```
 */
export function simulate(options: SimulationOptions): Promise<Estimate[]> {
  return simulateOn(
    options,
    async (bytes, chunks) => new Pool(Math.min(chunks, workerCount(options.workers, bytes))),
  );
}

/** `open` is told the memory that one worker needs, and at most how many chunks there are. */
export async function simulateOn(
  options: SimulationOptions,
  open: (bytes: number, chunks: number) => Promise<Runner>,
): Promise<Estimate[]> {
  checkOptions(options);
  const sizes = newSeriesOf(options);
  options.signal?.throwIfAborted();
  const warnings: Warning[] = [];
  const file = options.file === undefined ? undefined : new ResultFile(options.file, warnings);
  let runner: Runner | undefined;
  try {
    const all = planSeries(sizes, options, file?.earlier ?? [], warnings);
    for (const warning of warnings) options.onWarning?.(warning);
    runner = await open(
      Math.max(...all.map(({ plan }) => bytesFor(plan.identity))),
      sumOf(all, ({ plan }) => Math.ceil((options.samples ?? Infinity) / plan.length)),
    );
    const schedule = new Schedule(all, options, options.shard?.count ?? 1);
    const onResult = (result: ChunkResult) => {
      file?.append(result);
      schedule.record(result);
      options.onProgress?.(schedule.progress());
    };
    await runChunks(runner, () => schedule.next(), onResult, options.signal);
    return all
      .filter(({ finished }) => finished.length > 0)
      .map(({ finished }) => ({ ...pooled(finished), ...(options.partition && partitionMeans(finished)) }));
  } finally {
    file?.close();
    await runner?.close();
  }
}
