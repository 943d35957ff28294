import { NOBODY } from '../irving/scanner';
import type { ReadCounts } from './instrumentation';
import { TableScanner } from './table-scanner';

/** A scanner for one solve that also counts its reads. */
export class CountingScanner extends TableScanner {
  /** Whom each person last found, unless that pair is already counted in `readTwice`. */
  private readonly lastFound = new Int32Array(this.size).fill(NOBODY);
  /** Calls for a pair that had been read from its other side. */
  private readTwice = 0;

  override advance(person: number): number {
    const { lastFound } = this;
    const found = super.advance(person);
    lastFound[person] = found;
    // If the one found has already scanned past `person`, this pair has been read from both sides.
    if (found !== NOBODY && this.offer[person] < this.scanned[found]) {
      this.readTwice++;
      lastFound[person] = NOBODY;
      if (lastFound[found] === person) lastFound[found] = NOBODY;
    }
    return found;
  }

  /**
   * No rank is read twice, so the counts follow from how far everyone has come and cost the scan nothing.
   * Nobody reads past their own cut, so a pair read from both sides is met in `advance`, with one exception:
   * a second choice that was never used, whose owner was paired before the other came by.
   */
  counts(): ReadCounts {
    const { scanned, lastFound, offer } = this;
    let getDataCalls = 0;
    let { readTwice } = this;
    for (let person = 0; person < this.size; person++) {
      getDataCalls += scanned[person];
      if (lastFound[person] !== NOBODY && offer[person] < scanned[lastFound[person]]) readTwice++;
    }
    return { getDataCalls, tableReads: 2 * (getDataCalls - readTwice) };
  }
}
