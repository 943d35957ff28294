import { isDenseEnough, NOT_LISTED } from '../../preferences/lists';
import { isList } from '../../support/arrays';
import { indexArray } from '../../support/memory';
import { PreferenceTable } from '../preference-table';

/**
 * A dense table over a caller's own index lists, for the length of one solve. Irving's algorithm reads little of the
 * lists, so most of a solve is spent on taking them in. This checks and ranks them in one pass, and copies nothing.
 *
 * It gives `undefined` for short lists, and for anything unusual: a tie, a repeat, or an entry that is not another
 * person. Those are left to `readLists`, which knows what to do about each.
 */
export function indexListTable(lists: unknown): PreferenceTable | undefined {
  if (!Array.isArray(lists)) return undefined;
  const size = lists.length;
  let entries = 0;
  for (const list of lists) {
    if (!isList(list)) return undefined;
    entries += list.length;
  }
  if (!isDenseEnough(size, entries)) return undefined;

  const table = new IndexListTable(lists);
  for (let person = 0; person < size; person++) if (!table.rankList(person)) return undefined;
  return table;
}

class IndexListTable extends PreferenceTable {
  /** As in DenseTable: ranks[x * size + y] is one more than the rank of y in x's list, and 0 when x does not list y. */
  private readonly ranks = indexArray(this.size, this.size * this.size);

  constructor(private readonly lists: readonly ArrayLike<number>[]) {
    super(lists.length);
  }

  /** Fills one row of `ranks`, and returns whether the list holds only other people, once each. */
  rankList(person: number): boolean {
    const { size } = this;
    const list = this.lists[person];
    // The row is zero already. But new memory that is first read and then written costs two page faults, not one.
    const row = this.ranks.subarray(person * size, (person + 1) * size).fill(0);
    for (let rank = 0; rank < list.length; rank++) {
      const listed = list[rank];
      // A number that is nobody's index reads as undefined.
      if (typeof listed !== 'number' || row[listed] !== 0) return false;
      row[listed] = rank + 1;
    }
    return row[person] === 0;
  }

  listLength(person: number): number {
    return this.lists[person].length;
  }

  read(person: number, rank: number): void {
    this.foundPerson = this.lists[person][rank] | 0;
    this.foundRank = (this.ranks[this.foundPerson * this.size + person] - 1) & NOT_LISTED;
  }

  override seek(person: number, from: number, to: number, cut: Int32Array): number {
    const { ranks, size } = this;
    const list = this.lists[person];
    let rank = from;
    while (rank < to && ((ranks[list[rank] * size + person] - 1) & NOT_LISTED) > cut[list[rank]]) rank++;
    if (rank < to) this.read(person, rank);
    return rank;
  }
}
