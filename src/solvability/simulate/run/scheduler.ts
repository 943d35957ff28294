import { nominalCost } from '../methods';
import type { Progress, SimulationOptions } from '../options';
import type { Chunk, ChunkResult } from '../sampling/chunk';
import type { Series } from './series';

/** A run to a target error starts with this many samples, for a first estimate of p. */
const PILOT_SAMPLES = 100;

/**
 * Decides which chunk runs next: one of the size that has had the least work, so all sizes advance together.
 * A time limit only stops new chunks from starting. Cutting running ones short would drop the slow samples,
 * and solvable instances are the slow ones.
 */
export class Scheduler {
  private readonly all: Series[];
  private readonly options: SimulationOptions;
  /** The sample number at which each series ends, as far as is known. */
  private readonly ends = new Map<Series, number>();
  private readonly began = performance.now();
  private workDone = 0;

  constructor(all: Series[], options: SimulationOptions) {
    this.all = all;
    this.options = options;
  }

  next(): Chunk | undefined {
    const { timeLimit = Infinity } = this.options;
    if (this.workDone > 0 && this.elapsed() >= timeLimit) return undefined;
    const work = ({ plan, total, pending }: Series) => (total.samples + pending) * nominalCost(plan.identity);
    for (const series of this.all.toSorted((a, b) => work(a) - work(b))) {
      const chunk = series.peek(this.endOf(series));
      if (!chunk) continue;
      series.take(chunk);
      return chunk;
    }
    return undefined;
  }

  record(result: ChunkResult): void {
    this.all.find(({ plan }) => plan.identity.n === result.n)?.record(result);
    this.workDone += result.samples * nominalCost(result);
  }

  progress(): Progress {
    const { timeLimit = Infinity, shard } = this.options;
    let [samples, solvable, workLeft] = [0, 0, 0];
    for (const series of this.all) {
      const { plan, total, pending } = series;
      const end = this.endOf(series);
      const ourShare = end / (shard?.count ?? 1);
      const samplesLeft = series.peek(end) ? Math.max(1, ourShare - total.samples) : pending;
      workLeft += samplesLeft * nominalCost(plan.identity);
      samples += total.samples;
      solvable += total.solvable;
    }
    const elapsed = this.elapsed();
    const untilTimeLimit = Math.max(0, timeLimit - elapsed);
    const secondsLeft = Math.min(untilTimeLimit, (elapsed * workLeft) / this.workDone);
    return { samples, solvable, fraction: elapsed / (elapsed + secondsLeft), secondsLeft };
  }

  /**
   * A run to a target error goes in stages, and the length of each depends only on the samples before it. So the final
   * count depends neither on the number of workers nor on interruptions: a resumed run goes through the same stages,
   * with the chunks of its file in place of new ones.
   */
  private endOf(series: Series): number {
    const { samples: maxSamples = Infinity, targetError } = this.options;
    if (targetError === undefined) return maxSamples;
    let end = this.ends.get(series) ?? Math.min(maxSamples, PILOT_SAMPLES);
    while (end < maxSamples && series.pending === 0 && !series.peek(end)) {
      const { samples, solvable } = series.passed;
      // Two more of each outcome keep a run of equal results from looking like certainty.
      const p = (solvable + 2) / (samples + 4);
      const needed = Math.ceil((p * (1 - p)) / targetError ** 2);
      if (needed <= samples) break;
      end = Math.min(maxSamples, needed);
    }
    this.ends.set(series, end);
    return end;
  }

  private elapsed(): number {
    return (performance.now() - this.began) / 1000;
  }
}
