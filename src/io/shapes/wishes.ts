import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import { fold, meansBlank } from '../names';
import { type Answer, ambiguousFile, invalidFile, type Reading } from '../reading';
import { isNumeric, roughParts } from '../table/cells';
import { cellsOf } from '../table/headings';
import type { Layout } from '../table/layout';
import { rowReader } from '../table/row-reader';
import { type Column, columnNamed, isMostly, nameIn, type Table } from '../table/table';
import { isValue, type Rating, rankByValues } from './values';

type Wisher = Answer & { places: Map<string, string>; ratings: Map<string, Rating> };

export function findValueColumn(
  table: Table,
  { owner, choices }: Layout,
  reading: Reading,
): Column | undefined {
  const { valueColumn } = reading.options;
  if (valueColumn !== undefined) return columnNamed(table, 'valueColumn', valueColumn);
  const numeric = table.columns.filter(
    (column) =>
      !owner.includes(column) && column.role !== 'id' && column.role !== 'other' && isMostly(column, isValue),
  );
  const others = (column: Column) => choices.filter((choice) => choice !== column).length;
  return (
    numeric.find((column) => cellsOf(column.title) && others(column) === 1) ??
    numeric.find((column) => choices.length === 1 && others(column) === 1)
  );
}

/** One column of single names, and people who have several rows. A few repeats are people who answered twice. */
export function hasRowPerWish(
  table: Table,
  { owner, choices, isKnown }: Layout,
  values: Column | undefined,
  reading: Reading,
): boolean {
  const [wish, ...more] = choices.filter((column) => column !== values);
  if (!wish || more.length > 0) return false;
  if (reading.options.valueColumn !== undefined) return true;
  if (
    wish.rows.some(
      ({ cells }) => !isKnown(cells[wish.index]) && roughParts(cells[wish.index]).filter(isKnown).length > 1,
    )
  )
    return false;
  // "Choice 1" and "Choice 2" may both be numbers, when the people are.
  if (values && choices.includes(values) && /\d/.test(values.title)) return false;
  const people = new Set(table.rows.map((row) => fold(nameIn(row, owner)))).size;
  if (values && (cellsOf(values.title) || !isNumeric(nameIn(table.rows[0], owner))))
    return people < table.rows.length || cellsOf(values.title) !== undefined;
  return table.columns.some(({ role }) => role === 'time')
    ? table.rows.length >= 2 * people
    : table.rows.length > people && (table.rows.length >= 1.5 * people || !/\d|first/i.test(wish.title));
}

/** A row for each wish: who, whom, and a rank or a score. */
export function readWishes(
  table: Table,
  layout: Layout,
  values: Column | undefined,
  reading: Reading,
): Answer[] {
  const [wish, ...more] = layout.choices.filter((column) => column !== values);
  if (!wish || more.length > 0)
    throw invalidFile([
      'One row for each wish needs just one column of choices.',
      advice` Set ${option('choiceColumns')}.`,
    ]);
  const identify = rowReader(
    table,
    layout.owner,
    [wish, ...layout.avoid, ...(values ? [values] : [])],
    reading,
  );
  const people = new Map<string, Wisher>();
  for (const row of table.rows) {
    const { name, where, identity } = identify(row);
    const key = `${fold(name)}\n${identity?.includes('@') ? fold(identity) : ''}`;
    const person: Wisher = people.get(key) ?? {
      name,
      where,
      identity,
      ranking: [],
      avoid: [],
      places: new Map(),
      ratings: new Map(),
    };
    people.set(key, person);
    const mentioned = ({ index }: Column) => {
      const cell = row.cells[index] ?? '';
      if (!layout.isKnown(cell) && meansBlank(cell)) return [];
      person.places.set(cell, where);
      return [cell];
    };
    person.avoid?.push(...layout.avoid.flatMap(mentioned));
    for (const listed of mentioned(wish)) {
      const earlier = person.ratings.get(fold(listed));
      const text = values ? (row.cells[values.index] ?? '') : String(row.number);
      if (text === '')
        throw ambiguousFile(
          `In ${where}, the wish for ${describe(listed)} has no rank or score. Give it one, or delete the row.`,
        );
      if (earlier)
        reading.warn(
          'LISTED_TWICE',
          `${describe(name)} lists ${describe(listed)} in ${earlier.where} and ${where}; the ${values ? 'later' : 'first'} stands.`,
        );
      if (values || !earlier) person.ratings.set(fold(listed), { where, listed, text });
    }
  }

  const answers = [...people.values()];
  const ratings = answers.map((answer) => [...answer.ratings.values()]);
  if (!values)
    reading.warn(
      'ROWS_IN_ORDER',
      'Each row is read as one wish, and the wishes of each person in order, best first.',
    );
  const rankings = values
    ? rankByValues(ratings, reading, { stated: cellsOf(values.title), zeroIsRank: true })
    : ratings.map((list) => list.map(({ listed }) => listed));
  return answers.map((answer, at) => ({ ...answer, ranking: rankings[at] }));
}
