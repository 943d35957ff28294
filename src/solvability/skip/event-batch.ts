import type { StreamGenerator } from '../../random/streams';
import { HOLDER, WORDS } from './person-layout';

/**
 * The next events of the skip sampler's bounding Poisson process. Rates only fall, so bounds that hold now
 * hold for the whole batch, and it can be drawn ahead in short loops whose cache misses overlap.
 */
export abstract class EventBatch {
  /** The events from `next` up to `count` are still to come. */
  next = 0;
  count = 0;
  /** What part of the way from the proposer's score to 1 lies before the event. */
  readonly step: Float64Array;
  /** Whose event it is: each person's in proportion to their bound. */
  readonly person: Int32Array;
  /** Uniform from 0 to that bound. The event stands if this is below the true rate. */
  readonly height: Float64Array;
  /** Uniform: where in that person's interval the proposer falls. */
  readonly depth: Float64Array;
  /** Keeps the optimiser from dropping the loads that prefetch. */
  touched = 0;
  /** The scanner's people, laid out as person-layout.ts says. */
  protected readonly words: Int32Array;
  protected readonly scores: Float64Array;

  constructor(words: Int32Array, length: number) {
    this.words = words;
    this.scores = new Float64Array(words.buffer, words.byteOffset, words.length / 2);
    this.step = new Float64Array(length);
    this.person = new Int32Array(length);
    this.height = new Float64Array(length);
    this.depth = new Float64Array(length);
  }

  /** Starts on a new instance. */
  abstract reset(random: StreamGenerator): void;

  /** Draws a new batch. Returns false when nobody would accept anyone new. */
  abstract refill(): boolean;

  /** Says that a person's interval has shrunk. */
  abstract narrow(person: number): void;

  /** Says that the event last taken lay at `score`, beyond the scan's `limit`, so that it was not looked at. */
  abstract overshoot(score: number, limit: number): void;

  /** A person can straddle two cache lines, so this loads their first word and their last. */
  protected prefetchPeople(count: number): void {
    const { person, words } = this;
    let touched = 0;
    for (let event = 0; event < count; event++) {
      const at = person[event] * WORDS;
      touched ^= words[at] ^ words[at + WORDS - 1];
    }
    this.touched = touched;
  }

  /** If an event stands, its person's holder moves next. */
  protected prefetchHolders(count: number): void {
    const { person, words } = this;
    let touched = 0;
    for (let event = 0; event < count; event++) {
      const holder = words[person[event] * WORDS + HOLDER];
      const holderOrZero = holder & ~(holder >> 31);
      touched ^= words[holderOrZero * WORDS] ^ words[holderOrZero * WORDS + WORDS - 1];
    }
    this.touched = touched;
  }
}

/**
 * 1 - exp(-x). Nearly every x is small, and there the series is right to the last bit or so, in a fraction
 * of the time of Math.expm1.
 */
export function oneMinusExp(x: number): number {
  if (x > 1 / 32) return -Math.expm1(-x);
  const tail = 1 / 120 - x * (1 / 720 - x * (1 / 5040 - x * (1 / 40320)));
  return x * (1 - x * (1 / 2 - x * (1 / 6 - x * (1 / 24 - x * tail))));
}
