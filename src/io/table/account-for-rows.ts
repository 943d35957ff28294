import { describe } from '../../support/describe';
import { listOf } from '../../support/words';
import { leaveOut, personOrNote } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { filledIn, type Row } from '../reading/row';
import { isAddress, isComment, isNumeric, looksLikeName } from '../text/cells';
import { isTimestamp } from '../text/times';
import { saysApart } from './headings';
import { emptyAnswer, namesIn, type TableLayout } from './layout';
import { doubtRefusalsInRows } from './misplaced-refusals';
import { type Column, isMostly, type Note, nameIn } from './table';

export const rowLabel = (row: Row) => `Row ${row.number} (${describe(filledIn(row).join(', '))})`;

/** Checks that each row either is a person or surely is not one. Any other row raises a doubt. */
export function accountForRows(layout: TableLayout, reading: Reading): void {
  const { header, mentions } = layout;
  const lastRow = Math.max(layout.rows[layout.rows.length - 1].number, layout.notes.at(-1)?.row.number ?? 0);
  for (const note of layout.notes) {
    const { row } = note;
    if (note.isHeadings) {
      reading.warn('ROW_IGNORED', `${rowLabel(row)} is read as more headings.`);
      continue;
    }
    const isBelowHeader = row.number > (header?.number ?? 0);
    // A comment may speak of people. With a name in a cell of its own, it has the shape of someone's row.
    const namesSomeone = isComment(row.cells[0])
      ? isBelowHeader && row.cells.slice(1).some((cell) => mentions.hasName(cell))
      : filledIn(row).some((cell) => mentions.hasWholeName(cell) || mentions.hasFirstName(cell));
    // A last line such as "Confidential: do not share" heads nothing.
    const headsSomething = row.number < lastRow || filledIn(row).length > 1 || namesSomeone;
    if (
      row.number > layout.rows[0].number &&
      headsSomething &&
      !isComment(row.cells[0]) &&
      saysApart(filledIn(row)[0])
    ) {
      doubtRefusalsInRows(rowLabel(row), row.number, reading);
      continue;
    }
    const hasRefusal = isBelowHeader && namesIn(row, layout.avoid, layout).length > 0;
    if (isComment(row.cells[0]) && !namesSomeone && !hasRefusal) continue;
    const hasName = nameIn(row, layout.owner) !== '';
    const couldBePerson = hasName && (note.couldBePerson || (isBelowHeader && namesSomeone) || hasRefusal);
    reportNote(rowLabel(row), row.number, { couldBePerson, namesSomeone }, reading);
  }
  if (header && layout.isHeaderAssumed) reportAssumedHeader(header, layout, reading);
}

/** Leaving out a row leaves out its refusals, which the user may not have seen. */
export function reportIgnoredRefusals(rows: Row[], layout: TableLayout, reading: Reading): void {
  for (const row of rows) {
    const avoid = namesIn(row, layout.avoid, layout);
    reading.ignoredAnswers.push({ ...emptyAnswer(row, layout), avoid });
    const refused = avoid.filter((name) => layout.mentions.hasName(name));
    if (refused.length > 0)
      reading.warn(
        'ROW_IGNORED',
        `Row ${row.number} is left out, with its refusal of ${listOf(refused.map(describe))}.`,
      );
  }
}

export function reportNote(
  label: string,
  number: number,
  { couldBePerson, namesSomeone = false }: { couldBePerson: boolean; namesSomeone?: boolean },
  reading: Reading,
): void {
  const guess = `${label} is read as a title or a note, and ignored.`;
  if (!couldBePerson && !namesSomeone) {
    reading.warn('ROW_IGNORED', guess);
    return;
  }
  const question = personOrNote(`${label} is not like the others. What is it?`, number);
  if (!couldBePerson) question.replies = [leaveOut(number)];
  const reason = namesSomeone ? 'It names someone.' : 'It could be a person.';
  reading.doubt('ROW_IGNORED', `${guess} ${reason}`, question);
}

/** A row is surely headings if it has words over wishes, or over a column of numbers, times or addresses. */
function reportAssumedHeader(header: Row, layout: TableLayout, reading: Reading): void {
  const { columns, notes, owner, choices, avoid } = layout;
  const guess = `${rowLabel(header)} is read as headings, since it names nobody.`;
  const isWordOverData = (column: Column) =>
    column.heading !== '' &&
    [isNumeric, isAddress, isTimestamp].some((isData) => !isData(column.heading) && isMostly(column, isData));
  const isSure =
    owner[0].heading === '' ||
    [...choices, ...avoid].some(({ heading }) => heading !== '') ||
    columns.some(isWordOverData);
  // A note above that is as wide could be the real header.
  const isRival = ({ row }: Note) =>
    row.number < header.number && filledIn(row).length >= filledIn(header).length && !isComment(row.cells[0]);
  const mayBePerson = notes.some(isRival) && looksLikeName(owner[0].heading);
  if (isSure && !mayBePerson) reading.warn('HEADER_ASSUMED', guess);
  else {
    reading.doubt('HEADER_ASSUMED', guess, {
      text: `${rowLabel(header)} could be headings or a person. Which is it?`,
      replies: [
        {
          label: 'It is headings',
          options: { nameColumn: owner.length > 1 ? owner.map(({ heading }) => heading) : owner[0].heading },
        },
        { label: 'It is a person', options: { personRows: [header.number] } },
      ],
      rows: [header.number],
    });
  }
}
