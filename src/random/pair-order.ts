import type { IndexArray } from '../support/memory';
import { Shortlist } from './shortlist';
import type { RandomGenerator } from './streams';
import { mix } from './tie-breaker';

/**
 * One random order of all pairs of people, for breaking ties. Both people of a pair see it in the same place. So if
 * the ties come from mutual scores, the strict lists all follow one ranking of the pairs, and they have a stable
 * matching: the best pair, then the best pair of the others, and so on. Shuffling each list by itself would lose that.
 */
export class PairOrder {
  private readonly salt: number;
  private readonly sorter: Shortlist;

  constructor(random: RandomGenerator, size: number) {
    this.salt = random.next();
    this.sorter = new Shortlist(size, 0);
  }

  /**
   * Of two whom `person` likes equally, the one with the lower key comes first. A key is 21 bits of the pair's hash,
   * followed by the 32 bits of `other`. So where two hashes are equal, the pair with the lower sum comes first.
   */
  key(person: number, other: number): number {
    const hash = mix(mix(Math.min(person, other) ^ this.salt) + Math.max(person, other));
    return (hash >>> 11) * 2 ** 32 + other;
  }

  /** Puts a tie of `person`, which is list[from] to list[to - 1], in this order. */
  sort(person: number, list: IndexArray, from: number, to: number): void {
    const { sorter } = this;
    sorter.clear();
    for (let at = from; at < to; at++) sorter.offer(list[at], this.key(person, list[at]));
    sorter.trim();
    for (let at = from; at < to; at++) list[at] = sorter.people[at - from];
  }
}
