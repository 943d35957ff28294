import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import { groupBy } from '../group-by';
import { fold, isErrorValue, meansBlank } from '../names';
import { type Answer, ambiguousFile, invalidFile, type Reading } from '../reading';
import { ROWS_IN_ORDER } from '../same-name';
import { accountForColumns } from '../table/account-for-columns';
import type { Row } from '../table/csv';
import { cellsOf } from '../table/headings';
import { emptyAnswer, type Layout, namesIn } from '../table/layout';
import { type Column, columnLabel, nameIn, referenceTo, type Table } from '../table/table';
import type { Rating } from './numbers';
import { rankByValues } from './values';

/** A column with more different values than this does not sort the wishes into kinds. */
const MOST_KINDS = 6;

/** A row for each wish: who, whom, and a rank or a score. */
export function readWishes(
  table: Table,
  found: Layout,
  values: Column | undefined,
  reading: Reading,
): Answer[] {
  const layout = { ...found, choices: found.choices.filter((column) => column !== values) };
  const [wish, ...more] = layout.choices;
  if (!wish || more.length > 0)
    throw invalidFile([
      'One row for each wish needs just one column of choices.',
      advice` Set ${option('choiceColumns')}.`,
    ]);
  accountForColumns(table, layout, values ? [values] : [], reading);
  const people = rowsByPerson(table, layout);
  doubtKindsOfWish(table, layout, people, reading);
  if (!values || !cellsOf(values.title)) doubtNamesakes(table, layout, people, reading);
  if (!values) reading.warn('ROWS_IN_ORDER', ROWS_IN_ORDER);

  const answers = people.map((rows) => ({
    ...emptyAnswer(rows[0], layout),
    places: new Map<string, string>(),
  }));
  const ratings = people.map((rows, person) => {
    const answer = answers[person];
    const byListed = new Map<string, Rating>();
    for (const row of rows) {
      const where = `row ${row.number}`;
      answer.group ||= layout.stated.group && row.cells[layout.stated.group.index];
      for (const name of namesIn(row, layout.avoid, layout)) {
        answer.avoid ??= [];
        answer.avoid.push(name);
        answer.places.set(name, where);
      }
      const listed = row.cells[wish.index] ?? '';
      if (meansBlank(listed) && !layout.mentions.isKnown(listed)) continue;
      const text = values ? (row.cells[values.index] ?? '') : 'in order';
      if (text === '')
        throw ambiguousFile(
          `In ${where}, the wish for ${describe(listed)} has no rank or score. Give it one, or delete the row.`,
        );
      if (isErrorValue(text)) continue;
      const key = fold(listed);
      const earlier = byListed.get(key);
      if (earlier) {
        const twice = `${describe(answer.name)} lists ${describe(listed)} in ${earlier.where} and ${where}`;
        reading.warn('LISTED_TWICE', `${twice}; the ${values ? 'later' : 'first'} stands.`);
      }
      if (values || !earlier) byListed.set(key, { where, listed, text });
      answer.places.set(listed, where);
    }
    return [...byListed.values()];
  });

  if (!values)
    return answers.map((answer, at) => ({ ...answer, ranking: ratings[at].map(({ listed }) => listed) }));
  const context = { stated: cellsOf(values.title), zeroIsRank: true };
  const lists = rankByValues(
    ratings.map((list) => () => list),
    reading,
    context,
  );
  return answers.map((answer, at) => ({
    ...answer,
    ranking: lists[at].ranking,
    avoid: [...(answer.avoid ?? []), ...(lists[at].avoid ?? [])],
  }));
}

/** Namesakes with different addresses stay apart, and are reported later. */
function rowsByPerson({ rows }: Table, { owner, identity }: Layout): Row[][] {
  return groupBy(rows, (row) => {
    const address = identity && row.cells[identity.index];
    return fold(address?.includes('@') ? `${nameIn(row, owner)} ${address}` : nameIn(row, owner));
  });
}

/** A column that is not read, and varies among one person's rows, may say "friend" in some and "foe" in others. */
function doubtKindsOfWish(table: Table, { stated, time }: Layout, people: Row[][], reading: Reading): void {
  for (const column of stated.free) {
    const { index, role } = column;
    if (reading.columns[index].role !== 'unread' || column === time || role === 'comment' || role === 'id')
      continue;
    const cellIn = ({ cells }: Row) => cells[index] ?? '';
    const kinds = [...new Set(table.rows.map(cellIn))];
    const varies = (rows: Row[]) => rows.some((row) => cellIn(row) !== cellIn(rows[0]));
    if (kinds.length > MOST_KINDS || kinds.length === table.rows.length || !people.some(varies)) continue;
    const found = `${columnLabel(column)} sorts the rows into ${kinds.map(describe).join(', ')}`;
    reading.doubt(
      'COLUMNS_IGNORED',
      `Every row is read as a wish, though ${found}. Move any refusals to a column headed "Avoid".`,
      {
        text: `The column ${found}. Is every row a wish? If not, move the refusals to a column headed "Avoid".`,
        replies: [{ label: 'Every row is a wish', options: { ignoreColumns: [referenceTo(column, table)] } }],
        columns: [index + 1],
      },
    );
  }
}

/** Where nearly everyone has one row, a second one far from the first may be a namesake's, or a correction. */
function doubtNamesakes({ rows }: Table, { owner }: Layout, people: Row[][], reading: Reading): void {
  if (reading.options.format || reading.options.sameName || rows.length >= 1.5 * people.length) return;
  const [first, second] = people.find(([one, two]) => two && two.number > one.number + 1) ?? [];
  if (!second) return;
  const found = `${describe(nameIn(first, owner))} is the name in rows ${first.number} and ${second.number}, while most people have one row.`;
  reading.doubt('ROWS_IN_ORDER', `${found} They are read as two wishes of one person.`, {
    text: `${found} What is a row?`,
    replies: [
      { label: 'Each row is one wish', options: { format: 'wishes' } },
      { label: "Each row is one person's answer", options: { format: 'choices' } },
    ],
    rows: [first.number, second.number],
  });
}
