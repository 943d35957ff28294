import { hasManyRowsEach } from '../reading/answer';
import { meaningOfNumbers } from '../table/headings';
import type { TableLayout } from '../table/layout';
import { type Column, hasRole, isMostly, nameIn } from '../table/table';
import { fold, isNumeric, isValue, roughParts } from '../text/cells';

const countPeople = ({ rows, owner }: TableLayout) =>
  new Set(rows.map((row) => fold(nameIn(row, owner)))).size;

/** The column that would hold the ranks or scores, if the table has a row for each wish. */
export function findValueColumn(layout: TableLayout): Column | undefined {
  const { owner, choices, stated } = layout;
  if (stated.value || choices.length > 2) return stated.value;
  const numeric = stated.free.filter(
    (column) =>
      !owner.includes(column) &&
      !hasRole(column, 'id', 'other', 'group', 'comment') &&
      isMostly(column, isValue),
  );
  const leavesOneChoice = numeric.filter(
    (column) => choices.filter((choice) => choice !== column).length === 1,
  );
  const headed = leavesOneChoice.find(({ title }) => meaningOfNumbers(title));
  if (headed || choices.length === 1) return headed ?? leavesOneChoice[0];
  // In "1 2 5", the 5 could be a person too. It is a weight if people have several rows, and its heading has no number.
  const [, last] = choices;
  const isWeight =
    numeric.includes(last) &&
    !/\d/.test(last.title) &&
    hasManyRowsEach(layout.rows.length, countPeople(layout));
  return isWeight ? last : undefined;
}

/** Whether one column has single names, and people have several rows. A few repeats are only second answers. */
export function hasRowPerWish(layout: TableLayout, values: Column | undefined): boolean {
  const { owner, choices, mentions, stated } = layout;
  const [wish, ...more] = choices.filter((column) => column !== values);
  if (!wish || more.length > 0) return false;
  if (stated.value) return true;
  const isName = (part: string) => mentions.isKnown(part) || mentions.hasName(part);
  const namesSeveral = (cell: string) =>
    roughParts(cell).length > 1 &&
    !mentions.isKnown(cell) &&
    mentions.split(cell).flat().filter(isName).length > 1;
  if (wish.rows.some(({ cells }) => namesSeveral(cells[wish.index]))) return false;
  // "Choice 1" and "Choice 2" may both be numbers, when the people are.
  if (values && choices.includes(values) && /\d/.test(values.title)) return false;

  if (values && meaningOfNumbers(values.title)) return true;
  const [rows, people] = [layout.rows.length, countPeople(layout)];
  // In a form's export, people are more likely to have answered again.
  if (layout.columns.some(({ role }) => role === 'time') && !values) return rows >= 2 * people;
  if (hasManyRowsEach(rows, people)) return true;
  const hasWeights = values !== undefined && !isNumeric(nameIn(layout.rows[0], owner));
  return rows > people && (hasWeights || !/\d|first/i.test(wish.title));
}
