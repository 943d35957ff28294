import { describe } from '../../support/describe';
import type { Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import type { TableLayout } from '../table/layout';
import { columnLabel, nameIn, referenceTo, type Table } from '../table/table';

/** A column with more different values than this does not sort the wishes into kinds. */
const MAX_KINDS = 6;

/** A column that is not read, and varies among one person's rows, may say "friend" in some and "foe" in others. */
export function doubtKindsOfWish(
  table: Table,
  { stated, time }: TableLayout,
  people: Row[][],
  reading: Reading,
): void {
  for (const column of stated.free) {
    const { index, role } = column;
    if (reading.columns[index].role !== 'unread' || column === time || role === 'comment' || role === 'id')
      continue;
    const cellIn = ({ cells }: Row) => cells[index] ?? '';
    const kinds = [...new Set(table.rows.map(cellIn))];
    const varies = (rows: Row[]) => rows.some((row) => cellIn(row) !== cellIn(rows[0]));
    if (kinds.length > MAX_KINDS || kinds.length === table.rows.length || !people.some(varies)) continue;
    const found = `${columnLabel(column)} sorts the rows into ${kinds.map(describe).join(', ')}`;
    reading.doubt(
      'COLUMNS_IGNORED',
      `Every row is read as a wish, though ${found}. Move any refusals to a column headed "Avoid".`,
      {
        text: `The column ${found}. Is every row a wish? If not, move the refusals to a column headed "Avoid".`,
        replies: [{ label: 'Every row is a wish', options: { ignoreColumns: [referenceTo(column, table)] } }],
        columns: [index + 1],
      },
    );
  }
}

/** Where nearly everyone has one row, a second one far from the first may be a namesake's, or a correction. */
export function doubtNamesakes(
  { rows }: Table,
  { owner }: TableLayout,
  people: Row[][],
  reading: Reading,
): void {
  if (reading.options.format || reading.options.sameName || rows.length >= 1.5 * people.length) return;
  const [first, second] = people.find(([one, two]) => two && two.number > one.number + 1) ?? [];
  if (!second) return;
  const found = `${describe(nameIn(first, owner))} is the name in rows ${first.number} and ${second.number}, while most people have one row.`;
  reading.doubt('ROWS_IN_ORDER', `${found} They are read as two wishes of one person.`, {
    text: `${found} What is a row?`,
    replies: [
      { label: 'Each row is one wish', options: { format: 'wishes' } },
      { label: "Each row is one person's answer", options: { format: 'choices' } },
    ],
    rows: [first.number, second.number],
  });
}
