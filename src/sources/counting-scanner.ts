import { NOBODY, type Scanner } from '../irving/scanner';
import type { ReadCounts } from './instrumentation';

/** A scanner that knows how far each list has been read. */
export interface ReadingScanner extends Scanner {
  /** How many entries of their own list each person has read. */
  readonly scanned: Int32Array;
  /** Whether `target`, whom the last `advance(person)` returned, has read `person` in their own list. */
  hasRead(target: number, person: number): boolean;
}

/** Counts the reads of a scanner, for one solve. */
export class CountingScanner implements Scanner {
  readonly size = this.scanner.size;
  /** Whom each person last found, unless that pair is already counted in `readTwice`. */
  private readonly lastFound = new Int32Array(this.size).fill(NOBODY);
  /** Calls for a pair that had been read from its other side. */
  private readTwice = 0;

  constructor(private readonly scanner: ReadingScanner) {}

  advance(person: number): number {
    const { scanner, lastFound } = this;
    const found = scanner.advance(person);
    lastFound[person] = found;
    if (found !== NOBODY && scanner.hasRead(found, person)) {
      this.readTwice++;
      lastFound[person] = NOBODY;
      if (lastFound[found] === person) lastFound[found] = NOBODY;
    }
    return found;
  }

  wouldAccept(person: number, target: number): boolean {
    return this.scanner.wouldAccept(person, target);
  }

  accept(person: number, target: number): void {
    this.scanner.accept(person, target);
  }

  /**
   * No rank is read twice, so the counts follow from how far everyone has come and cost the scan nothing.
   * Nobody reads past their own cut, so a pair read from both sides is met in `advance`, with one exception:
   * a second choice that was never used, whose owner was paired before the other came by.
   */
  counts(): ReadCounts {
    const { scanner, lastFound } = this;
    let getDataCalls = 0;
    let { readTwice } = this;
    for (let person = 0; person < this.size; person++) {
      getDataCalls += scanner.scanned[person];
      if (lastFound[person] !== NOBODY && scanner.hasRead(lastFound[person], person)) readTwice++;
    }
    return { getDataCalls, tableReads: 2 * (getDataCalls - readTwice) };
  }
}
