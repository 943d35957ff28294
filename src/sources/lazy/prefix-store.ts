import { enlarged, type IndexArray, indexArray, indexBytes } from '../../support/memory';
import { PAGE_CELLS, PAGE_ENTRIES } from './store-layout';

/**
 * The top of each list, as far as it has been read without a gap. Lengths average sqrt(n) but reach
 * sqrt(n) ln n, so each prefix is a chain of small pages from one pool.
 */
export class PrefixStore {
  /** How many entries each person's prefix has. */
  readonly length: Int32Array;
  /** The pool of pages. An entry is two cells: who is listed, and where they rank the list's owner. */
  cells: IndexArray;
  /** The page that follows each in its chain. Person x's first page is page x. */
  private nextPage: Int32Array;
  /** The page that each person's prefix ends in. */
  private readonly lastPage: Int32Array;
  /** How many pages of the pool are in use. */
  private pages = 0;
  // Where the last `locate` ended, so that reading down a list does not walk its chain again.
  private cursorPerson = -1;
  private cursorPage = 0;
  private cursorRank = 0;

  /** Enough pages for a little over sqrt(n) entries each, and for partly filled pages. The pool can still grow. */
  private static expectedPages(size: number): number {
    return Math.ceil(size * (1.5 + (1.1 * Math.sqrt(size)) / PAGE_ENTRIES));
  }

  static bytes(size: number): number {
    return PrefixStore.expectedPages(size) * (PAGE_CELLS * indexBytes(size) + 4) + 8 * size;
  }

  constructor(size: number) {
    const pages = PrefixStore.expectedPages(size);
    this.cells = indexArray(size, pages * PAGE_CELLS);
    this.nextPage = new Int32Array(pages);
    this.length = new Int32Array(size);
    this.lastPage = new Int32Array(size);
  }

  reset(): void {
    const { length, lastPage } = this;
    for (let person = 0; person < length.length; person++) {
      length[person] = 0;
      lastPage[person] = person;
    }
    this.pages = length.length;
    this.cursorPerson = -1;
  }

  append(person: number, listed: number, back: number): void {
    const rank = this.length[person]++;
    const offset = rank % PAGE_ENTRIES;
    if (offset === 0 && rank > 0) this.addPage(person);
    const cell = this.lastPage[person] * PAGE_CELLS + 2 * offset;
    this.cells[cell] = listed;
    this.cells[cell + 1] = back;
  }

  /** The index in `cells` of an entry of the prefix. */
  locate(person: number, rank: number): number {
    if (person !== this.cursorPerson || rank < this.cursorRank) {
      this.cursorPerson = this.cursorPage = person;
      this.cursorRank = 0;
    }
    for (; rank - this.cursorRank >= PAGE_ENTRIES; this.cursorRank += PAGE_ENTRIES) {
      this.cursorPage = this.nextPage[this.cursorPage];
    }
    return this.cursorPage * PAGE_CELLS + 2 * (rank - this.cursorRank);
  }

  /** Sets `marks` to `stamp` for everyone in the prefix. */
  mark(person: number, marks: IndexArray, stamp: number): void {
    const { cells, nextPage } = this;
    let page = person;
    for (let left = this.length[person]; left > 0; left -= PAGE_ENTRIES) {
      const from = page * PAGE_CELLS;
      const to = from + 2 * Math.min(left, PAGE_ENTRIES);
      for (let cell = from; cell < to; cell += 2) marks[cells[cell]] = stamp;
      page = nextPage[page];
    }
  }

  private addPage(person: number): void {
    if (this.pages === this.nextPage.length) {
      this.nextPage = enlarged(this.nextPage, this.pages * 1.5);
      this.cells = enlarged(this.cells, this.nextPage.length * PAGE_CELLS);
    }
    this.nextPage[this.lastPage[person]] = this.pages;
    this.lastPage[person] = this.pages++;
  }
}
