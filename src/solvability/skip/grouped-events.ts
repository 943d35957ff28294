import type { StreamGenerator } from '../../random/streams';
import { EventBatch, oneMinusExp } from './event-batch';
import { CUT, DOUBLES, SCAN, WORDS } from './person-layout';
import { UnitStream } from './unit-stream';
import { WeightGroups } from './weight-groups';

/** Small enough that the product of a whole batch of uniform numbers does not underflow. */
const MAX_BATCH_SIZE = 128;

/**
 * Events for whole lists. Their bounds fall from 1 to about n^-1/2, so people are picked from groups of like weight.
 * Stream version 1 uses it at every size, so what it draws for a seed must not change.
 */
export class GroupedEvents extends EventBatch {
  private readonly fraction: Float64Array;
  private readonly slot: Int32Array;
  private readonly level: Int32Array;
  private readonly groups: WeightGroups;
  private readonly units = new UnitStream();

  constructor(words: Int32Array) {
    const size = words.length / WORDS;
    const length = Math.min(MAX_BATCH_SIZE, 4 + (size >> 3));
    super(words, length);
    this.fraction = new Float64Array(length);
    this.slot = new Int32Array(length);
    this.level = new Int32Array(length);
    this.groups = new WeightGroups(size);
  }

  reset(random: StreamGenerator): void {
    this.units.continueFrom(random);
    this.groups.reset();
    this.next = this.count = 0;
  }

  refill(): boolean {
    const { step, height, person, slot, groups, units } = this;
    const { total, people } = groups;
    if (total === 0) return false;
    units.fill(this.fraction, step.length);
    units.fill(step, step.length);
    units.fill(height, step.length);
    groups.locate(this.fraction, slot, this.level);
    for (let event = 0; event < step.length; event++) person[event] = people[slot[event]];
    this.prefetchPeople(step.length);

    const count = this.dropHopeless();
    this.prefetchHolders(count);
    units.fill(this.depth, count);
    for (let event = 0; event < count; event++) step[event] = oneMinusExp(-Math.log(step[event]) / total);
    this.count = count;
    this.next = 0;
    return true;
  }

  /** A weight is lowered only when a draw finds it too high. */
  narrow(): void {}

  /** Events are cheap here to the end, so the next scan takes a new one. */
  overshoot(): void {}

  /**
   * Drops the events that are above their person's rate already, and lowers those bounds for later batches.
   * Waiting times are logarithms of uniform numbers, so a dropped event's wait is multiplied into the next.
   * The last event stays in any case, to carry the waits before it. Returns how many are left.
   */
  private dropHopeless(): number {
    const { step, height, person, scores, slot, level, groups } = this;
    let count = 0;
    let wait = 1;
    for (let event = 0; event < step.length; event++) {
      const who = person[event];
      const width = scores[who * DOUBLES + CUT] - scores[who * DOUBLES + SCAN];
      const rest = 1 - scores[who * DOUBLES + SCAN];
      const drawn = height[event] / (1 << level[event]);
      wait *= step[event];
      if (drawn * rest >= width) {
        groups.lower(who, slot[event], level[event], width > 0 ? width / rest : 0);
        if (event < step.length - 1) continue;
      }
      person[count] = who;
      height[count] = drawn;
      step[count++] = wait;
      wait = 1;
    }
    return count;
  }
}
