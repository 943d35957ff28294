import { NOBODY } from '../irving/scanner';
import type { ReadingScanner } from './counting-scanner';
import type { PreferenceTable } from './preference-table';

/** Answers Irving's algorithm by reading a table. */
export class TableScanner implements ReadingScanner {
  readonly size = this.table.size;
  /** The paper's rightrank: the worst rank that each person would accept. Lowering it beforehand truncates a list. */
  readonly cut = new Int32Array(this.table.size);
  readonly scanned = new Int32Array(this.table.size);
  /** The paper's secondrightrank: where the person whom each last found ranks them. */
  private readonly offer = new Int32Array(this.table.size);

  constructor(private readonly table: PreferenceTable) {
    this.reset();
  }

  reset(): void {
    const { cut, scanned, table } = this;
    for (let person = 0; person < cut.length; person++) {
      cut[person] = table.listLength(person) - 1;
      scanned[person] = 0;
    }
  }

  advance(person: number): number {
    const { table, scanned, cut } = this;
    const end = cut[person] + 1;
    const rank = table.seek(person, scanned[person], end, cut);
    if (rank === end) {
      scanned[person] = end;
      return NOBODY;
    }
    scanned[person] = rank + 1;
    this.offer[person] = table.foundRank;
    return table.foundPerson;
  }

  wouldAccept(person: number, target: number): boolean {
    return this.offer[person] <= this.cut[target];
  }

  accept(person: number, target: number): void {
    this.cut[target] = this.offer[person];
  }

  hasRead(target: number, person: number): boolean {
    return this.offer[person] < this.scanned[target];
  }
}
