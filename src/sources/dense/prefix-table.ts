import { DEFAULT_MAX_BYTES } from '../../support/memory';
import { denseBytes } from './dense-memory';
import { DenseTable } from './dense-table';

/** With fewer people the rank table fits in the cache, and there is nothing to gain. */
const SMALLEST_WITH_PREFIXES = 1500;

/** The solver reads about sqrt(n) entries of a random list, and seldom more than twice as many. */
function prefixLength(size: number): number {
  return size < SMALLEST_WITH_PREFIXES ? 0 : Math.ceil(2 * Math.sqrt(size));
}

/** What the prefixes take, with the array that sorts them. */
function prefixBytes(size: number): number {
  return 8 * size * prefixLength(size);
}

/** The same table, in the form that is quickest to solve within `maxBytes`. It must not be changed afterwards. */
export function withPrefixes(table: DenseTable, maxBytes = DEFAULT_MAX_BYTES): DenseTable {
  const { size } = table;
  const fits = denseBytes(size) + prefixBytes(size) <= maxBytes;
  return prefixLength(size) > 0 && fits ? new PrefixTable(table) : table;
}

/**
 * A dense table that also keeps the start of each list together with the ranks given in return. Each of those
 * is in another page of the rank table, and waiting for them would be most of the time of a solve.
 * Gathering them takes about as long as it saves in one solve.
 */
class PrefixTable extends DenseTable {
  private readonly width: number;
  /**
   * prefixes[x * width + i] has x's entry i in its high 16 bits, and that person's rank for x in the low 16, which
   * are all ones if x is not listed. People fit, since no array holds the ranks of more than 65,535.
   */
  private readonly prefixes: Int32Array;

  constructor({ lists, ranks }: DenseTable) {
    super(lists, ranks);
    this.width = prefixLength(lists.size);
    this.prefixes = new Int32Array(lists.size * this.width);
    const { entries, ends } = this.entriesByListed();
    for (let listed = 0; listed < lists.size; listed++) {
      this.fillEntries(listed, entries.subarray(listed === 0 ? 0 : ends[listed - 1], ends[listed]));
    }
  }

  override seek(person: number, from: number, to: number, cut: Int32Array): number {
    const { prefixes, width } = this;
    const row = person * width;
    const end = Math.min(to, width);
    let rank = from;
    for (; rank < end; rank++) {
      const listed = prefixes[row + rank] >>> 16;
      const back = prefixes[row + rank] & 0xffff;
      if (back <= cut[listed]) {
        this.foundPerson = listed;
        this.foundRank = back;
        return rank;
      }
    }
    return super.seek(person, rank, to, cut);
  }

  /** Fills in the entries that list one person, which all read the same row of `ranks`. */
  private fillEntries(listed: number, entries: Int32Array): void {
    const { prefixes, width, ranks } = this;
    const row = listed * this.size;
    for (let at = 0; at < entries.length; at++) {
      const owner = entries[at] >>> 16;
      const rank = entries[at] & 0xffff;
      prefixes[owner * width + rank] = (listed << 16) | ((ranks[row + owner] - 1) & 0xffff);
    }
  }

  /**
   * A counting sort of the prefixes' entries, each as its owner (high 16 bits) and its rank (low 16).
   * Those that list y end at `ends[y]`.
   */
  private entriesByListed(): { entries: Int32Array; ends: Int32Array } {
    const { size, width } = this;
    const { start, other } = this.lists;
    // First the count for y in next[y + 1]; then, in next[y], where y's next entry goes.
    const next = new Int32Array(size + 1);
    for (let owner = 0; owner < size; owner++) {
      const row = start[owner];
      const length = Math.min(width, this.listLength(owner));
      for (let rank = 0; rank < length; rank++) next[other[row + rank] + 1]++;
    }
    for (let listed = 0; listed < size; listed++) next[listed + 1] += next[listed];

    const entries = new Int32Array(next[size]);
    for (let owner = 0; owner < size; owner++) {
      const row = start[owner];
      const length = Math.min(width, this.listLength(owner));
      for (let rank = 0; rank < length; rank++) entries[next[other[row + rank]]++] = (owner << 16) | rank;
    }
    return { entries, ends: next };
  }
}
