import { type IndexArray, indexArray } from '../../support/memory';

/**
 * Picks a person with probability proportional to a weight that is a power of two and only falls.
 * People stand in one array, grouped by weight: 1, 1/2, 1/4, ... and lastly 0.
 */
export class WeightGroups {
  /** The sum of all weights. It is a small multiple of the smallest weight, so it is exact and never drifts. */
  total = 0.5;
  readonly people: IndexArray;
  /** Level k, of weight 2^-k, fills the slots from start[k] up to start[k + 1]. */
  private readonly start: Int32Array;
  /** The level of weight 0. */
  private readonly retired: number;
  /** No level before this has anyone in it. */
  private heaviest = 0;

  constructor(size: number) {
    const bits = 32 - Math.clz32(size);
    // Intervals end about n^-1/2 wide, so lighter levels than these would hold nobody for long.
    this.retired = (bits >> 1) + 5;
    this.people = indexArray(size, size);
    this.start = new Int32Array(this.retired + 1);
  }

  /** Gives everyone weight 1. */
  reset(): void {
    const { people, start } = this;
    for (let slot = 0; slot < people.length; slot++) people[slot] = slot;
    for (let level = 1; level < start.length; level++) start[level] = people.length;
    this.total = people.length;
    this.heaviest = 0;
  }

  /**
   * Turns each fraction (above 0, below 1) of the total weight, which must not be 0, into a slot of `people`
   * and its level.
   */
  locate(fractions: Float64Array, slots: Int32Array, levels: Int32Array): void {
    const { start, heaviest } = this;
    const total = this.total * (1 << heaviest);
    for (let index = 0; index < fractions.length; index++) {
      // `rest` counts in units of the present level's weight.
      let rest = fractions[index] * total;
      let level = heaviest;
      for (
        let count = start[level + 1] - start[level];
        rest >= count;
        count = start[level + 1] - start[level]
      ) {
        rest = (rest - count) * 2;
        level++;
      }
      slots[index] = start[level] + (rest | 0);
      levels[index] = level;
    }
  }

  /**
   * Gives a person the smallest weight that is still at least `needed`. If they have moved since they were
   * located, nothing happens: too high a weight only wastes a later draw.
   */
  lower(person: number, fromSlot: number, fromLevel: number, needed: number): void {
    const { people, start, retired } = this;
    if (people[fromSlot] !== person || fromSlot >= start[fromLevel + 1]) return;
    const fromWeight = 1 / (1 << fromLevel);
    let level = fromLevel;
    let weight = fromWeight;
    let slot = fromSlot;
    const lightest = needed > 0 ? retired - 1 : retired;
    // Each step hands the last slot of one level to the next level.
    while (level < lightest && needed <= weight * 0.5) {
      const last = --start[++level];
      people[slot] = people[last];
      slot = last;
      weight *= 0.5;
    }
    people[slot] = person;
    this.total -= fromWeight - (level === retired ? 0 : weight);
    while (this.heaviest < retired - 1 && start[this.heaviest + 1] === 0) this.heaviest++;
  }
}
