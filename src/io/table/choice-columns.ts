import type { Reading } from '../reading/reading';
import { isAddress, isNumeric } from '../text/cells';
import type { Role } from './heading-words';
import { ordinalOf, stemOf } from './headings';
import type { TableLayout } from './layout';
import {
  type Column,
  countsRows,
  hasRole,
  isMostly,
  labelsOf,
  referenceTo,
  sampleOf,
  type Table,
} from './table';

/** A column without a heading goes with the nearest one to its left, as under a merged cell. */
export function headedColumnOf(column: Column, { header, columns }: Table): Column | undefined {
  if (!header) return undefined;
  for (let index = column.index; index >= 0; index--)
    if (columns[index].heading !== '') return columns[index];
  return undefined;
}

/** Adds the columns of wishes and of refusals to a layout. The guesses made here are checked afterwards. */
export function withChoices(layout: TableLayout, reading: Reading): TableLayout {
  const { owner, stated, mentions, time } = layout;
  const rest = stated.free.filter((column) => !owner.includes(column) && column !== time);
  const mayHoldNames = rest.filter(
    (column) => column.heading !== '' && hasRole(column, 'choice', 'avoid', 'name', undefined),
  );
  // "Choice 3" is a column of names if "Choice 1" is, whoever is in it.
  const stems = new Set(
    mayHoldNames.filter((column) => mentions.holdsNames(column)).map(({ heading }) => stemOf(heading)),
  );
  stems.add('avoid');
  const ofNames = mayHoldNames.filter(({ heading }) => stems.has(stemOf(heading)));
  const headedAs = (...roles: (Role | undefined)[]) => ofNames.filter((column) => hasRole(column, ...roles));

  const avoid = stated.avoid ?? headedAs('avoid');
  const headedChoices = headedAs('choice').length > 0 ? headedAs('choice') : headedAs(undefined, 'name');
  const choices = stated.choices ?? headedChoices;
  const [moreChoices, moreAvoid]: Column[][] = [[], []];
  for (const column of unheadedNames(rest, ofNames, layout)) {
    const headed = headedColumnOf(column, layout);
    if (headed && avoid.includes(headed)) moreAvoid.push(column);
    else if (!headed || choices.includes(headed) || !ofNames.includes(headed)) moreChoices.push(column);
  }

  const found = { ...layout, choices, avoid: [...avoid, ...moreAvoid] };
  if (stated.choices) return found;
  const all = [...choices, ...moreChoices];
  if (all.length > 0) return { ...found, choices: inOrder(all) };
  // No column of wishes names anyone in the file, so the headings decide if they can.
  const headed = rest.filter((column) => column.role === 'choice' && !found.avoid.includes(column));
  const isExplained = headed.length > 0 || found.avoid.length > 0;
  return { ...found, choices: inOrder(isExplained ? headed : choicesOfUnknownPeople(layout, rest, reading)) };
}

/** The columns without a heading from the first that holds names to the last. */
function unheadedNames(rest: Column[], headed: Column[], { mentions }: TableLayout): Column[] {
  const unheaded = rest.filter(({ heading }) => heading === '');
  const holdsNames = (column: Column) => mentions.holdsNames(column);
  const first = Math.min(unheaded.find(holdsNames)?.index ?? Infinity, headed[0]?.index ?? Infinity);
  const last = unheaded.findLast(holdsNames)?.index ?? -1;
  // Right after the known names, a short cell or two is more likely someone who did not answer than a remark.
  const isStray = (column: Column) =>
    column.index === Math.max(last, headed.at(-1)?.index ?? -1) + 1 &&
    column.rows.length < 3 &&
    sampleOf(column).every((cell) => cell.split(' ').length < 4 && !isNumeric(cell));
  return unheaded.filter((column) => column.index >= first && (column.index <= last || isStray(column)));
}

/** A table in which no column names anyone is a plain list of people, or they list only people outside it. */
function choicesOfUnknownPeople(table: Table, rest: Column[], reading: Reading): Column[] {
  const unexplained = rest.filter(
    (column) => column.rows.length > 0 && !column.role && !isMostly(column, isAddress) && !countsRows(column),
  );
  if (unexplained.length === 0) return [];
  // A single column whose values often repeat holds the labels of groups.
  const labels = sampleOf(unexplained[0]);
  const isGroups = unexplained.length === 1 && 3 * new Set(labels).size <= 2 * labels.length;
  if (isGroups && (table.header || !reading.options.unknown)) return [];
  if (!table.header) return unexplained;

  const references = unexplained.map((column) => referenceTo(column, table));
  const cause = 'No column holds the names of other people in the file.';
  throw reading.ambiguity(cause, {
    text: `${cause} Are there wishes in ${labelsOf(unexplained)}?`,
    replies: [
      { label: 'The file is only a list of people', options: { ignoreColumns: references } },
      { label: 'Those columns are wishes', options: { choiceColumns: references } },
    ],
    columns: unexplained.map(({ index }) => index + 1),
  });
}

/** Sorts columns by the numbers in their headings if each has its own, or else from left to right. */
export function inOrder(choices: Column[]): Column[] {
  const ordinals = new Map(choices.map((column) => [column, ordinalOf(column.heading) ?? 0]));
  const distinct = new Set(ordinals.values());
  const isNumbered = distinct.size === choices.length && !distinct.has(0);
  const placeOf = (column: Column) => (isNumbered ? (ordinals.get(column) ?? 0) : column.index);
  return choices.toSorted((a, b) => placeOf(a) - placeOf(b));
}
