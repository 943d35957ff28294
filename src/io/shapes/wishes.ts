import { groupBy } from '../../support/arrays';
import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import { type Answer, hasManyRowsEach, ROWS_IN_ORDER } from '../reading/answer';
import { adviceOn } from '../reading/questions';
import { ambiguousFile, invalidFile, type Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { accountForColumns } from '../table/account-for-columns';
import { meaningOfNumbers, speaksAgainst } from '../table/headings';
import { emptyAnswer, namesIn, type TableLayout } from '../table/layout';
import { type Column, columnLabel, hasRole, isMostly, nameIn, referenceTo } from '../table/table';
import { fold, isErrorValue, isNumeric, isValue, roughParts } from '../text/cells';
import { type Rating, rankByValues } from './rank-by-values';

/** A column with more different values than this does not sort the wishes into kinds. */
const MAX_KINDS = 6;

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
  const headed = leavesOneChoice.find(({ heading }) => meaningOfNumbers(heading));
  if (headed || choices.length === 1) return headed ?? leavesOneChoice[0];
  // In "1 2 5", the 5 could be a person too. It is a weight if people have several rows, and its heading has no number.
  const [, last] = choices;
  const isWeight =
    numeric.includes(last) &&
    !/\d/.test(last.heading) &&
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
  if (values && choices.includes(values) && /\d/.test(values.heading)) return false;

  if (values && meaningOfNumbers(values.heading)) return true;
  const [rows, people] = [layout.rows.length, countPeople(layout)];
  // In a form's export, people are more likely to have answered again.
  if (layout.columns.some(({ role }) => role === 'time') && !values) return rows >= 2 * people;
  if (hasManyRowsEach(rows, people)) return true;
  const hasWeights = values !== undefined && !isNumeric(nameIn(layout.rows[0], owner));
  return rows > people && (hasWeights || !/\d|first/i.test(wish.heading));
}

/** A row for each wish: who, whom, and a rank or a score. */
export function readWishes(found: TableLayout, values: Column | undefined, reading: Reading): Answer[] {
  const layout = { ...found, choices: found.choices.filter((column) => column !== values) };
  if (layout.choices.length !== 1)
    throw invalidFile([
      'One row for each wish needs just one column of choices.',
      advice` Set ${option('choiceColumns')}.`,
    ]);
  accountForColumns(layout, values ? [values] : [], reading);
  const people = rowsByPerson(layout);
  doubtKindsOfWish(layout, people, reading);
  if (!values || !meaningOfNumbers(values.heading)) doubtNamesakes(layout, people, reading);
  if (!values) reading.warn('ROWS_IN_ORDER', ROWS_IN_ORDER);

  const answers = people.map((rows) => answerWithoutWishes(rows, layout));
  const ratings = people.map((rows) => ratingsIn(rows, layout, values, reading));
  if (!values) {
    for (const [at, answer] of answers.entries()) answer.ranking = ratings[at].map(({ listed }) => listed);
    return answers;
  }
  const context = { stated: meaningOfNumbers(values.heading), zeroIsRank: true };
  const lists = rankByValues(ratings, (list) => list, reading, context);
  for (const [at, { ranking, avoid, worths }] of lists.entries()) {
    answers[at].ranking = ranking;
    answers[at].worths = worths;
    if (avoid.length > 0) answers[at].avoid = [...(answers[at].avoid ?? []), ...avoid];
  }
  return answers;
}

function answerWithoutWishes(rows: Row[], layout: TableLayout): Answer {
  const answer = emptyAnswer(rows[0], layout);
  const firstFilled = ({ index }: Column) => rows.find(({ cells }) => cells[index])?.cells[index];
  answer.labels &&= layout.stated.labels.map((column) => column && firstFilled(column));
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
    if (isErrorValue(text) || (layout.mentions.isBlank(listed) && !layout.mentions.isKnown(listed))) continue;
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
function rowsByPerson({ rows, owner, identity }: TableLayout): Row[][] {
  const keyOf = (row: Row) => {
    const address = identity && row.cells[identity.index];
    return fold(address?.includes('@') ? `${nameIn(row, owner)} ${address}` : nameIn(row, owner));
  };
  return [...groupBy(rows, keyOf).values()];
}

/** A column that is not read, and varies among one person's rows, may say "friend" in some and "rival" in others. */
function doubtKindsOfWish(layout: TableLayout, people: Row[][], reading: Reading): void {
  for (const column of layout.stated.free) {
    const { index } = column;
    const isRead = reading.columns[index].role !== 'unread';
    const isAsked = reading.questions.some(({ columns }) => columns?.includes(index + 1));
    if (isRead || isAsked || column === layout.time || column.role === 'id') continue;
    const cellIn = ({ cells }: Row) => cells[index] ?? '';
    const kinds = [...new Set(layout.rows.map(cellIn))];
    const varies = (rows: Row[]) => rows.some((row) => cellIn(row) !== cellIn(rows[0]));
    if (kinds.length > MAX_KINDS || kinds.length === layout.rows.length || !people.some(varies)) continue;
    const seemsToRefuse = kinds.some((kind) => /\p{L}/u.test(kind) && speaksAgainst(kind));
    if (column.role === 'comment' && !seemsToRefuse) continue;
    const found = `${columnLabel(column)} sorts the rows into ${kinds.map(describe).join(', ')}`;
    const guess = `Every row is read as a wish, though ${found}. Move any refusals to a column headed "Avoid".`;
    const replies = [
      { label: 'Every row is a wish', options: { ignoreColumns: [referenceTo(column, layout)] } },
    ];
    const otherwise = seemsToRefuse
      ? advice` If every row is a wish, leave that column unread with ${option('ignoreColumns')}.`
      : adviceOn(replies);
    reading.doubtInWords('COLUMNS_IGNORED', [guess, otherwise], {
      text: `The column ${found}. Is every row a wish? If not, move the refusals to a column headed "Avoid".`,
      replies,
      columns: [index + 1],
    });
  }
}

/** Where nearly everyone has one row, a second one far from the first may be a namesake's, or a correction. */
function doubtNamesakes({ rows, owner }: TableLayout, people: Row[][], reading: Reading): void {
  if (reading.options.format || reading.options.sameName || hasManyRowsEach(rows.length, people.length))
    return;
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
