import { contradiction } from '../../irving/state';
import { NOT_LISTED } from '../../preferences/lists';
import { isListed, isSameScore, sortByScore } from '../../preferences/scores';
import { type IndexArray, indexArray, indexBytes } from '../../support/memory';
import { PreferenceTable } from '../preference-table';
import type { ScoredGroup } from './scored-group';

const UNKNOWN = -1;

/**
 * Scores as a table, for `getData` and for the hooks that watch each read. These need the rank in return, which costs a
 * pass over everyone. The solver does not, and uses a ScoreScanner when it is not watched.
 */
export class ScoreTable extends PreferenceTable {
  private readonly lengths = new Int32Array(this.size).fill(UNKNOWN);
  private readonly row = new Float64Array(this.size);
  private readonly keepsAll = indexBytes(this.size) * this.size ** 2 <= this.group.cacheBytes;
  /** The lists that were sorted: all of them if `keepsAll`, and otherwise the last. */
  private readonly lists = new Map<number, IndexArray>();

  constructor(private readonly group: ScoredGroup) {
    super(group.size);
  }

  listLength(person: number): number {
    if (this.lengths[person] === UNKNOWN) this.lengths[person] = this.countInList(person, () => true);
    return this.lengths[person];
  }

  read(person: number, rank: number): void {
    const { group } = this;
    const listed = this.listOf(person)[rank];
    const returned = group.scores.get(listed, person);
    const hasEdge = group.hasEdge(person, listed, group.scores.get(person, listed), returned);
    this.foundRank = hasEdge ? this.rankIn(listed, person, returned) : NOT_LISTED;
    this.foundPerson = listed;
  }

  override listOf(person: number): IndexArray {
    const kept = this.lists.get(person);
    if (kept) return kept;
    const list = this.sortedList(person);
    if (this.lengths[person] === UNKNOWN) this.lengths[person] = list.length;
    if (this.lengths[person] !== list.length) throw contradiction(person);
    if (!this.keepsAll) this.lists.clear();
    this.lists.set(person, list);
    return list;
  }

  private sortedList(person: number): IndexArray {
    const { group, row, size } = this;
    group.scores.readRow(person, row);
    let list = sortByScore(row);
    if (group.unlistedLast) {
      const listed = list;
      list = indexArray(size, size - 1);
      list.set(listed);
      for (let other = 0, rank = listed.length; other < size; other++)
        if (other !== person && !isListed(row[other])) list[rank++] = other;
    }
    for (let from = 0, to = 1; from < list.length; from = to++) {
      while (to < list.length && isSameScore(row[list[to]], row[list[from]])) to++;
      if (to - from > 1) group.order.sort(person, list, from, to);
    }
    return list;
  }

  /** The rank at which `owner` has `listed`, to whom they give this score. */
  private rankIn(owner: number, listed: number, score: number): number {
    if (this.keepsAll) return this.listOf(owner).indexOf(listed) & NOT_LISTED;
    return this.countInList(owner, (other) =>
      this.group.precedes(owner, other, this.row[other], listed, score),
    );
  }

  /** How many in `owner`'s list pass a test, which may look at their scores in `row`. */
  private countInList(owner: number, passes: (other: number) => boolean): number {
    const { group, row } = this;
    group.scores.readRow(owner, row);
    let count = 0;
    for (let other = 0; other < row.length; other++)
      if (other !== owner && group.isInList(row[other]) && passes(other)) count++;
    return count;
  }
}
