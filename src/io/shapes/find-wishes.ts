import { meaningOfNumbers } from '../table/headings';
import type { TableLayout } from '../table/layout';
import { type Column, isMostly, nameIn, type Table } from '../table/table';
import { fold, isNumeric, roughParts } from '../text/cells';
import { isValue } from './ratings';

const countPeople = ({ rows }: Table, { owner }: TableLayout) =>
  new Set(rows.map((row) => fold(nameIn(row, owner)))).size;

/** The column that would hold the ranks or scores, if the table has a row for each wish. */
export function findValueColumn(table: Table, layout: TableLayout): Column | undefined {
  const { owner, choices, stated } = layout;
  if (stated.value || choices.length > 2) return stated.value;
  const numeric = stated.free.filter(
    (column) =>
      !owner.includes(column) &&
      !/^(?:id|other|group|comment)$/.test(column.role ?? '') &&
      isMostly(column, isValue),
  );
  const leavesOneChoice = numeric.filter(
    (column) => choices.filter((choice) => choice !== column).length === 1,
  );
  const headed = leavesOneChoice.find(({ title }) => meaningOfNumbers(title));
  if (headed || choices.length === 1) return headed ?? leavesOneChoice[0];
  // In "1 2 5", the 5 could be a person too. It is a weight if people have several rows, and the columns no numbers.
  const [, last] = choices;
  const isWeight =
    numeric.includes(last) && !/\d/.test(last.title) && table.rows.length >= 1.5 * countPeople(table, layout);
  return isWeight ? last : undefined;
}

/** One column of single names, and people who have several rows. A few repeats are people who answered twice. */
export function hasRowPerWish(table: Table, layout: TableLayout, values: Column | undefined): boolean {
  const { owner, choices, mentions, stated } = layout;
  const [wish, ...more] = choices.filter((column) => column !== values);
  if (!wish || more.length > 0) return false;
  if (stated.value) return true;
  const namesSeveral = (cell: string) =>
    roughParts(cell).length > 1 &&
    !mentions.isKnown(cell) &&
    mentions
      .split(cell)
      .flat()
      .filter((part) => mentions.isKnown(part) || mentions.hasName(part)).length > 1;
  if (wish.rows.some(({ cells }) => namesSeveral(cells[wish.index]))) return false;
  // "Choice 1" and "Choice 2" may both be numbers, when the people are.
  if (values && choices.includes(values) && /\d/.test(values.title)) return false;

  if (values && meaningOfNumbers(values.title)) return true;
  const [rows, people] = [table.rows.length, countPeople(table, layout)];
  if (table.columns.some(({ role }) => role === 'time') && !values) return rows >= 2 * people;
  if (rows >= 1.5 * people) return true;
  const hasWeights = values !== undefined && !isNumeric(nameIn(table.rows[0], owner));
  return rows > people && (hasWeights || !/\d|first/i.test(wish.title));
}
