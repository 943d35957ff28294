import { advice, option } from '../../support/message';
import { fold } from '../names';
import { type Answer, ambiguousFile, type Reading } from '../reading';
import { splitNames } from '../split-names';
import type { Row } from '../table/csv';
import type { Layout } from '../table/layout';
import { rowReader } from '../table/row-reader';
import type { Column, Table } from '../table/table';

/** A row for each person: their name, then their choices. */
export function readChoices(
  table: Table,
  { owner, choices, avoid, isKnown }: Layout,
  reading: Reading,
): Answer[] {
  const { inCell, format } = reading.options;
  if (!table.hasHeader && !format) refuseTransposed(table);
  const identify = rowReader(table, owner, [...choices, ...avoid], reading);
  const answers = new Map<Row, Answer>(
    table.rows.map((row) => [row, { ...identify(row), ranking: [], avoid: [] }]),
  );
  const eachCell = (columns: Column[], visit: (answer: Answer, names: Answer['ranking']) => void) => {
    for (const { rows, index } of columns) {
      for (const row of rows) visit(answers.get(row) as Answer, splitNames(row.cells[index], isKnown));
    }
  };

  let shared: Answer | undefined;
  eachCell(choices, (answer, names) => {
    if (names.length > 1) shared ??= answer;
    for (const item of inCell === 'tied' && names.length > 1 ? [names.flat()] : names)
      answer.ranking.push(item);
  });
  eachCell(avoid, (answer, names) => {
    for (const name of names.flat()) answer.avoid?.push(name);
  });
  if (shared && !inCell) {
    reading.warn('NAMES_IN_CELL', [
      `Several names in one cell, as in ${shared.where}, are read in order, best first.`,
      advice` If they are ticked boxes, set ${option('inCell')} to 'tied'.`,
    ]);
  }
  return [...answers.values()];
}

/** With a column for each person, names repeat along the rows and never down the columns. */
function refuseTransposed({ rows, columns }: Table): void {
  const repeats = (cells: string[]) => new Set(cells.map(fold)).size < cells.length;
  const repeating = rows.filter(({ cells }) => repeats(cells.filter((cell) => cell !== '')));
  if (rows.length < 3 || 2 * repeating.length < rows.length) return;
  if (columns.some(({ rows: filled, index }) => repeats(filled.map(({ cells }) => cells[index])))) return;
  throw ambiguousFile([
    `Row ${repeating[0].number} repeats a name, as most rows do, so the file seems to have a column for each person.`,
    advice` Transpose it, or set ${option('format')} to 'choices'.`,
  ]);
}
