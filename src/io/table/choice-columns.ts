import { nearest } from '../../support/describe';
import { advice, option } from '../../support/message';
import { meansBlank } from '../names';
import { invalidFile, type Reading } from '../reading';
import { splitNames } from '../split-names';
import { isNumeric } from './cells';
import { ordinalOf, stemOf } from './headings';
import { type Column, columnLabel, nameIn, SAMPLE_CELLS, sampleOf, type Table } from './table';

/** Whether a column is one of people, even if all the few names in it are misspelt. */
export function namesTest(
  columns: Column[],
  owner: Column[],
  names: string[],
  isKnown: (text: string) => boolean,
) {
  const stems = new Set<string>();
  const found = new Set<Column>();
  let suggestions = 50;
  for (const column of columns) {
    const rows = column.rows
      .slice(0, SAMPLE_CELLS)
      .filter(({ cells }) => isKnown(cells[column.index]) || !meansBlank(cells[column.index]));
    const parts = rows.map((row) =>
      splitNames(row.cells[column.index], isKnown)
        .flat()
        .filter((name) => name !== nameIn(row, owner)),
    );
    const hits = parts.filter((cell) => cell.some(isKnown)).length;
    const misspelt = () =>
      parts.length < 4 &&
      suggestions-- > 0 &&
      parts
        .flat()
        .slice(0, 4)
        .some((name) => nearest(name, names));
    if (hits > 0 ? column.role !== undefined || 3 * hits >= rows.length : misspelt()) {
      found.add(column);
      stems.add(stemOf(column.title));
    }
  }
  return (column: Column) => found.has(column) || (column.title !== '' && stems.has(stemOf(column.title)));
}

export function findChoices(
  table: Table,
  rest: Column[],
  holdsNames: (column: Column) => boolean,
  reading: Reading,
): Column[] {
  const headed = rest.filter(({ role }) => role === 'choice');
  const unheaded = rest.filter(({ title }) => title === '');
  const last = unheaded.findLast(holdsNames)?.index ?? -1;
  const first = Math.min(
    unheaded.find(holdsNames)?.index ?? Infinity,
    headed.find(holdsNames)?.index ?? Infinity,
  );
  // Right after the known names, a short cell or two is more likely someone who did not answer than a remark.
  const isStray = (column: Column) =>
    column.index === Math.max(last, headed.at(-1)?.index ?? -1) + 1 &&
    column.rows.length < 3 &&
    sampleOf(column).every((cell) => cell.split(' ').length < 4 && !isNumeric(cell));
  const spilled = unheaded.filter(
    (column) => column.index >= first && (column.index <= last || isStray(column)),
  );
  let choices = [...headed.filter(holdsNames), ...spilled];
  const areHeaded = choices.length > 0;
  if (!areHeaded) choices = rest.filter((column) => (column.role ?? 'name') === 'name' && holdsNames(column));
  // Among headings of different kinds, one may mean something else, such as whom to avoid.
  const stems = new Set(choices.filter(({ title }) => title !== '').map(({ title }) => stemOf(title)));
  if (stems.size > (areHeaded ? 1 : 0)) {
    reading.warn(
      'COLUMNS_ASSUMED',
      `These columns hold names, and are read as choices: ${choices.map(columnLabel).join(', ')}.`,
    );
  }
  if (choices.length === 0) choices = table.hasHeader ? headed : rest;
  if (choices.length === 0)
    throw invalidFile([
      'No column holds the names of other people in the file.',
      advice` Set ${option('choiceColumns')}, or ${option('format')}.`,
    ]);

  choices.sort((a, b) => a.index - b.index);
  const ordinals = new Map(choices.map((column) => [column, ordinalOf(column.title) ?? Number.NaN]));
  const distinct = new Set([...ordinals.values()].filter((ordinal) => ordinal > 0));
  return distinct.size === choices.length
    ? choices.sort((a, b) => Number(ordinals.get(a)) - Number(ordinals.get(b)))
    : choices;
}
