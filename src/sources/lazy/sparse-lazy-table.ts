import { below } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { PreferenceTable } from '../preference-table';
import { PrefixStore } from './prefix-store';
import { ScatteredStore } from './scattered-store';
import { BATCH, LAST_STAMP } from './store-layout';

/** Algorithm 4 in O(n^1.5) memory: it stores only the entries that have been revealed. */
export class SparseLazyTable extends PreferenceTable {
  private readonly prefixes = new PrefixStore(this.size);
  private readonly scattered = new ScatteredStore(this.size);

  // The reader is whoever last read a new entry. People read in long runs, so noting once who is in the
  // reader's list replaces the paper's second map for every person.
  private reader = -1;
  /** marks[y] === stamp when y is the reader, or already has a place in the reader's list. */
  private readonly marks = new Uint16Array(this.size);
  private stamp = 0;
  /** No rank from the end of the reader's prefix up to this one is known. */
  private nextKnownRank = 0;

  /** Random people and ranks that were drawn ahead. The first `drawn` of each are still unused. */
  private readonly drawnPeople = new Int32Array(Math.min(BATCH, this.size));
  private readonly drawnRanks = new Int32Array(this.drawnPeople.length);
  private drawn = 0;
  /** Keeps the optimiser from dropping the loads that prefetch. */
  touched = 0;

  static bytes(size: number): number {
    return PrefixStore.bytes(size) + ScatteredStore.bytes(size);
  }

  constructor(
    size: number,
    private random: RandomGenerator,
  ) {
    super(size);
    this.reset(random);
  }

  /** Starts a new instance in the same memory. */
  reset(random: RandomGenerator): void {
    this.random = random;
    this.prefixes.reset();
    this.scattered.reset();
    this.reader = -1;
    this.drawn = 0;
  }

  listLength(): number {
    return this.size - 1;
  }

  read(person: number, rank: number): void {
    const { prefixes, scattered } = this;
    const prefixLength = prefixes.length[person];
    if (rank < prefixLength) {
      const cell = prefixes.locate(person, rank);
      this.foundPerson = prefixes.cells[cell];
      this.foundRank = prefixes.cells[cell + 1];
      return;
    }

    // Past the prefix, an entry is either among the scattered ones or still to be revealed.
    const inOrder = rank === prefixLength;
    if (inOrder && person === this.reader && rank < this.nextKnownRank) {
      this.reveal(person, rank);
    } else {
      const slot = scattered.find(person, rank);
      if (scattered.isEmpty(slot)) {
        if (person !== this.reader) this.changeReader(person);
        this.reveal(person, rank);
        if (!inOrder) {
          scattered.insert(person, slot, rank, this.foundPerson, this.foundRank);
          this.nextKnownRank = Math.min(this.nextKnownRank, rank);
        }
      } else {
        this.foundPerson = scattered.listedAt(slot);
        this.foundRank = scattered.backAt(slot);
      }
    }
    if (inOrder) prefixes.append(person, this.foundPerson, this.foundRank);
  }

  /** Marks everyone who already has a place in the new reader's list. */
  private changeReader(person: number): void {
    const { marks, prefixes } = this;
    if (this.stamp === LAST_STAMP) {
      marks.fill(0);
      this.stamp = 0;
    }
    const stamp = ++this.stamp;
    this.reader = person;
    marks[person] = stamp;
    prefixes.mark(person, marks, stamp);
    this.nextKnownRank = this.scattered.mark(person, marks, stamp, prefixes.length[person]);
  }

  /** Draws someone who is not yet in the reader's list, and a free rank for the reader in theirs. */
  private reveal(reader: number, rank: number): void {
    const { marks, stamp, scattered } = this;
    let listed: number;
    do {
      if (this.drawn === 0) this.drawAhead();
      listed = this.drawnPeople[--this.drawn];
    } while (marks[listed] === stamp);
    marks[listed] = stamp;

    let back = this.drawnRanks[this.drawn];
    let slot = scattered.find(listed, back);
    while (back < this.prefixes.length[listed] || !scattered.isEmpty(slot)) {
      back = below(this.random, this.size - 1);
      slot = scattered.find(listed, back);
    }
    scattered.insert(listed, slot, back, reader, rank);
    this.foundPerson = listed;
    this.foundRank = back;
  }

  /** Draws a batch, and loads the slots that it will need, so that their cache misses overlap. */
  private drawAhead(): void {
    const { drawnPeople, drawnRanks, random, size, scattered } = this;
    const count = drawnPeople.length;
    for (let index = 0; index < count; index++) {
      drawnPeople[index] = below(random, size);
      drawnRanks[index] = below(random, size - 1);
    }
    let touched = 0;
    for (let index = 0; index < count; index++)
      touched ^= scattered.touch(drawnPeople[index], drawnRanks[index]);
    this.touched = touched;
    this.drawn = count;
  }
}
