import type { Chunk, ChunkResult } from './chunk';
import { nominalCost } from './methods';
import type { Series } from './series';

/** When to stop. With several, whichever comes first. */
export interface Goal {
  samples?: number;
  targetError?: number;
  timeLimit?: number;
}

/** How far a run has come. */
export interface Progress {
  /** Samples finished, over all sizes, with those of earlier runs. */
  samples: number;
  /** How many of those had a stable matching. */
  solvable: number;
  /** The part of this run's work that is done, from 0 to 1. */
  fraction: number;
  /** An estimate from the pace so far. */
  secondsLeft: number;
}

const PILOT_SAMPLES = 100;

/**
 * Decides which chunk runs next: one of the size that has had the least work, so all sizes advance together.
 * A time limit only stops new chunks from starting. Cutting running ones short would drop the slow samples,
 * and solvable instances are the slow ones.
 */
export class Schedule {
  private readonly all: Series[];
  private readonly goal: Goal;
  private readonly shards: number;
  /** The sample number at which each series ends, as far as is known. */
  private readonly ends = new Map<Series, number>();
  private readonly began = performance.now();
  private workDone = 0;

  constructor(all: Series[], goal: Goal, shards: number) {
    this.all = all;
    this.goal = goal;
    this.shards = shards;
  }

  next(): Chunk | undefined {
    if (this.workDone > 0 && this.elapsed() >= (this.goal.timeLimit ?? Infinity)) return undefined;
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
    let [samples, solvable, workLeft] = [0, 0, 0];
    for (const series of this.all) {
      const { plan, total, pending } = series;
      const end = this.endOf(series);
      const toDo = series.peek(end) ? Math.max(1, end / this.shards - total.samples) : pending;
      workLeft += toDo * nominalCost(plan.identity);
      samples += total.samples;
      solvable += total.solvable;
    }
    const elapsed = this.elapsed();
    const byClock = Math.max(0, (this.goal.timeLimit ?? Infinity) - elapsed);
    const secondsLeft = Math.min(byClock, (elapsed * workLeft) / this.workDone);
    return { samples, solvable, fraction: elapsed / (elapsed + secondsLeft), secondsLeft };
  }

  /**
   * For a target error the samples go in rounds, and those before each round alone decide where it ends. So the last
   * end depends neither on the number of workers nor on where a run was broken off: a resumed run goes through the
   * same rounds, with the chunks of its file in place of new ones.
   */
  private endOf(series: Series): number {
    const { samples: most = Infinity, targetError } = this.goal;
    if (targetError === undefined) return most;
    let end = this.ends.get(series) ?? Math.min(most, PILOT_SAMPLES);
    while (end < most && series.pending === 0 && !series.peek(end)) {
      const { samples, solvable } = series.passed;
      // Two more of each outcome keep a run of equal results from looking like certainty.
      const p = (solvable + 2) / (samples + 4);
      const needed = Math.ceil((p * (1 - p)) / targetError ** 2);
      if (needed <= samples) break;
      end = Math.min(most, needed);
    }
    this.ends.set(series, end);
    return end;
  }

  private elapsed(): number {
    return (performance.now() - this.began) / 1000;
  }
}
