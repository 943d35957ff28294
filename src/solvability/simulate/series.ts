import type { Chunk, ChunkResult } from './chunk';
import type { SeriesIdentity } from './methods';

/** One of `count` shares of a run, numbered from 1. Whole chunks are dealt to them in turn. */
export interface Shard {
  /** Which share, from 1 to `count`. */
  index: number;
  /** How many shares there are. */
  count: number;
}

export interface SeriesPlan {
  identity: SeriesIdentity;
  partition: boolean;
  /** Chunks never cross a multiple of this. */
  length: number;
  /** Whether the chunk with this number is ours to run. */
  owns(chunkNumber: number): boolean;
}

/** The samples of one size: which are done, and which come next. */
export class Series {
  readonly plan: SeriesPlan;
  /** Every finished chunk, of this run or an earlier one. */
  readonly finished: ChunkResult[] = [];
  /** The totals of `finished`. */
  readonly total = { samples: 0, solvable: 0 };
  /**
   * The totals of the finished chunks before the cursor. A resumed run comes to each chunk of an earlier run just
   * where an unbroken run would have solved it, so whatever is decided by these is decided alike.
   */
  readonly passed = { samples: 0, solvable: 0 };
  /** Samples that are handed out and not yet back. */
  pending = 0;
  /** Every sample of ours before this one is done or pending. */
  private cursor = 0;
  /** What earlier runs did at or past the cursor, last first. */
  private readonly ahead: ChunkResult[];

  /** `earlier` must not overlap. */
  constructor(plan: SeriesPlan, earlier: ChunkResult[]) {
    this.plan = plan;
    this.ahead = earlier.toSorted((a, b) => b.start - a.start);
    for (const result of earlier) {
      this.finished.push(result);
      addTo(this.total, result);
    }
  }

  /** The first chunk before sample `goal` that is still to do. Gaps that a crash left come first. */
  peek(goal: number): Chunk | undefined {
    const { identity, partition, length, owns } = this.plan;
    while (this.cursor < goal) {
      const done = this.ahead.at(-1);
      const chunkNumber = Math.floor(this.cursor / length);
      const end = Math.min((chunkNumber + 1) * length, goal, done?.start ?? Infinity);
      if (done && done.start <= this.cursor) {
        this.cursor = done.start + done.samples;
        addTo(this.passed, done);
        this.ahead.pop();
      } else if (owns(chunkNumber)) {
        return {
          ...identity,
          start: this.cursor,
          samples: end - this.cursor,
          ...(partition && { partition }),
        };
      } else this.cursor = end;
    }
    return undefined;
  }

  /** Hands out the chunk that `peek` gave. */
  take(chunk: Chunk): void {
    this.cursor = chunk.start + chunk.samples;
    this.pending += chunk.samples;
  }

  record(result: ChunkResult): void {
    this.pending -= result.samples;
    this.finished.push(result);
    addTo(this.total, result);
    addTo(this.passed, result);
  }
}

function addTo(totals: { samples: number; solvable: number }, result: ChunkResult): void {
  totals.samples += result.samples;
  totals.solvable += result.solvable;
}
