import { allocate, enlarged } from '../support/memory';
import { CUT_FELL, NO_RECORD, PARTNER, PREVIOUS, RECORD_BYTES } from './log-layout';

// A record is 16 bytes: the new score, then the same person's previous record, then the partner.

/** Every change to anyone's interval, in order of time, with one backward chain for each person. */
export class IntervalLog {
  private scores: Float64Array;
  private links: Int32Array;
  private length = 1;

  private horizon = 0.5;

  /** About ln(horizon * sqrt(n)) + 0.6 pairs are revealed for each person, and each changes two intervals. */
  static bytes(size: number, horizon: number): number {
    return RECORD_BYTES * Math.ceil(size * (Math.log(size * horizon ** 2 + 1) + 2) + 64);
  }

  constructor(size: number, horizon: number) {
    this.links = allocate(Int32Array, IntervalLog.bytes(size, horizon) / 4);
    this.scores = new Float64Array(this.links.buffer);
  }

  reset(horizon: number): void {
    this.horizon = horizon;
    this.length = 1;
  }

  /** Returns the new record, which heads the person's chain. */
  append(previous: number, score: number, partner: number): number {
    const record = this.length++;
    if (4 * record === this.links.length) this.grow();
    this.scores[2 * record] = score;
    this.links[4 * record + PREVIOUS] = previous;
    this.links[4 * record + PARTNER] = partner;
    return record;
  }

  /** Whether a scan in this chain revealed `partner`. */
  revealed(chain: number, partner: number): boolean {
    const { links } = this;
    for (let record = chain; record !== NO_RECORD; record = links[4 * record + PREVIOUS]) {
      if (links[4 * record + PARTNER] === partner) return true;
    }
    return false;
  }

  /**
   * The area that one person's past scans ruled out for their pair with another: each rise in the first's
   * `scan`, times the width of the other's interval at that moment.
   */
  sweptArea(scanner: number, other: number): number {
    let area = 0;
    let otherScan = other;
    let otherCut = other;
    let rise = this.latest(scanner, this.length, false);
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

  /** The newest record of a cut, or of a scan, in a chain that is older than `time`. */
  private latest(chain: number, time: number, ofCut: boolean): number {
    const { links } = this;
    let record = chain;
    while (record !== NO_RECORD && (record >= time || (links[4 * record + PARTNER] === CUT_FELL) !== ofCut)) {
      record = links[4 * record + PREVIOUS];
    }
    return record;
  }

  private scoreAt(record: number, initial: number): number {
    return record === NO_RECORD ? initial : this.scores[2 * record];
  }

  private grow(): void {
    this.links = enlarged(this.links, 4 * Math.ceil(this.length * 1.25));
    this.scores = new Float64Array(this.links.buffer);
  }
}
