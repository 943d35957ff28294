import { describe } from '../../support/describe';
import { fold, isErrorValue, meansBlank } from '../names';
import type { ColumnReading } from '../options';
import type { FileQuestion } from '../questions';
import type { Reading } from '../reading';
import { isAddress, isNumeric } from './cells';
import { inOrder } from './choice-columns';
import { doubtfulChoices, kindsOf } from './column-kinds';
import type { Row } from './csv';
import { DENIAL, REFUSAL } from './heading-words';
import { plainWords } from './headings';
import type { Layout } from './layout';
import { addressOf, type Column, isMostly, labelsOf, referenceTo, sampleOf, type Table } from './table';

const MOST_ADDRESSES = 10;

/**
 * Records what each column is read as, and holds the reading to its rule: every cell with someone's name is an
 * owner, a wish, a refusal, or in a column that the user set aside. Whatever breaks the rule is a doubt.
 */
export function accountForColumns(table: Table, layout: Layout, values: Column[], reading: Reading): void {
  const { owner, choices, avoid, stated } = layout;
  const roles = new Map<Column | undefined, ColumnReading['role']>([[stated.group, 'group']]);
  const byRole = { choice: choices, avoid, value: values, name: owner };
  for (const [role, columns] of Object.entries(byRole))
    for (const column of columns) roles.set(column, role as ColumnReading['role']);
  reading.rows = table.rows;
  reading.columns = table.columns.map((column) => ({
    heading: column.title,
    role: roles.get(column) ?? 'unread',
  }));

  const unread = stated.free.filter((column) => !roles.has(column) && column.rows.length > 0);
  const mentionIn = new Map(unread.map((column) => [column, firstMention(column, unread, layout)]));
  const withNames = unread.filter((column) => mentionIn.get(column) && !isSetAside(column, layout, reading));
  const guessed = doubtfulChoices(table, layout);
  const sure = choices.filter((column) => !guessed.flat().includes(column));
  const ask = (kind: Column[]) => whatAre(kind, table, sure, avoid, values.length === 0);

  for (const kind of guessed) {
    const guess = `The names in ${labelsOf(kind)} are read as wishes, but the heading leaves that in doubt.`;
    reading.doubt('COLUMNS_ASSUMED', guess, ask(kind));
  }
  for (const kind of kindsOf(withNames, table)) {
    const [first] = kind;
    const row = mentionIn.get(first) as Row;
    const example = `${describe(row.cells[first.index])} in ${addressOf(row, first)}`;
    reading.doubt(
      'COLUMNS_IGNORED',
      `The names in ${labelsOf(kind)}, such as ${example}, are not read.`,
      ask(kind),
    );
  }
  if (!stated.choices && sure.some(({ role, title }) => role !== 'choice' && title !== ''))
    reading.warn('COLUMNS_ASSUMED', `These columns hold names, and are read as choices: ${labelsOf(sure)}.`);

  const isPlainlyNotWishes = (column: Column) =>
    column === layout.time ||
    isMostly(column, isAddress) ||
    !/^(?:choice|avoid)$/.test(column.role ?? 'choice');
  const others = unread.filter((column) => !withNames.includes(column) && !isPlainlyNotWishes(column));
  if (others.length > 0)
    reading.warn('COLUMNS_IGNORED', `These columns are not read as wishes: ${labelsOf(others)}.`);

  const headedAsNames = unread.filter(({ role }) => role === 'choice' || role === 'avoid');
  doubtErrorValues([...choices, ...avoid, ...values, ...headedAsNames], reading);
}

/** Naming the choices leaves out the other choices, and naming the refusals too leaves out all the rest. */
function isSetAside({ role }: Column, { stated }: Layout, { options }: Reading): boolean {
  if (options.ignoreColumns || !stated.choices) return false;
  return role === 'choice' || stated.avoid !== undefined;
}

/** The first row in which a column that is not read names someone else. */
function firstMention(
  column: Column,
  unread: Column[],
  { mentions, identity, time }: Layout,
): Row | undefined {
  const { role, rows, index } = column;
  if (column === time || (column === identity && role !== 'id')) return undefined;
  const find = (test: (cell: string, row: Row) => boolean) => rows.find((row) => test(row.cells[index], row));
  const firstFilled = () => find((cell) => !meansBlank(cell));
  const isNumbers = isMostly(column, isNumeric);

  if (role === 'comment') {
    // People mention each other in passing. Only a bare name, or a sentence that refuses, is more than that.
    const refuses = (cell: string) => [REFUSAL, DENIAL].some((words) => words.test(plainWords(cell)));
    return find(
      (cell, row) => mentions.isOnlyNames(cell, row) || (refuses(cell) && mentions.isInSentence(cell, row)),
    );
  }
  // A surname or a house may be someone's first name by chance, so these count only as a whole.
  if (role && !/^(?:choice|avoid|name|other)$/.test(role))
    return !isNumbers && mentions.holdsNames(column) ? firstFilled() : undefined;
  if (!(role === 'other' && isNumbers) && mentions.holdsNames(column)) return firstFilled();

  // Wishes may go by name and refusals by number, or the other way round.
  const keys =
    role === 'avoid' || role === 'choice'
      ? unread.filter((other) => /^(?:id|name)$/.test(other.role ?? ''))
      : [];
  const otherNames = new Set(keys.flatMap(sampleOf).map(fold));
  return find(
    (cell, row) =>
      (otherNames.has(fold(cell)) && (role === 'avoid' || !isNumbers)) ||
      mentions.othersIn(cell, row).length > 0 ||
      mentions.isInSentence(cell, row),
  );
}

function whatAre(
  kind: Column[],
  table: Table,
  choices: Column[],
  avoid: Column[],
  mayBeWishes: boolean,
): FileQuestion {
  const references = (columns: Column[]) => columns.map((column) => referenceTo(column, table));
  // An empty `ignoreColumns` keeps the other questions open.
  const wishes = { choiceColumns: references(inOrder([...choices, ...kind])), ignoreColumns: [] };
  const refusals = { avoidColumns: references([...avoid, ...kind]), ignoreColumns: [] };
  return {
    text: `What are the names in ${labelsOf(kind)}?`,
    replies: [
      ...(mayBeWishes ? [{ label: 'They are people to share with', options: wishes }] : []),
      { label: 'They are people to keep apart from', options: refusals },
      { label: 'They are neither', options: { ignoreColumns: references(kind) } },
    ],
    columns: kind.map(({ index }) => index + 1),
  };
}

/** A formula that failed stands where a name or a number was meant to be. */
function doubtErrorValues(columns: Column[], reading: Reading): void {
  const cells: { text: string; row: Row; column: Column }[] = [];
  for (const column of columns) {
    for (const row of column.rows) {
      const text = row.cells[column.index];
      if (isErrorValue(text) && reading.aliases.meaningOf(text, `row ${row.number}`) === undefined)
        cells.push({ text, row, column });
    }
  }
  if (cells.length === 0) return;
  const shown = cells.slice(0, MOST_ADDRESSES);
  const places = shown.map(({ text, row, column }) => `${text} in ${addressOf(row, column)}`);
  if (cells.length > shown.length) places.push(`and ${cells.length - shown.length} more`);
  const found = `A formula failed or was never computed: ${places.join(', ')}.`;
  const aliases = Object.fromEntries(cells.map(({ text }) => [text, '']));
  reading.doubt('ERROR_CELL', `${found} Such cells are read as empty.`, {
    text: `${found} If someone was meant there, mend the file.`,
    replies: [{ label: 'Nobody was meant', options: { aliases } }],
    rows: shown.map(({ row }) => row.number),
  });
}
