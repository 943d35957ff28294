import type { Reading } from '../reading/reading';
import { signsOfGender } from '../table/gender';
import { isAddress, isErrorValue, tidy } from '../text/cells';
import { isTimestamp } from '../text/times';

/** A column that holds no names, such as people's class, their gender or their notes. */
export interface Trait {
  /** Its heading, made unique. */
  title: string;
  /** Each person's cell, unless that is empty. */
  cells: Map<string, string>;
  signsOfGender: number;
}

/** The columns of a file and of its roster that are not read, apart from times and addresses. The roster's come first. */
export function traitsOf(main: Reading): Trait[] {
  const traits: Trait[] = [];
  for (const { columns, rows, answers } of main.rosterReading ? [main.rosterReading, main] : [main]) {
    const cellsByRow = new Map(rows.map(({ number, cells }) => [number, cells]));
    for (const [at, { heading, role }] of columns.entries()) {
      if (role !== 'unread') continue;
      const all = answers.map(({ name, row }): [string, string] => [
        name,
        tidy(cellsByRow.get(row)?.[at] ?? ''),
      ]);
      const cells = new Map(all.filter(([, cell]) => cell !== '' && !isErrorValue(cell)));
      const values = [...cells.values()];
      if (values.every((cell) => isAddress(cell) || isTimestamp(cell))) continue;
      const title = heading || `Column ${at + 1}`;
      traits.push({
        title: traits.some((trait) => trait.title === title) ? `${title} (column ${at + 1})` : title,
        cells,
        signsOfGender: signsOfGender(heading, values),
      });
    }
  }
  return traits;
}
