import { backRanks, type Lists } from '../preferences/lists';
import { PreferenceTable } from './preference-table';

/** Lists in memory proportional to their total length: each entry carries the rank it gets in return. */
export class ListTable extends PreferenceTable {
  /** For each entry of `lists`, where the person listed ranks the list's owner, or NOT_LISTED. */
  readonly back: Int32Array;

  constructor(
    readonly lists: Lists,
    back = backRanks(lists),
  ) {
    super(lists.size);
    this.back = back;
  }

  listLength(person: number): number {
    return this.lists.start[person + 1] - this.lists.start[person];
  }

  read(person: number, rank: number): void {
    const entry = this.lists.start[person] + rank;
    this.foundPerson = this.lists.other[entry];
    this.foundRank = this.back[entry];
  }
}
