import type { StreamGenerator } from '../../random/streams';
import { allocate } from '../../support/memory';
import { EventBatch, oneMinusExp } from './event-batch';
import { CUT, DOUBLES, SCAN, WORDS } from './person-layout';
import { WordStream } from './word-stream';

const MAX_PICKS = 1024;
/** A weight is a byte, from 0 to 2^7. */
const WEIGHT_BITS = 7;

/**
 * Events for lists that are cut off at a horizon. No bound is above the horizon, and few are far below it, so it is
 * quickest to pick people uniformly and keep each in proportion to their weight.
 */
export class ThinnedEvents extends EventBatch {
  /** Each person's bound, rounded up to whole units. Zeros pad the array to a power of two. */
  private readonly weights: Uint8Array;
  /** The sum of all weights. */
  private total = 0;
  /** The weight that stands for the horizon: a power of two. */
  private readonly heaviest: number;
  /** The bound that a weight of 1 stands for. */
  private readonly unit: number;
  /** One random word makes a pick: its bits from here up name a person, and its lowest bits are compared with their weight. */
  private readonly personShift: number;
  private readonly random: WordStream;

  constructor(words: Int32Array, horizon: number) {
    const size = words.length / WORDS;
    const picks = Math.min(MAX_PICKS, 8 + (size >> 2));
    super(words, picks);
    this.personShift = Math.clz32(size - 1);
    this.weights = allocate(Uint8Array, 2 ** (32 - this.personShift));
    this.heaviest = 1 << Math.min(WEIGHT_BITS, this.personShift);
    this.unit = horizon / this.heaviest;
    this.random = new WordStream(picks);
  }

  reset(random: StreamGenerator): void {
    const size = this.words.length / WORDS;
    this.random.seedFrom(random);
    this.weights.fill(this.heaviest, 0, size);
    this.total = this.heaviest * size;
    this.next = this.count = 0;
  }

  refill(): boolean {
    const { step, person, height, weights, random, unit } = this;
    if (this.total === 0) return false;
    let count = 0;
    while (count === 0) count = this.pickPeople();
    this.prefetchPeople(count);
    random.fill(step, count);
    random.fill(height, count);
    random.fill(this.depth, count);
    this.prefetchHolders(count);

    const meanWait = 1 / (this.total * unit);
    for (let event = 0; event < count; event++) {
      step[event] = oneMinusExp(-Math.log(step[event]) * meanWait);
      height[event] *= weights[person[event]] * unit;
    }
    this.count = count;
    this.next = 0;
    return true;
  }

  narrow(person: number): void {
    const scan = this.scores[person * DOUBLES + SCAN];
    const cut = this.scores[person * DOUBLES + CUT];
    const needed = cut > scan ? Math.ceil((cut - scan) / ((1 - scan) * this.unit)) | 0 : 0;
    const weight = Math.min(needed, this.heaviest);
    this.total += weight - this.weights[person];
    this.weights[person] = weight;
  }

  /**
   * The process has no memory, so the rest of the wait serves the next scan. Near the end nearly every scan
   * overshoots, and nearly every pick fails: a new event each time would cost more than all the others together.
   */
  overshoot(score: number, limit: number): void {
    this.step[--this.next] = (score - limit) / (1 - limit);
  }

  /** Makes a batch of picks, and returns how many were kept. */
  private pickPeople(): number {
    const { person, weights, personShift } = this;
    const picks = person.length;
    const words = this.random.draw(picks);
    const lowBits = this.heaviest - 1;
    let count = 0;
    for (let pick = 0; pick < picks; pick++) {
      const word = words[pick];
      const who = word >>> personShift;
      person[count] = who;
      // Adds 1 if the low bits are below the weight. A branch here would be guessed wrong too often.
      count = (count + (((word & lowBits) - weights[who]) >>> 31)) | 0;
    }
    return count;
  }
}
