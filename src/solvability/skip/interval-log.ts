import { allocate, enlarged } from '../../support/memory';
import { CUT_WORDS, NO_RECORD, PARTNER, PREVIOUS, RECORD_SCORE, SCAN_WORDS } from './log-layout';

/**
 * Every change to anyone's interval, in order of time, with one backward chain for each person. A record is of a
 * rise in `scan` or a fall in `cut`; the second kind is told by its score, which is stored negated.
 */
export class IntervalLog {
  private words: Int32Array;
  /** Where the next record goes. */
  private end = 1;
  /** Everyone's `cut` before their first record of one. */
  private horizon: number;
  /** One score and its halves. Records are packed too tightly to be read as doubles. */
  private readonly score = new Float64Array(1);
  private readonly halves = new Int32Array(this.score.buffer);

  /** Each person makes about ln(horizon * sqrt(n)) + 0.6 proposals, and each is one scan and one cut. */
  static bytes(size: number, horizon: number): number {
    const ampleProposals = size * (Math.log(size * horizon ** 2 + 1) / 2 + 1) + 32;
    return 4 * (SCAN_WORDS + CUT_WORDS) * Math.ceil(ampleProposals);
  }

  constructor(size: number, horizon: number) {
    this.words = allocate(Int32Array, IntervalLog.bytes(size, horizon) / 4);
    this.horizon = horizon;
  }

  reset(horizon: number): void {
    this.horizon = horizon;
    this.end = 1;
  }

  /** Returns the new record, which heads the person's chain. `partner` is NOBODY if no pair was revealed. */
  appendScan(chain: number, scan: number, partner: number): number {
    const record = this.append(chain, scan, SCAN_WORDS);
    this.words[record + PARTNER] = partner;
    return record;
  }

  /** Returns the new record, which heads the person's chain. */
  appendCut(chain: number, cut: number): number {
    return this.append(chain, -cut, CUT_WORDS);
  }

  /** Whether a scan in this chain revealed `partner`. */
  revealed(chain: number, partner: number): boolean {
    for (let record = chain >>> 0; record !== NO_RECORD; record = this.previous(record)) {
      if (this.words[record + PARTNER] === partner && !this.isCut(record)) return true;
    }
    return false;
  }

  /**
   * The area that one person's past scans ruled out for their pair with another: each rise in the first's
   * `scan`, times the width of the other's interval at that moment. Both are given by their chains.
   */
  sweptArea(mine: number, other: number): number {
    let area = 0;
    let otherScan = other >>> 0;
    let otherCut = other >>> 0;
    let rise = this.latest(mine >>> 0, this.end, false);
    while (rise !== NO_RECORD) {
      const before = this.latest(rise, rise, false);
      otherScan = this.latest(otherScan, rise, false);
      otherCut = this.latest(otherCut, rise, true);
      const width = this.scoreAt(otherCut, this.horizon) - this.scoreAt(otherScan, 0);
      if (width > 0) area += (this.scoreAt(rise, 0) - this.scoreAt(before, 0)) * width;
      rise = before;
    }
    return area;
  }

  private append(chain: number, signedScore: number, length: number): number {
    const record = this.end;
    this.end += length;
    if (this.end > this.words.length) this.words = enlarged(this.words, 1.25 * this.end);
    const { words, halves } = this;
    this.score[0] = signedScore;
    words[record + PREVIOUS] = chain;
    words[record + RECORD_SCORE] = halves[0];
    words[record + RECORD_SCORE + 1] = halves[1];
    return record;
  }

  /** The newest record of a cut, or of a scan, in a chain that is older than `time`. */
  private latest(chain: number, time: number, ofCut: boolean): number {
    let record = chain;
    while (record !== NO_RECORD && (record >= time || this.isCut(record) !== ofCut)) {
      record = this.previous(record);
    }
    return record;
  }

  /** A record beyond word 2^31 is stored as a negative number, hence `>>> 0`, here and on each chain passed in. */
  private previous(record: number): number {
    return this.words[record + PREVIOUS] >>> 0;
  }

  /** Dividing tells -0, which is a cut of 0, from 0. */
  private isCut(record: number): boolean {
    return 1 / this.signedScoreAt(record) < 0;
  }

  private scoreAt(record: number, initial: number): number {
    return record === NO_RECORD ? initial : Math.abs(this.signedScoreAt(record));
  }

  private signedScoreAt(record: number): number {
    this.halves[0] = this.words[record + RECORD_SCORE];
    this.halves[1] = this.words[record + RECORD_SCORE + 1];
    return this.score[0];
  }
}
