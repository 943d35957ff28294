import type { Answer } from '../reading/answer';
import { adviceFor } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { filledIn, firstRows } from '../reading/row';
import { accountForColumns } from '../table/account-for-columns';
import { emptyAnswer, namesIn, type TableLayout } from '../table/layout';
import { fold } from '../text/cells';

/** A row for each person: their name, then their choices, if any. */
export function readChoices(layout: TableLayout, reading: Reading, inCell?: 'ordered' | 'tied'): Answer[] {
  const { choices, avoid, mentions } = layout;
  if (!layout.header && !reading.options.format) rejectTransposed(layout, reading);
  accountForColumns(layout, [], reading);

  let withSeveral: Answer | undefined;
  const answers = layout.rows.map((row) => {
    const answer = emptyAnswer(row, layout);
    const cells = choices.map(({ index }) => row.cells[index] ?? '');
    if (cells.every((cell) => mentions.isOneName(cell))) answer.ranking = cells;
    else {
      answer.ranking = cells.flatMap((cell) => {
        if (cell === '') return [];
        const names = mentions.isOneName(cell) ? [cell] : mentions.split(cell);
        if (names.length > 1) withSeveral ??= answer;
        return inCell === 'tied' && names.length > 1 ? [names.flat()] : names;
      });
    }
    if (avoid.length > 0) answer.avoid = namesIn(row, avoid, layout);
    return answer;
  });
  if (withSeveral && !inCell) {
    reading.warn('NAMES_IN_CELL', [
      `Several names in one cell, as in ${withSeveral.where}, are read in order, best first.`,
      adviceFor('They are ticked boxes', { inCell: 'tied' }),
    ]);
  }
  return answers;
}

/** With a column for each person, names repeat along the rows and never down the columns. */
function rejectTransposed({ rows, columns }: TableLayout, reading: Reading): void {
  const repeats = (cells: string[]) => new Set(cells.map(fold)).size < cells.length;
  const repeating = firstRows(rows).filter((row) => repeats(filledIn(row)));
  if (rows.length < 3 || 2 * repeating.length < firstRows(rows).length) return;
  if (columns.some(({ rows: filled, index }) => repeats(filled.map(({ cells }) => cells[index])))) return;
  const cause = `Row ${repeating[0].number} repeats a name, as most rows do, so the file seems to have a column for each person. If so, transpose it.`;
  throw reading.ambiguity(cause, {
    replies: [{ label: 'It has a row for each person', options: { format: 'choices' } }],
  });
}
