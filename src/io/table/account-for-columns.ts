import { describe } from '../../support/describe';
import { firstFew } from '../../support/words';
import type { ColumnReading } from '../reading/options';
import type { FileQuestion } from '../reading/questions';
import type { Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { fold, isAddress, isErrorValue, isNumeric, meansBlank } from '../text/cells';
import { inOrder } from './choice-columns';
import { doubtfulChoices, kindsOf } from './column-kinds';
import { headsAmount, mayAskWish, refuses } from './headings';
import type { TableLayout } from './layout';
import {
  addressOf,
  type Column,
  countsRows,
  hasRole,
  isMostly,
  labelsOf,
  referenceTo,
  sampleOf,
} from './table';

const MAX_ADDRESSES = 10;

/**
 * Records what each column is read as, and checks that every cell with someone's name is an owner, a wish,
 * a refusal, or in a column that the user set aside. Any other cell raises a doubt.
 */
export function accountForColumns(layout: TableLayout, values: Column[], reading: Reading): void {
  const { owner, choices, avoid, stated } = layout;
  const roles = new Map<Column | undefined, ColumnReading['role']>([[stated.group, 'group']]);
  for (const column of choices) roles.set(column, 'choice');
  for (const column of avoid) roles.set(column, 'avoid');
  for (const column of values) roles.set(column, 'value');
  for (const column of owner) roles.set(column, 'name');
  reading.rows = layout.rows;
  reading.columns = layout.columns.map((column) => ({
    heading: column.heading,
    role: roles.get(column) ?? 'unread',
  }));

  const unread = stated.free.filter((column) => !roles.has(column) && column.rows.length > 0);
  const mentionIn = new Map(unread.map((column) => [column, firstMention(column, unread, layout)]));
  const withNames = unread.filter((column) => mentionIn.get(column) && !isSetAside(column, layout, reading));
  const guessed = doubtfulChoices(layout);
  const sure = choices.filter((column) => !guessed.flat().includes(column));
  const guessedAvoid = stated.avoid ? [] : avoid.filter(({ heading }) => mayAskWish(heading));
  const sureAvoid = avoid.filter((column) => !guessedAvoid.includes(column));
  const references = (columns: Column[]) => columns.map((column) => referenceTo(column, layout));
  const ask = (kind: Column[]): FileQuestion => {
    // An empty `ignoreColumns` keeps the other questions open.
    const wishes = { choiceColumns: references(inOrder([...sure, ...kind])), ignoreColumns: [] };
    const refusals = { avoidColumns: references([...sureAvoid, ...kind]), ignoreColumns: [] };
    return {
      text: `What are the names in ${labelsOf(kind)}?`,
      replies: [
        ...(values.length === 0 ? [{ label: 'They are people to share with', options: wishes }] : []),
        { label: 'They are people to keep apart from', options: refusals },
        { label: 'They are neither', options: { ignoreColumns: references(kind) } },
      ],
      columns: kind.map(({ index }) => index + 1),
    };
  };

  for (const kind of [...guessed, ...kindsOf(guessedAvoid, layout)]) {
    const meaning = avoid.includes(kind[0]) ? 'refusals' : 'wishes';
    const guess = `The names in ${labelsOf(kind)} are read as ${meaning}, but the heading leaves that in doubt.`;
    reading.doubt('COLUMNS_ASSUMED', guess, ask(kind));
  }
  for (const kind of kindsOf(withNames, layout)) {
    const [first] = kind;
    const row = mentionIn.get(first) as Row;
    const example = `${describe(row.cells[first.index])} in ${addressOf(row, first)}`;
    const guess = `The names in ${labelsOf(kind)}, such as ${example}, are not read.`;
    reading.doubt('COLUMNS_IGNORED', guess, ask(kind));
  }
  if (!stated.choices && sure.some(({ role, heading }) => role !== 'choice' && heading !== ''))
    reading.warn('COLUMNS_ASSUMED', `These columns hold names, and are read as choices: ${labelsOf(sure)}.`);

  const isPlainlyNotWishes = (column: Column) =>
    column === layout.time || isMostly(column, isAddress) || !hasRole(column, 'choice', 'avoid', undefined);
  const others = unread.filter((column) => !withNames.includes(column) && !isPlainlyNotWishes(column));
  if (others.length > 0)
    reading.warn('COLUMNS_IGNORED', `These columns are not read as wishes: ${labelsOf(others)}.`);

  const headedAsNames = unread.filter((column) => hasRole(column, 'choice', 'avoid'));
  doubtErrorValues([...choices, ...avoid, ...values, ...headedAsNames], reading);
}

/** Naming the choices leaves out the other choices, and naming the refusals too leaves out all the rest. */
function isSetAside({ role }: Column, { stated }: TableLayout, { options }: Reading): boolean {
  if (options.ignoreColumns || !stated.choices) return false;
  return role === 'choice' || stated.avoid !== undefined;
}

/** In "not with bo", the last word is a name even without its capital. In "I will not eat fish", "will" is not. */
const withCapitals = (sentence: string) =>
  sentence.replace(/(?<=\b(?:not|with|from|but|except|mit|avec|con|met) )\p{Ll}/giu, (letter) =>
    letter.toUpperCase(),
  );

/** The first row in which a column that is not read names someone else. */
function firstMention(
  column: Column,
  unread: Column[],
  { mentions, identity, time }: TableLayout,
): Row | undefined {
  const { role, rows, index } = column;
  if (column === time || (column === identity && role !== 'id')) return undefined;
  const find = (test: (cell: string, row: Row) => boolean) => rows.find((row) => test(row.cells[index], row));
  const firstFilled = () => find((cell) => !meansBlank(cell));
  const isNumbers = isMostly(column, isNumeric);

  if (role === 'comment') {
    // People mention each other in passing. Only a bare name, or a sentence that refuses, is more than that.
    return find(
      (cell, row) =>
        mentions.isOnlyNames(cell, row) || (refuses(cell) && mentions.hasFirstName(withCapitals(cell), row)),
    );
  }
  // A surname or a house may be someone's first name by chance, so such a column counts only as a whole.
  if (!hasRole(column, 'choice', 'avoid', 'name', 'other', undefined)) {
    const mayBePeople = !isNumbers || (role === 'id' && !countsRows(column));
    return mayBePeople && mentions.holdsNames(column) ? firstFilled() : undefined;
  }
  const isAmounts = isNumbers && headsAmount(column.heading);
  if (!isAmounts && mentions.holdsNames(column)) return firstFilled();

  // Wishes may go by name and refusals by number, or the other way round.
  const keys = unread.filter((other) => other !== column && hasRole(other, 'id', 'name'));
  const otherNames = new Set(keys.flatMap(sampleOf).map(fold));
  const isOtherName = (cell: string, { cells }: Row) => {
    if (!otherNames.has(fold(cell))) return false;
    if (role === 'avoid' || role === 'choice') return role === 'avoid' || !isNumbers;
    // Under any other heading, a short number is more likely a mark.
    const isOwn = keys.some((key) => cells[key.index] === cell);
    return !role && cell.length > 2 && !isOwn && isMostly(column, (each) => otherNames.has(fold(each)));
  };
  return find(
    (cell, row) =>
      isOtherName(cell, row) ||
      mentions.hasWholeName(cell, row) ||
      (role !== 'name' && mentions.hasFirstName(cell, row)),
  );
}

/** A formula that failed stands where a name or a number was meant to be. */
function doubtErrorValues(columns: Column[], reading: Reading): void {
  const cells: { text: string; row: Row; address: string }[] = [];
  for (const column of columns) {
    for (const row of column.rows) {
      const text = row.cells[column.index];
      if (isErrorValue(text) && reading.aliases.meaningOf(text, `row ${row.number}`) === undefined)
        cells.push({ text, row, address: addressOf(row, column) });
    }
  }
  if (cells.length === 0) return;
  const places = firstFew(cells, MAX_ADDRESSES, ({ text, address }) => `${text} in ${address}`);
  const found = `A formula failed or was never computed: ${places}.`;
  const aliases = Object.fromEntries(cells.map(({ text }) => [text, '']));
  reading.doubt('ERROR_CELL', `${found} Such cells are read as empty.`, {
    text: `${found} If someone was meant there, correct the file.`,
    replies: [{ label: 'Nobody was meant', options: { aliases } }],
    rows: cells.slice(0, MAX_ADDRESSES).map(({ row }) => row.number),
  });
}
