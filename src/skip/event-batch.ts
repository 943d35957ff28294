import { CUT, DOUBLES, HOLDER, SCAN, WORDS } from './person-layout';
import type { UnitStream } from './unit-stream';
import { WeightGroups } from './weight-groups';

/** Small enough that the product of a whole batch of uniform numbers does not underflow. */
const LARGEST_BATCH = 128;

/**
 * The next events of the skip sampler's bounding Poisson process. Rates only fall, so bounds that hold now
 * hold for the whole batch, and it can be drawn ahead in short loops whose cache misses overlap.
 */
export class EventBatch {
  /** The events from `next` up to `count` are still to come. */
  next = 0;
  count = 0;
  /** What part of the way from the scanner's score to 1 lies before the event. */
  readonly step: Float64Array;
  /** Whose event it is: each person's in proportion to their bound. */
  readonly person: Int32Array;
  /** Uniform from 0 to that bound. The event stands if this is below the true rate. */
  readonly height: Float64Array;
  /** Uniform: where in that person's interval the scanner falls. */
  readonly depth: Float64Array;
  /** Keeps the optimiser from dropping the loads that prefetch. */
  touched = 0;
  private readonly fraction: Float64Array;
  private readonly slot: Int32Array;
  private readonly level: Int32Array;
  private readonly groups: WeightGroups;
  private readonly words: Int32Array;
  private readonly scores: Float64Array;
  private readonly units: UnitStream;
  /** The bound that a weight of 1 stands for. */
  private horizon = 0.5;

  constructor(words: Int32Array, scores: Float64Array, units: UnitStream) {
    const size = words.length / WORDS;
    const length = Math.min(LARGEST_BATCH, 4 + (size >> 3));
    this.step = new Float64Array(length);
    this.person = new Int32Array(length);
    this.height = new Float64Array(length);
    this.depth = new Float64Array(length);
    this.fraction = new Float64Array(length);
    this.slot = new Int32Array(length);
    this.level = new Int32Array(length);
    this.groups = new WeightGroups(size);
    this.words = words;
    this.scores = scores;
    this.units = units;
  }

  reset(horizon: number): void {
    // Intervals start as wide as the horizon and end about n^-1/2 wide. Lighter levels would hold nobody for long.
    const bits = 32 - Math.clz32(this.groups.people.length);
    const halvingsSaved = 31 - Math.clz32(1 / horizon);
    this.groups.reset((bits >> 1) + 5 - halvingsSaved);
    this.horizon = horizon;
    this.next = this.count = 0;
  }

  /** Draws a new batch. Returns false when nobody would accept anyone new. */
  refill(): boolean {
    const { step, height, person, slot, groups, units } = this;
    const { people } = groups;
    const total = groups.total * this.horizon;
    if (total === 0) return false;
    units.fill(this.fraction, step.length);
    units.fill(step, step.length);
    units.fill(height, step.length);
    groups.locate(this.fraction, slot, this.level);
    for (let event = 0; event < step.length; event++) person[event] = people[slot[event]];
    this.prefetchPeople();

    const count = this.dropHopeless();
    this.prefetchHolders(count);
    units.fill(this.depth, count);
    for (let event = 0; event < count; event++) step[event] = oneLessExp(-Math.log(step[event]) / total);
    this.count = count;
    this.next = 0;
    return true;
  }

  /**
   * Drops the events that are above their person's rate already, and lowers those bounds for later batches.
   * Waiting times are logarithms of uniform numbers, so a dropped event's wait is multiplied into the next.
   * The last event stays in any case, to carry the waits before it. Returns how many are left.
   */
  private dropHopeless(): number {
    const { step, height, person, scores, slot, level, groups, horizon } = this;
    let count = 0;
    let wait = 1;
    for (let event = 0; event < step.length; event++) {
      const who = person[event];
      const width = scores[who * DOUBLES + CUT] - scores[who * DOUBLES + SCAN];
      const rest = 1 - scores[who * DOUBLES + SCAN];
      const drawn = (height[event] * horizon) / (1 << level[event]);
      wait *= step[event];
      if (drawn * rest >= width) {
        groups.lower(who, slot[event], level[event], width > 0 ? width / (rest * horizon) : 0);
        if (event < step.length - 1) continue;
      }
      person[count] = who;
      height[count] = drawn;
      step[count++] = wait;
      wait = 1;
    }
    return count;
  }

  private prefetchPeople(): void {
    const { person, words } = this;
    let touched = 0;
    for (let event = 0; event < person.length; event++) touched ^= words[person[event] * WORDS + HOLDER];
    this.touched = touched;
  }

  /** If an event stands, its person's holder moves next. */
  private prefetchHolders(count: number): void {
    const { person, words } = this;
    let touched = 0;
    for (let event = 0; event < count; event++) {
      const holder = words[person[event] * WORDS + HOLDER];
      touched ^= words[(holder & ~(holder >> 31)) * WORDS + HOLDER];
    }
    this.touched = touched;
  }
}

/**
 * 1 - exp(-x). Nearly every x is small, and there the series is right to the last bit or so, in a fraction
 * of the time of Math.expm1.
 */
export function oneLessExp(x: number): number {
  if (x > 1 / 32) return -Math.expm1(-x);
  const tail = 1 / 120 - x * (1 / 720 - x * (1 / 5040 - x * (1 / 40320)));
  return x * (1 - x * (1 / 2 - x * (1 / 6 - x * (1 / 24 - x * tail))));
}
