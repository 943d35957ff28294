import { describe } from '../../support/describe';
import { leaveOut, personOrNote } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { filledIn, firstRows, type Row } from '../reading/row';
import { isAddress, isComment, isNumeric, isTimestamp, looksLikeName, meansBlank } from '../text/cells';
import type { TableLayout } from './layout';
import { type Column, isMostly, type Note, nameIn } from './table';

const rowLabel = (row: Row) => `Row ${row.number} (${describe(filledIn(row).join(', '))})`;

/** Checks that each row either is a person or surely is not one. Any other row raises a doubt. */
export function accountForRows(layout: TableLayout, reading: Reading): void {
  const { header, mentions } = layout;
  for (const note of layout.notes) {
    const { row } = note;
    if (isComment(row.cells[0])) continue;
    const namesSomeone = filledIn(row).some(
      (cell) => mentions.hasWholeName(cell) || mentions.hasFirstName(cell),
    );
    const isBelowHeader = row.number > (header?.number ?? 0);
    const hasName = nameIn(row, layout.owner) !== '';
    const couldBePerson = hasName && (note.couldBePerson || (isBelowHeader && namesSomeone));
    reportNote(rowLabel(row), row.number, { couldBePerson, namesSomeone }, reading);
  }
  if (header && layout.isHeaderAssumed) reportAssumedHeader(header, layout, reading);
  doubtSecondHeader(layout, reading);
}

/** A row that has the header's words, but is not a copy of it, may start a table whose columns mean something else. */
function doubtSecondHeader({ rows, owner, choices, avoid, mentions }: TableLayout, reading: Reading): void {
  const read = [...owner, ...choices, ...avoid];
  const isWord = (heading: string) => /\p{L}{2}/u.test(heading) && !meansBlank(heading);
  const headings = new Set(read.map(({ heading }) => heading).filter(isWord));
  const isHeading = (cell: string, column: Column) =>
    headings.has(cell) && (owner.includes(column) || !mentions.isKnown(cell));
  for (const row of firstRows(rows)) {
    if (!read.some((column) => isHeading(row.cells[column.index], column))) continue;
    if (reading.personRows.has(row.number)) continue;
    const found = `${rowLabel(row)} looks like more headings. The rows below it are read under the first ones, so their columns must mean the same.`;
    reading.doubt('HEADER_ASSUMED', `${found} It is read as a person.`, personOrNote(found, row.number));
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
        { label: 'It is headings', options: { nameColumn: owner[0].heading } },
        { label: 'It is a person', options: { personRows: [header.number] } },
      ],
      rows: [header.number],
    });
  }
}
