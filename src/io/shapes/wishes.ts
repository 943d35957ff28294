import { describe } from '../../support/describe';
import { groupBy } from '../../support/group-by';
import { advice, option } from '../../support/message';
import { type Answer, ROWS_IN_ORDER } from '../reading/answer';
import { ambiguousFile, invalidFile, type Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { accountForColumns } from '../table/account-for-columns';
import { meaningOfNumbers } from '../table/headings';
import { emptyAnswer, namesIn, type TableLayout } from '../table/layout';
import { type Column, nameIn, type Table } from '../table/table';
import { fold, isErrorValue, meansBlank } from '../text/cells';
import { rankByValues } from './rank-by-values';
import type { Rating } from './ratings';
import { doubtKindsOfWish, doubtNamesakes } from './wish-doubts';

/** A row for each wish: who, whom, and a rank or a score. */
export function readWishes(
  table: Table,
  found: TableLayout,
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
  if (!values || !meaningOfNumbers(values.title)) doubtNamesakes(table, layout, people, reading);
  if (!values) reading.warn('ROWS_IN_ORDER', ROWS_IN_ORDER);

  const answers = people.map((rows) => answerOf(rows, layout));
  const ratings = people.map((rows) => ratingsIn(rows, layout, values, reading));
  if (!values) {
    for (const [at, answer] of answers.entries()) answer.ranking = ratings[at].map(({ listed }) => listed);
    return answers;
  }
  const context = { stated: meaningOfNumbers(values.title), zeroIsRank: true };
  const lists = rankByValues(
    ratings.map((list) => () => list),
    reading,
    context,
  );
  for (const [at, { ranking, avoid = [] }] of lists.entries()) {
    answers[at].ranking = ranking;
    if (avoid.length > 0) answers[at].avoid = [...(answers[at].avoid ?? []), ...avoid];
  }
  return answers;
}

/** One person's answer, without their wishes. */
function answerOf(rows: Row[], layout: TableLayout): Answer {
  const { group } = layout.stated;
  const answer = emptyAnswer(rows[0], layout);
  if (group) answer.group = rows.find(({ cells }) => cells[group.index])?.cells[group.index];
  if (layout.avoid.length > 0) answer.avoid = rows.flatMap((row) => namesIn(row, layout.avoid, layout));
  answer.placeOf = (name) => {
    const row = rows.find(({ cells }) => cells.includes(name));
    return row && `row ${row.number}`;
  };
  return answer;
}

/** One person's wishes, each once. Without a column of values, their texts are empty. */
function ratingsIn(rows: Row[], layout: TableLayout, values: Column | undefined, reading: Reading): Rating[] {
  const byListed = new Map<string, Rating>();
  for (const row of rows) {
    const listed = row.cells[layout.choices[0].index] ?? '';
    const text = (values && row.cells[values.index]) ?? '';
    if (isErrorValue(text) || (meansBlank(listed) && !layout.mentions.isKnown(listed))) continue;
    const where = `row ${row.number}`;
    if (values && text === '')
      throw ambiguousFile(
        `In ${where}, the wish for ${describe(listed)} has no rank or score. Give it one, or delete the row.`,
      );
    const key = fold(listed);
    const earlier = byListed.get(key);
    if (earlier) {
      const twice = `${describe(nameIn(row, layout.owner))} lists ${describe(listed)} in ${earlier.where} and ${where}`;
      reading.warn('LISTED_TWICE', `${twice}; the ${values ? 'later' : 'first'} stands.`);
    }
    if (values || !earlier) byListed.set(key, { where, listed, text });
  }
  return [...byListed.values()];
}

/** Namesakes with different addresses stay apart, and are reported later. */
function rowsByPerson({ rows }: Table, { owner, identity }: TableLayout): Row[][] {
  return [
    ...groupBy(rows, (row) => {
      const address = identity && row.cells[identity.index];
      return fold(address?.includes('@') ? `${nameIn(row, owner)} ${address}` : nameIn(row, owner));
    }).values(),
  ];
}
