import { NOBODY } from '../../irving/scanner';
import { isListed, isSameScore } from '../../preferences/scores';
import { randomOrder } from '../../random/draw';
import { tieBreaker } from '../../random/tie-breaker';
import type { Marks, ScoredGroup } from './scored-group';

/** People are visited in runs of this many, which is quick, and the runs in random order. */
const RUN_LENGTH = 128;
const MAX_KEY = 0x7fffffff;

/** Finds a block: the next few people of one list who would accept its owner. That takes one pass over everyone. */
export class BlockFinder {
  /** The owner's score of everyone, in the last `find`. */
  private readonly row = new Float64Array(this.group.size);
  /** During `find`, the best so far, as a binary heap with the worst on top. Afterwards they are sorted, best first. */
  private readonly heap = new Int32Array(this.group.size);
  /** The people whom `find` did not rule out by their score alone, and by person their keys in the order of the pairs. */
  private readonly near = new Int32Array(this.group.size);
  private readonly keys = new Int32Array(this.group.size);
  private nearCount = 0;
  /** What `sift` has passed. */
  private readonly sifted = new Int32Array(RUN_LENGTH);
  /** How many `find` ruled out as too high, and the last score at which it ruled out someone for their key. */
  private higherCount = 0;
  private tiedScore: number | undefined;
  /** If people came worst first, each would enter the heap and cost a score in return. */
  private readonly runs = randomOrder(tieBreaker(''), Math.ceil(this.group.size / RUN_LENGTH));

  constructor(private readonly group: ScoredGroup) {}

  /**
   * The first `limit` people of `owner`'s list who come after `after` (which may be NOBODY), are within `ownCuts`, and
   * have the owner within `theirCuts`. The array is valid until the next call.
   */
  find(owner: number, after: number, limit: number, ownCuts: Marks, theirCuts: Marks): Int32Array {
    const { group, row, heap, near, keys, sifted } = this;
    const { order, scores } = group;
    scores.readRow(owner, row);
    const ceiling = after === NOBODY ? Infinity : row[after];
    if (after !== NOBODY) keys[after] = order.key(owner, after);
    // The worst who can still enter the block: at first the owner's cut, and then the top of a full heap.
    let floor = ownCuts.score[owner];
    let floorKey = ownCuts.person[owner] === NOBODY ? MAX_KEY : order.key(owner, ownCuts.person[owner]);
    let count = 0;
    this.nearCount = this.higherCount = 0;
    this.tiedScore = undefined;

    for (const run of this.runs) {
      for (let at = 0, passed = this.sift(run, floor); at < passed; at++) {
        const other = sifted[at];
        const score = row[other];
        // The floor may have risen since the run was sifted.
        if (score < floor) continue;
        if (!isListed(score) && (!group.unlistedLast || isListed(floor) || other === owner)) continue;
        if (score > ceiling) {
          this.higherCount++;
          continue;
        }
        const key = order.key(owner, other);
        if (key > floorKey && isSameScore(score, floor)) {
          this.tiedScore = score;
          continue;
        }
        keys[other] = key;
        near[this.nearCount++] = other;

        // Only now is the score in return worth a call.
        if (after !== NOBODY && !this.precedes(after, other)) continue;
        const returned = scores.get(other, owner);
        if (!theirCuts.includes(other, owner, returned) || !group.hasEdge(owner, other, score, returned))
          continue;
        if (count < limit) this.rise(count++, other);
        else this.sink(count, other);
        if (count === limit) {
          floor = row[heap[0]];
          floorKey = keys[heap[0]];
        }
      }
    }

    // Heapsort: the worst goes to the end, again and again.
    for (let last = count - 1; last > 0; last--) {
      const worst = heap[0];
      this.sink(last, heap[last]);
      heap[last] = worst;
    }
    return heap.subarray(0, count);
  }

  /** Writes those of one run whose score is not below `floor` to `sifted`, and gives their number. It is the hot loop. */
  private sift(run: number, floor: number): number {
    const { row, sifted } = this;
    let passed = 0;
    for (let other = run * RUN_LENGTH, end = Math.min(row.length, other + RUN_LENGTH); other < end; other++) {
      if (!(row[other] < floor)) sifted[passed++] = other;
    }
    return passed;
  }

  /** The length of the last owner's list, if they have no cut and their block is not full. */
  get listLength(): number {
    return this.higherCount + this.nearCount;
  }

  /**
   * The ranks of the block that `find` has just given, which may not be empty, and whether the owner gives anyone in it
   * the same score as someone else. `find` counted or kept everyone who comes before a member, so this takes no calls.
   */
  ranksOf(block: Int32Array): { ranks: Int32Array; hasTie: boolean } {
    const { row, near } = this;
    const isTied = (at: number, other: number) =>
      at >= 0 && at < block.length && block[at] !== other && isSameScore(row[block[at]], row[other]);
    const lowest = row[block[block.length - 1]];
    let hasTie = this.tiedScore !== undefined && isSameScore(this.tiedScore, lowest);

    // Count those who come just before each member, and then add up.
    const ranks = new Int32Array(block.length + 1);
    ranks[0] = this.higherCount;
    for (let at = 0; at < this.nearCount; at++) {
      if (row[near[at]] < lowest) continue;
      const place = this.placeIn(block, near[at]);
      ranks[place]++;
      // Equal scores stand together, so only the two neighbours in the block need a look.
      hasTie ||= isTied(place - 1, near[at]) || isTied(place, near[at]);
    }
    for (let at = 1; at < block.length; at++) ranks[at] += ranks[at - 1];
    return { ranks, hasTie };
  }

  /** How many of the block come before `other`, or are `other`. */
  private placeIn(block: Int32Array, other: number): number {
    // Most come before the whole block, if they refuse its owner, or after it, if they are in a long tie.
    if (this.precedes(other, block[0])) return 0;
    if (!this.precedes(other, block[block.length - 1])) return block.length;
    let low = 0;
    for (let high = block.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.precedes(other, block[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** As ScoredGroup.precedes, from the scores and keys at hand. */
  private precedes(one: number, two: number): boolean {
    const { row, keys } = this;
    if (row[one] > row[two]) return true;
    if (row[one] < row[two]) return false;
    return isListed(row[one]) === isListed(row[two]) ? keys[one] < keys[two] : isListed(row[one]);
  }

  /** Adds a person at the end of the heap. */
  private rise(end: number, person: number): void {
    const { heap } = this;
    let at = end;
    for (; at > 0 && this.precedes(heap[(at - 1) >> 1], person); at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1];
    heap[at] = person;
  }

  /** Puts a person in place of the top of a heap of `count`. */
  private sink(count: number, person: number): void {
    const { heap } = this;
    let at = 0;
    for (let child = 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && this.precedes(heap[child], heap[child + 1])) child++;
      if (!this.precedes(person, heap[child])) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = person;
  }
}
