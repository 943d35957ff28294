import type { SeriesIdentity } from '../methods';
import type { Chunk, ChunkResult } from '../sampling/chunk';

export interface SeriesPlan {
  identity: SeriesIdentity;
  partition: boolean;
  /** Chunks never cross a multiple of this. */
  chunkLength: number;
  /** Whether the chunk with this number belongs to our shard. */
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
   * The totals of the finished chunks before the cursor. A resumed run counts each earlier chunk at the point
   * where an uninterrupted run would have solved it, so both take the same decisions from these totals.
   */
  readonly passed = { samples: 0, solvable: 0 };
  /** Samples that have been handed out and have not finished. */
  pending = 0;
  /** Every sample of ours before this one is done or pending. */
  private cursor = 0;
  /** The chunks of earlier runs that the cursor has not passed, in reverse order. */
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
    const { identity, partition, chunkLength, owns } = this.plan;
    while (this.cursor < goal) {
      const done = this.ahead.at(-1);
      const chunkNumber = Math.floor(this.cursor / chunkLength);
      const end = Math.min((chunkNumber + 1) * chunkLength, goal, done?.start ?? Infinity);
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
