import { describe } from '../../support/describe';
import { invalidFile } from '../reading/reading';
import { firstRows, type Row } from '../reading/row';
import { type Column, SAMPLE_CELLS, type Table } from '../table/table';
import { fold, meansBlank, roughParts } from '../text/cells';
import { isValue } from './ratings';

/** With more different words than this, the cells are not a scale. */
const MAX_WORDS = 12;

/**
 * Words or ticks in a grid may be wishes or refusals, and nothing says which is best. `people` are the columns
 * that are headed by a name, and `ownRow` gives that person's row.
 */
export function refuseWordedGrid(
  table: Table,
  people: Column[],
  ownRow: (column: Column) => Row | undefined,
): void {
  const cells = people.slice(0, SAMPLE_CELLS).flatMap((column) => {
    const own = ownRow(column);
    return column.rows.slice(0, SAMPLE_CELLS).flatMap((row) => (row === own ? [] : row.cells[column.index]));
  });
  // Beside numbers an "x" is a blank, and without them it is a tick.
  const hasNumbers = cells.some(isValue);
  const words = cells.filter(
    (cell) => !isValue(cell) && (!meansBlank(cell) || (!hasNumbers && /^x$/i.test(cell))),
  );
  const distinct = [...new Set(words)];
  if (words.length <= (hasNumbers ? cells.length / 2 : 0) || distinct.length > MAX_WORDS) return;

  // A scale repeats. If the words do not, or come back outside these columns,
  // they are names, and the supposed header is someone's choices.
  const inside = new Set(people.map(({ index }) => index));
  const outside = [
    ...table.columns.map(({ title }) => title),
    ...table.notes.flatMap(({ row }) => row.cells),
    ...firstRows(table.rows).flatMap((row) => row.cells.filter((_, index) => !inside.has(index))),
  ];
  const names = new Set(outside.flatMap((cell) => [fold(cell), fold(cell).split(' ')[0]]));
  const isName = (word: string) => word !== '' && names.has(fold(word));
  if ((words.length > 2 && distinct.length === words.length) || distinct.flatMap(roughParts).some(isName))
    return;
  throw invalidFile(
    `The file is a grid of people, but its cells hold words: ${distinct.map(describe).join(', ')}. ` +
      'Replace each with a number: above 0 for a wish, higher being better, and below 0 for a refusal.',
  );
}
