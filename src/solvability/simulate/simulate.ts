import type { Warning } from '../../support/error';
import { bytesFor } from './methods';
import { checkOptions, type SimulationOptions } from './options';
import { type Estimate, partitionMeans, pooled, sumOf } from './results/estimate';
import { ResultFile } from './results/result-file';
import { newSeriesOf, planSeries } from './run/plan';
import { Pool, workerCount } from './run/pool';
import { type Runner, runChunks } from './run/run-chunks';
import { Scheduler } from './run/scheduler';
import type { ChunkResult } from './sampling/chunk';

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
    async (bytes, maxChunks) => new Pool(Math.min(maxChunks, workerCount(options.workers, bytes))),
  );
}

/** Runs a simulation on the runner that `open` makes. `bytes` is the memory that one worker needs. */
export async function simulateOn(
  options: SimulationOptions,
  open: (bytes: number, maxChunks: number) => Promise<Runner>,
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
    const bytes = Math.max(...all.map(({ plan }) => bytesFor(plan.identity)));
    const maxChunks = sumOf(all, ({ plan }) => Math.ceil((options.samples ?? Infinity) / plan.chunkLength));
    runner = await open(bytes, maxChunks);
    const scheduler = new Scheduler(all, options);
    const onResult = (result: ChunkResult) => {
      file?.append(result);
      scheduler.record(result);
      options.onProgress?.(scheduler.progress());
    };
    await runChunks(runner, () => scheduler.next(), onResult, options.signal);
    return all
      .filter(({ finished }) => finished.length > 0)
      .map(({ finished }) => ({ ...pooled(finished), ...(options.partition && partitionMeans(finished)) }));
  } finally {
    file?.close();
    await runner?.close();
  }
}
