import { enlarged, type IndexArray, indexArray, indexBytes } from '../../support/memory';
import { BACK, LISTED, RANK, SLOT_CELLS } from './store-layout';

/** A hash table doubles once this share of its slots is taken. */
const MAX_LOAD_FACTOR = 0.9;

/**
 * The entries of each list that were revealed out of order, nearly always by the other person's reading: one
 * open-addressed hash table a person, keyed by rank. A solve spreads these evenly, close to sqrt(n) each, so
 * tables start at that size, side by side. One that fills up moves to the end of the pool and doubles.
 */
export class ScatteredStore {
  /** The pool of slots, of three cells each. RANK and LISTED hold one more than their value, so a zeroed slot is empty. */
  private cells = indexArray(this.size, ScatteredStore.firstCells(this.size));
  /** How many cells of the pool have been handed out. */
  private used = 0;
  /** For each person: the cell at which their hash table starts, its number of slots, and how many are taken. */
  private readonly offset = new Uint32Array(this.size);
  private readonly capacity = new Int32Array(this.size);
  private readonly count = new Int32Array(this.size);

  /** Slots for sqrt(n) entries below the maximum load, plus four times their spread of about n^(1/4). */
  private static firstCapacity(size: number): number {
    return Math.ceil(1.15 * Math.sqrt(size) + 4 * size ** 0.25 + 2);
  }

  /** A table for each person, and about 5% more for the tables that double. */
  private static firstCells(size: number): number {
    return Math.ceil(1.05 * size + 8) * ScatteredStore.firstCapacity(size) * SLOT_CELLS;
  }

  static bytes(size: number): number {
    return ScatteredStore.firstCells(size) * indexBytes(size) + 12 * size;
  }

  constructor(private readonly size: number) {}

  reset(): void {
    const capacity = ScatteredStore.firstCapacity(this.size);
    this.cells.fill(0, 0, this.used);
    for (let person = 0; person < this.size; person++) {
      this.offset[person] = person * capacity * SLOT_CELLS;
      this.capacity[person] = capacity;
      this.count[person] = 0;
    }
    this.used = this.size * capacity * SLOT_CELLS;
  }

  /** The slot that holds this rank, or else the empty slot where it belongs. */
  find(person: number, rank: number): number {
    const { cells } = this;
    const from = this.offset[person];
    const to = from + this.capacity[person] * SLOT_CELLS;
    let slot = this.firstSlot(person, rank);
    for (let key = cells[slot + RANK]; key !== 0 && key !== rank + 1; key = cells[slot + RANK]) {
      slot += SLOT_CELLS;
      if (slot === to) slot = from;
    }
    return slot;
  }

  /** Loads the memory that `find` will need. JavaScript has no other way to prefetch. */
  touch(person: number, rank: number): number {
    return this.cells[this.firstSlot(person, rank)];
  }

  isEmpty(slot: number): boolean {
    return this.cells[slot + RANK] === 0;
  }

  listedAt(slot: number): number {
    return this.cells[slot + LISTED] - 1;
  }

  backAt(slot: number): number {
    return this.cells[slot + BACK];
  }

  /** Fills the empty slot that `find` gave. */
  insert(person: number, slot: number, rank: number, listed: number, back: number): void {
    const { cells } = this;
    cells[slot + RANK] = rank + 1;
    cells[slot + LISTED] = listed + 1;
    cells[slot + BACK] = back;
    if (++this.count[person] > MAX_LOAD_FACTOR * this.capacity[person]) this.grow(person);
  }

  /**
   * Sets `marks` to `stamp` for everyone in this person's table, and returns the least rank in it that is
   * not below `from`. Empty slots mark `person`, who is ruled out anyway; that avoids a branch.
   */
  mark(person: number, marks: IndexArray, stamp: number, from: number): number {
    const { cells } = this;
    const end = this.offset[person] + this.capacity[person] * SLOT_CELLS;
    let gap = this.size;
    for (let slot = this.offset[person]; slot < end; slot += SLOT_CELLS) {
      const listed = cells[slot + LISTED] - 1;
      const emptyMask = listed >> 31; // all ones in an empty slot, where `listed` is -1
      marks[listed + (emptyMask & (person + 1))] = stamp;
      // Dropping the sign makes an empty slot, or a rank below `from`, seem too far ahead to count.
      const ahead = (cells[slot + RANK] - 1 - from) & 0x7fffffff;
      if (ahead < gap) gap = ahead;
    }
    return from + gap;
  }

  /** Where the search for a rank starts, by Fibonacci hashing. */
  private firstSlot(person: number, rank: number): number {
    const fraction = (Math.imul(rank, 0x9e3779b1) >>> 1) * 2 ** -31;
    return this.offset[person] + ((fraction * this.capacity[person]) | 0) * SLOT_CELLS;
  }

  /** Moves a person's entries to a hash table of twice the size, at the end of the pool. */
  private grow(person: number): void {
    const from = this.offset[person];
    const length = this.capacity[person] * SLOT_CELLS;
    const needed = this.used + 2 * length;
    if (needed > this.cells.length) this.cells = enlarged(this.cells, needed * 1.5);
    this.offset[person] = this.used;
    this.capacity[person] *= 2;
    this.used = needed;
    const { cells } = this;
    for (let slot = from; slot < from + length; slot += SLOT_CELLS) {
      if (this.isEmpty(slot)) continue;
      cells.copyWithin(this.find(person, cells[slot + RANK] - 1), slot, slot + SLOT_CELLS);
    }
  }
}
