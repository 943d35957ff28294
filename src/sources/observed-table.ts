import type { Hooks } from './instrumentation';
import { PreferenceTable } from './preference-table';

/** Reports one solve's reads to hooks. Without such hooks it is not used, which is why they cost nothing. */
export class ObservedTable extends PreferenceTable {
  /** How many entries of their own list each person has read. */
  private readonly scanned = new Int32Array(this.table.size);

  constructor(
    private readonly table: PreferenceTable,
    private readonly hooks: Hooks,
  ) {
    super(table.size);
  }

  listLength(person: number): number {
    return this.table.listLength(person);
  }

  read(person: number, rank: number): void {
    const { table, hooks, scanned } = this;
    table.read(person, rank);
    this.foundPerson = table.foundPerson;
    this.foundRank = table.foundRank;
    scanned[person] = rank + 1;
    const answer = this.foundEntry();
    hooks.onGetData?.(person, rank, answer);
    // Both entries are old if the other person has already read this pair in their own list.
    if (answer.rank < scanned[answer.person]) return;
    hooks.onTableRead?.(person, rank, answer.person);
    hooks.onTableRead?.(answer.person, answer.rank, person);
  }
}
