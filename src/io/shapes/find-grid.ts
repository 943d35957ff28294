import type { Reading } from '../reading/reading';
import { filledIn, type Row } from '../reading/row';
import { roleOf } from '../table/headings';
import { EDGE_ROWS } from '../table/notes';
import { type Column, columnNamed, isMostly, type Table, tableOf } from '../table/table';
import { fold, isNumeric, meansBlank } from '../text/cells';
import { isValue } from './ratings';
import { refuseWordedGrid } from './worded-grid';

export interface Grid {
  table: Table;
  owner: Column;
  /** The name in a heading. */
  personIn(title: string): string;
}

const NAME_COLUMNS = 8;

/** A form's grid question heads each column "Rank your roommates [Ann]". */
const inBrackets = (title: string) => /\[([^[\]]+)\]$/.exec(title)?.[1] ?? title;

/** Looks for a header that repeats the names down some column, over cells that are numbers. */
export function findGrid(rows: Row[], reading: Reading): Grid | undefined {
  const unlabelled = withLabels(rows, reading);
  if (unlabelled) return unlabelled;
  // The values down each of the first columns. A grid is about as long as it is wide, so the top rows are enough.
  const width = Math.max(...rows.slice(0, EDGE_ROWS).map(({ cells }) => cells.length));
  const top = rows.slice(0, EDGE_ROWS + Math.max(500, 3 * width));
  const down = Array.from(
    { length: NAME_COLUMNS },
    (_, index) => new Set(top.map(({ cells }) => fold(cells[index] ?? ''))),
  );
  for (const [at, header] of rows.slice(0, EDGE_ROWS).entries()) {
    // Brackets are part of a name that a row has too, as in "Sam [he/him]".
    const isRowName = (title: string) =>
      down.some((names, index) => names.has(fold(title)) && header.cells[index] !== title) ||
      rows[at + 1]?.cells[0] === title;
    const personIn = (title: string) =>
      title.endsWith(']') && !isRowName(title) ? inBrackets(title) : title;
    const across = new Set(header.cells.filter((cell) => cell !== '').map((cell) => fold(personIn(cell))));
    const overlaps = down.map(
      (names, index) =>
        [...across].filter((name) => names.has(name) && name !== fold(header.cells[index] ?? '')).length,
    );
    if (Math.max(...overlaps) < Math.max(2, across.size / 3) || at + 1 === rows.length) {
      // Under the header of another shape, a row of numbered people could pass for a grid's.
      const roles = header.cells.map(roleOf);
      if (roles.includes('choice') && (roles.includes('name') || roles.includes('id'))) return undefined;
      continue;
    }

    const body = rows.slice(at + 1);
    // With more of a table above it than below, this is one of the last rows of another shape.
    if (rows.slice(0, at).filter((row) => filledIn(row).length > 1).length > body.length) return undefined;
    // R and pandas leave the corner out, so that the header starts with the first row's name.
    const cornerless =
      fold(header.cells[0]) === fold(body[0].cells[0]) &&
      body.some(({ cells }) => cells.length > header.cells.length);
    const titles = rows.slice(0, at).map((row) => ({ row, couldBePerson: false }));
    const table = tableOf(cornerless ? { ...header, cells: ['', ...header.cells] } : header, body, titles);
    const { nameColumn } = reading.options;
    const owner =
      nameColumn === undefined
        ? table.columns[cornerless ? 0 : overlaps.indexOf(Math.max(...overlaps))]
        : columnNamed(table, 'nameColumn', nameColumn);
    if (owner && isGrid({ table, owner, personIn }, reading)) return { table, owner, personIn };
    // A row of people's choices, so no header is further down.
    if (across.size > 2 || at > 2) return undefined;
  }
  return undefined;
}

function isGrid({ table, owner, personIn }: Grid, reading: Reading): boolean {
  const { columns, rows } = table;
  const rowOf = new Map(rows.map((row) => [fold(row.cells[owner.index] ?? ''), row]));
  const people = columns.filter(
    (column) => column !== owner && column.title !== '' && rowOf.has(fold(personIn(column.title))),
  );
  const filled = people.filter((column) => column.rows.length > 0);
  const headsMostRows =
    people.length >= 2 && 2 * people.length > rows.length && owner.rows.length >= 0.8 * rows.length;
  if (headsMostRows) refuseWordedGrid(table, people, ({ title }) => rowOf.get(fold(personIn(title))));
  const numeric = filled.filter((column) => isMostly(column, (cell) => isValue(cell) || meansBlank(cell)));
  const isEmptyGrid = owner.title === '' && owner.rows.length === rows.length;
  if (people.length < 2 || 2 * numeric.length < filled.length || (filled.length === 0 && !isEmptyGrid))
    return false;
  if (reading.options.format === 'grid' || !people.every(({ title }) => isNumeric(title))) return true;
  // Where people are numbers, "id, 1, 2, 3" may head three choices. A grid has a column for everyone, and one diagonal.
  const diagonal = new Set(people.map(({ title, index }) => rowOf.get(fold(title))?.cells[index] ?? ''));
  return people.length >= rowOf.size && diagonal.size === 1;
}

/** A square of numbers with no names down the side. They are those of the header, or else 1 to n. */
function withLabels(rows: Row[], reading: Reading): Grid | undefined {
  const hasHeader = rows[0]?.cells.some((cell) => !isValue(cell) && !meansBlank(cell));
  const body = rows.slice(Number(hasHeader));
  const fits = ({ cells }: Row, at: number) =>
    [0, 1].includes(body.length - cells.length) &&
    cells.every((cell) => isValue(cell) || meansBlank(cell)) &&
    (reading.options.format === 'grid' || meansBlank(cells[at] ?? ''));
  if (body.length < 2 || !body.every(fits) || !body[0].cells.some(isValue)) return undefined;
  const isNames = (cells: string[]) =>
    cells.length === body.length && !cells.some((cell) => roleOf(cell) === 'choice');
  if (hasHeader ? !isNames(rows[0].cells) : hasNumbersAsNames(body)) return undefined;
  const names = hasHeader ? rows[0].cells : body.map((_, at) => String(at + 1));
  const table = tableOf(
    { number: hasHeader ? rows[0].number : 0, cells: ['', ...names] },
    body.map(({ number, cells }, at) => ({ number, cells: [names[at], ...cells] })),
  );
  return { table, owner: table.columns[0], personIn: (title) => title };
}

/** The same distinct numbers along the top and down the side are names, unless the whole square is symmetric. */
function hasNumbersAsNames(rows: Row[]): boolean {
  const top = rows[0].cells;
  const isMirrored = ({ cells }: Row, at: number) =>
    cells.every((cell, column) => cell === (rows[column].cells[at] ?? ''));
  const countsUp = top[0] === '' && top.slice(1).every((cell, at) => Number(cell) === Number(top[1]) + at);
  return isMirrored(rows[0], 0) && new Set(top).size === top.length && (countsUp || !rows.every(isMirrored));
}
