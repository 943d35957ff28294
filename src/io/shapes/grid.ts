import { invalidOption } from '../../support/arguments';
import { sumOf } from '../../support/arrays';
import { describe } from '../../support/describe';
import { errorOf } from '../../support/error';
import type { Answer } from '../reading/answer';
import { invalidFile, type Reading } from '../reading/reading';
import { type Row, sameCells } from '../reading/row';
import { accountForColumns } from '../table/account-for-columns';
import { accountForRows } from '../table/account-for-rows';
import { mayAskWish } from '../table/headings';
import { emptyAnswer, identifyRows, namesIn, statedColumns } from '../table/layout';
import { doubtCrosses } from '../table/misplaced-refusals';
import { couldBePerson, TOTAL } from '../table/notes';
import { type Column, isMostly, type Table, tableOf } from '../table/table';
import { meansBlank } from '../text/blanks';
import { fold, isValue } from '../text/cells';
import type { Grid } from './find-grid';
import { type Rating, rankByValues } from './rank-by-values';

/** A total or a mean may be rounded to one decimal place. */
const ROUNDING_ERROR = 0.06;

/** A grid in which each row gives a rank or a score to each column. */
export function readGrid(grid: Grid, reading: Reading): Answer[] {
  const { personIn } = grid;
  const table = withoutNotes(grid, reading);
  const owner = table.columns[grid.owner.index];
  if ([reading.options.nameColumn].flat().length > 1)
    throw invalidOption('nameColumn', 'one column in a grid', reading.options.nameColumn);
  const stated = statedColumns(table, reading);
  const names = new Set(table.rows.map(({ cells }) => fold(cells[owner.index] ?? '')));
  const keyOf = (heading: string) => fold(personIn(heading));
  const hasRow = ({ heading }: Column) => heading !== '' && names.has(keyOf(heading));

  const rest = stated.free.filter((column) => column !== owner);
  const avoid = stated.avoid ?? rest.filter((column) => column.role === 'avoid' && !hasRow(column));
  // Any other column of numbers is someone who did not answer, unless its heading says what else it is.
  const couldBeAbsent = ({ heading, role, index }: Column) => {
    if (heading === '') return index > owner.index;
    return !role || personIn(heading) !== heading || isValue(heading);
  };
  const people = rest.filter(
    (column) =>
      !avoid.includes(column) && (hasRow(column) || (couldBeAbsent(column) && isMostly(column, isValue))),
  );
  checkHeadings(people, personIn);
  const questions = people.filter(({ heading }) => personIn(heading) !== heading);
  doubtNegativeQuestion([owner, ...questions.slice(0, 1)], reading);

  const rated = new Set(people);
  const free = rest.filter((column) => !rated.has(column));
  const layout = { ...identifyRows(table, [owner], { ...stated, free }, reading), avoid };
  accountForColumns(layout, people, reading);
  accountForRows(layout, reading);

  const heads = people.map(({ index, heading }) => ({
    index,
    listed: personIn(heading),
    key: keyOf(heading),
  }));
  const ratingsIn = ({ number, cells }: Row) => {
    const [where, own] = [`row ${number}`, fold(cells[owner.index] ?? '')];
    const ratings: Rating[] = [];
    for (const { index, listed, key } of heads) {
      const text = cells[index];
      if (text && key !== own && (isValue(text) || !meansBlank(text))) ratings.push({ where, listed, text });
    }
    return ratings;
  };
  doubtCrosses(
    people,
    ({ heading }, { cells }) => keyOf(heading) === fold(cells[owner.index] ?? ''),
    table,
    reading,
  );
  const lists = rankByValues(table.rows, ratingsIn, reading, { others: people.length - 1 });
  return table.rows.map((row, at) => ({
    ...emptyAnswer(row, layout),
    // A bare row that is not a note has a column, and so is a person.
    isBare: false,
    ...lists[at],
    avoid: [...lists[at].avoid, ...namesIn(row, avoid, layout)],
  }));
}

/** Under "Who do you dislike? [Ann]", or with such words in its corner, a grid may rate refusals. */
function doubtNegativeQuestion(headed: Column[], reading: Reading): void {
  const negative = headed.find(({ role, heading }) => role === 'avoid' && !mayAskWish(heading));
  if (!negative || reading.options.format) return;
  const found = `The numbers under ${describe(negative.heading)} are read as wishes.`;
  reading.doubt('CELLS_ASSUMED', `${found} If they are refusals, write them below 0.`, {
    text: `${found} Is that right? If they are refusals, write them below 0 in the file.`,
    replies: [{ label: 'They are wishes', options: { format: 'grid' } }],
  });
}

/** A row is a person if it has a column or any number, and is not a total. */
function withoutNotes({ table, owner, personIn }: Grid, reading: Reading): Table {
  const { header, rows, columns } = table;
  const heads = new Set(columns.flatMap(({ heading }) => fold(personIn(heading)) || []));
  const nameOf = (row: Row) => row.cells[owner.index] ?? '';
  const isNote = (row: Row) => {
    if (reading.personRows.has(row.number)) return false;
    const hasColumn = heads.has(fold(nameOf(row)));
    // "Sum" is a name too, so with a column of that name the numbers decide.
    if (TOTAL.test(nameOf(row))) return !hasColumn || /total/i.test(nameOf(row)) || addsUp(row, table);
    return !hasColumn && !row.cells.some(isValue);
  };
  const body = rows.filter((row) => !(header && sameCells(row, header)));
  const notes = body.filter(isNote).map((row) => ({
    row,
    couldBePerson: nameOf(row) !== '' && !TOTAL.test(nameOf(row)) && couldBePerson(row),
  }));
  if (notes.length === 0 && body.length === rows.length) return table;
  const people = body.filter((row) => !isNote(row));
  return tableOf(header, people, [...table.notes, ...notes]);
}

/** Whether most numbers of a row are the sum or the mean of the others in their column. */
function addsUp(total: Row, { columns }: Table): boolean {
  const numberIn = ({ cells }: Row, index: number) => Number.parseFloat(cells[index]?.replace(',', '.'));
  const isMean = total.cells.some((cell) => /^(?:mean|average)/i.test(cell));
  const verdicts = columns.flatMap(({ rows, index }) => {
    const stated = numberIn(total, index);
    if (Number.isNaN(stated)) return [];
    const others = rows.filter((row) => row !== total).map((row) => numberIn(row, index));
    const numbers = others.filter(Number.isFinite);
    const sum = sumOf(numbers);
    return Math.abs((isMean ? sum / numbers.length : sum) - stated) < ROUNDING_ERROR;
  });
  return 2 * verdicts.filter(Boolean).length >= verdicts.length;
}

function checkHeadings(people: Column[], personIn: Grid['personIn']): void {
  const seen = new Map<string, Column>();
  for (const column of people) {
    const name = personIn(column.heading);
    const earlier = seen.get(fold(name));
    if (name === '')
      throw invalidFile(
        `Row ${column.rows[0].number} has a number in column ${column.index + 1}, which has no name above it.`,
      );
    if (earlier && name !== column.heading && fold(earlier.heading) !== fold(column.heading))
      throw invalidFile(
        `The file has two grids, under ${describe(earlier.heading)} and ${describe(column.heading)}. Keep the grid of wishes, and put any refusals in one column headed "Avoid".`,
      );
    if (earlier)
      throw errorOf(
        'DUPLICATE_PERSON',
        `Two people are called ${describe(name)}: columns ${earlier.index + 1} and ${column.index + 1}. Give them different names.`,
      );
    seen.set(fold(name), column);
  }
}
