import type { Chunk, ChunkResult } from '../sampling/chunk';
import { nominalCost, type SeriesIdentity } from '../sampling/methods';
import { type SimulationOptions, WHOLE_RUN } from './options';

/** About half a second of work: little to lose in a crash, and much more than the cost of handing it out. */
const CHUNK_NANOSECONDS = 5e8;
/** A short run is cut into this many chunks, so that every worker gets some. */
const SHORT_RUN_CHUNKS = 32;
/** Its chunks are at most this many times shorter than usual. */
const MAX_SHORTENING = 25;
/** A run to a target error starts with this many samples, for a first estimate of p. */
const PILOT_SAMPLES = 100;

/** The samples of one size: which are done, and which come next. */
export class Series {
  /** Chunks never cross a multiple of this. */
  readonly chunkLength: number;
  /** Every finished chunk, of this run or an earlier one. */
  readonly finished: ChunkResult[];
  /** The totals of `finished`. */
  readonly total = { samples: 0, solvable: 0 };
  /** Samples that have been handed out and have not finished. */
  pending = 0;
  /** Every sample of our shard before this one is done or pending. */
  private cursor = 0;
  /** The totals of the finished chunks before the cursor. */
  private readonly passed = { samples: 0, solvable: 0 };
  /** The chunks of earlier runs that the cursor has not passed, in reverse order. */
  private readonly ahead: ChunkResult[];
  /** The sample number at which the series ends, as far as is known. */
  private end: number;
  private readonly options;

  /** `position` is the index of this size in the run. The `earlier` chunks must not overlap. */
  constructor(
    readonly identity: SeriesIdentity,
    private readonly position: number,
    options: SimulationOptions,
    earlier: ChunkResult[],
  ) {
    const { samples = Infinity, targetError, partition, shard } = options;
    const { index, count } = shard ?? WHOLE_RUN;
    // The caller may change their object for another run while this one goes on.
    this.options = { samples, targetError, partition, shard: { index, count } };
    this.chunkLength = chunkLengthOf(identity, options);
    this.end = targetError === undefined ? samples : Math.min(samples, PILOT_SAMPLES);
    this.finished = [...earlier];
    this.ahead = earlier.toSorted((a, b) => b.start - a.start);
    for (const result of earlier) addTo(this.total, result);
  }

  /** Hands out the next chunk, if there is one to do now. */
  take(): Chunk | undefined {
    this.updateEnd();
    const chunk = this.peek();
    if (chunk) {
      this.cursor += chunk.samples;
      this.pending += chunk.samples;
    }
    return chunk;
  }

  record(result: ChunkResult): void {
    this.pending -= result.samples;
    this.finished.push(result);
    addTo(this.total, result);
    addTo(this.passed, result);
  }

  /** An estimate, for reports of progress. */
  samplesLeft(): number {
    this.updateEnd();
    return this.peek() ? Math.max(1, this.end / this.options.shard.count - this.total.samples) : this.pending;
  }

  /**
   * A run to a target error goes in stages, and the length of each depends only on the samples before it. So the final
   * count depends neither on the number of workers nor on interruptions: a resumed run goes through the same stages,
   * and counts each chunk of its file in `passed` just when an uninterrupted run would have solved it.
   */
  private updateEnd(): void {
    const { samples: maxSamples, targetError } = this.options;
    if (targetError === undefined) return;
    while (this.end < maxSamples && this.pending === 0 && !this.peek()) {
      const { samples, solvable } = this.passed;
      // Two more of each outcome keep a run of equal results from looking like certainty.
      const p = (solvable + 2) / (samples + 4);
      const needed = Math.ceil((p * (1 - p)) / targetError ** 2);
      if (needed <= samples) return;
      this.end = Math.min(maxSamples, needed);
    }
  }

  /** Moves the cursor to the first chunk that is still to do, and returns it. Gaps that a crash left come first. */
  private peek(): Chunk | undefined {
    const { identity, chunkLength } = this;
    const { partition, shard } = this.options;
    while (this.cursor < this.end) {
      const start = this.cursor;
      const done = this.ahead.at(-1);
      if (done && done.start <= start) {
        this.cursor = done.start + done.samples;
        addTo(this.passed, done);
        this.ahead.pop();
        continue;
      }
      const chunkNumber = Math.floor(start / chunkLength);
      const end = Math.min((chunkNumber + 1) * chunkLength, this.end, done?.start ?? Infinity);
      // Each size starts at a different shard, so that sizes of few chunks do not all fall to the first.
      const isOurs = (chunkNumber + this.position) % shard.count === shard.index - 1;
      if (isOurs) return { ...identity, start, samples: end - start, ...(partition && { partition }) };
      this.cursor = end;
    }
    return undefined;
  }
}

function chunkLengthOf(
  identity: SeriesIdentity,
  { samples = Infinity, file, shard }: SimulationOptions,
): number {
  const usual = Math.ceil(CHUNK_NANOSECONDS / nominalCost(identity));
  // Runs that share a file, and the shards of one run, must agree on where chunks start.
  if (file !== undefined || shard) return usual;
  return Math.min(usual, Math.ceil(Math.max(samples / SHORT_RUN_CHUNKS, usual / MAX_SHORTENING)));
}

function addTo(totals: { samples: number; solvable: number }, result: ChunkResult): void {
  totals.samples += result.samples;
  totals.solvable += result.solvable;
}
