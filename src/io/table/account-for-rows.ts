import { describe } from '../../support/describe';
import { fold, isComment, looksLikeName } from '../names';
import { adviceFor, type FileQuestion } from '../questions';
import type { Reading } from '../reading';
import { isTimestamp } from '../timestamps';
import { filledIn, isAddress, isNumeric } from './cells';
import type { Row } from './csv';
import type { Layout } from './layout';
import { isMostly, nameIn, type Table } from './table';

const MOST_EXAMPLES = 5;
/** A longer table was not laid out by hand. */
const MOST_ROWS_WITH_HEADINGS = 1000;

const labelOf = (row: Row) => `Row ${row.number} (${describe(filledIn(row).join(', '))})`;

/** Holds the reading to its rule for rows: each is a person, or surely is not one. Any other is a doubt. */
export function accountForRows(table: Table, layout: Layout, reading: Reading): void {
  const { mentions } = layout;
  for (const { row, couldBePerson } of table.notes) {
    if (isComment(row.cells[0])) continue;
    const namesSomeone = filledIn(row).some(
      (cell) => mentions.othersIn(cell).length > 0 || mentions.hasFirstName(cell),
    );
    const isBelowHeader = row.number > (table.header?.number ?? 0);
    reportNote(
      labelOf(row),
      row.number,
      {
        couldBePerson: isBelowHeader && nameIn(row, layout.owner) !== '' && (couldBePerson || namesSomeone),
        namesSomeone,
      },
      reading,
    );
  }
  if (table.header && table.isHeaderAssumed) reportAssumedHeader(table, table.header, layout, reading);
  warnOfOddNames(table, layout, reading);
}

/** Says that a row or a line is left out. */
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
  if (!couldBePerson) question.replies.pop();
  reading.doubt(
    'ROW_IGNORED',
    `${guess} It ${namesSomeone ? 'names someone' : 'could be a person'}.`,
    question,
  );
}

export const personOrNote = (text: string, number: number): FileQuestion => ({
  text,
  replies: [
    { label: 'It can be left out', options: { ignoreRows: [number] } },
    { label: 'It is a person', options: { personRows: [number] } },
  ],
  rows: [number],
});

/** A row is surely headings if it has words over wishes, or over a column of numbers, times or addresses. */
function reportAssumedHeader(
  table: Table,
  header: Row,
  { owner, choices, avoid }: Layout,
  reading: Reading,
): void {
  const guess = `${labelOf(header)} is read as headings, since it names nobody.`;
  const isSure =
    owner[0].title === '' ||
    [...choices, ...avoid].some(({ title }) => title !== '') ||
    table.columns.some((column) =>
      [isNumeric, isAddress, isTimestamp].some(
        (test) => column.title && !test(column.title) && isMostly(column, test),
      ),
    );
  const hasRival = table.notes.some(
    ({ row }) =>
      row.number < header.number &&
      filledIn(row).length >= filledIn(header).length &&
      !isComment(row.cells[0]),
  );
  if (isSure && !(hasRival && looksLikeName(owner[0].title))) reading.warn('HEADER_ASSUMED', guess);
  else {
    reading.doubt('HEADER_ASSUMED', guess, {
      text: `${labelOf(header)} could be headings or a person. Which is it?`,
      replies: [
        { label: 'It is headings', options: { nameColumn: owner[0].title } },
        { label: 'It is a person', options: { personRows: [header.number] } },
      ],
      rows: [header.number],
    });
  }
}

/** A lone cell such as "Class 7B" or "Girls" may head the rows below it. Keeping it loses nobody, so it is no doubt. */
function warnOfOddNames({ rows }: Table, { owner, choices }: Layout, reading: Reading): void {
  if (rows.length > MOST_ROWS_WITH_HEADINGS) return;
  const names = rows.map((row) => nameIn(row, owner));
  const usually = (test: (name: string) => boolean) => names.filter(test).length >= 0.7 * names.length;
  const [areNames, haveSpaces] = [usually(looksLikeName), usually((name) => name.includes(' '))];
  const isUnusual = (name: string) =>
    (areNames && !looksLikeName(name)) || (haveSpaces && !name.includes(' '));
  const lone = rows.filter((row) => row.cells.length === owner[0].index + 1 && filledIn(row).length === 1);
  if (lone.length === 0) return;

  // Where nearly everyone lists someone, a row that neither lists nor is listed stands out too.
  const listed = fold(
    choices.flatMap(({ rows: filled, index }) => filled.map(({ cells }) => cells[index])).join(),
  );
  const isUnlisted = (name: string) =>
    3 * lone.length <= rows.length && !listed.includes(fold(name).split(' ')[0]);
  const odd = lone
    .filter((row) => isUnusual(nameIn(row, owner)) || (choices.length > 0 && isUnlisted(nameIn(row, owner))))
    .filter(({ number }) => !reading.options.personRows?.includes(number));
  if (odd.length === 0) return;
  const labels = odd
    .slice(0, MOST_EXAMPLES)
    .map((row) => `${describe(nameIn(row, owner))} (row ${row.number})`);
  if (odd.length > MOST_EXAMPLES) labels.push(`and ${odd.length - MOST_EXAMPLES} more`);
  reading.warn('NO_WISHES', [
    `These are read as people who list nobody: ${labels.join(', ')}.`,
    adviceFor('They are headings or notes', {
      ignoreRows: odd.slice(0, MOST_EXAMPLES).map(({ number }) => number),
    }),
  ]);
}
