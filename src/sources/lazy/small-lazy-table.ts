import { below, fairWord } from '../../random/draw';
import { multiplyShort } from '../../random/multiply';
import type { RandomGenerator } from '../../random/streams';
import { PreferenceTable } from '../preference-table';

/** The most people for whom `SmallLazyTable` is used. */
export const MAX_SMALL_SIZE = 512;

/**
 * Algorithm 4 for groups whose n x n tables fit in the cache, where plain arrays beat any map.
 * Cells hold one more than their value, so that 0 means "not yet revealed".
 */
export class SmallLazyTable extends PreferenceTable {
  /** The paper's person[x, i] at x * size + i, then its rank[x, y] at (size + x) * size + y. */
  private readonly cells = new Uint16Array(2 * this.size * this.size);

  static bytes(size: number): number {
    return 4 * size * size;
  }

  constructor(
    size: number,
    private random: RandomGenerator,
  ) {
    super(size);
  }

  /** Starts a new instance in the same memory. */
  reset(random: RandomGenerator): void {
    this.random = random;
    this.cells.fill(0);
  }

  listLength(): number {
    return this.size - 1;
  }

  read(person: number, rank: number): void {
    this.seek(person, rank, rank + 1, ACCEPT_ANYONE);
  }

  override seek(person: number, from: number, to: number, cut: Int32Array): number {
    const { cells, size, random } = this;
    const ranksAt = Math.imul(size, size);
    const row = Math.imul(person, size);
    for (let rank = from; rank < to; rank++) {
      let listed = cells[row + rank] - 1;
      let back: number;
      if (listed >= 0) {
        back = cells[ranksAt + Math.imul(listed, size) + person] - 1;
      } else {
        // One word gives both the person and the rank, as two digits of a uniform number below
        // size * (size - 1). Either is drawn again for as long as it is already taken.
        let word: number;
        do {
          word = fairWord(random, ranksAt - size);
          listed = multiplyShort(word, size);
        } while (listed === person || cells[ranksAt + row + listed] !== 0);
        const theirRow = Math.imul(listed, size);
        back = multiplyShort(Math.imul(word, size), size - 1);
        while (cells[theirRow + back] !== 0) back = below(random, size - 1);
        // Reveal the pair in both lists, and in both inverses.
        cells[row + rank] = listed + 1;
        cells[ranksAt + row + listed] = rank + 1;
        cells[theirRow + back] = person + 1;
        cells[ranksAt + theirRow + person] = back + 1;
      }
      if (back <= cut[listed]) {
        this.foundPerson = listed;
        this.foundRank = back;
        return rank;
      }
    }
    return to;
  }
}

/** Cuts at which a scan stops at its first entry. */
const ACCEPT_ANYONE = /* @__PURE__ */ new Int32Array(MAX_SMALL_SIZE).fill(MAX_SMALL_SIZE);
