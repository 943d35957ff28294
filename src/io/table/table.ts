import { invalidOption } from '../../support/arguments';
import { describe, didYouMean } from '../../support/describe';
import { invalidFile } from '../reading/reading';
import { type Row, widthOf } from '../reading/row';
import { fold, isNumeric } from '../text/cells';
import type { Role } from './heading-words';
import { roleOf } from './headings';

export interface Column {
  index: number;
  title: string;
  role: Role | undefined;
  /** The rows in which it is filled. */
  rows: Row[];
}

/** The rows that hold people, without the titles, headings and notes around them. */
export interface Table {
  header?: Row;
  /** Whether the header was taken for one only because it names nobody. */
  isHeaderAssumed?: boolean;
  columns: Column[];
  rows: Row[];
  /** The titles and notes. */
  notes: Note[];
}

/** A row that is not read. */
export interface Note {
  row: Row;
  couldBePerson: boolean;
}

/** A column is judged by this many of its cells. */
export const SAMPLE_CELLS = 200;

/** `undefined` stands for a heading that is empty, or in words that are not known. */
export const hasRole = (column: Column, ...roles: (Role | undefined)[]) => roles.includes(column.role);
/** Nearly every row has a name, while wishes may be left empty. */
export const isNearlyFull = (column: Column, table: Table) => column.rows.length >= 0.8 * table.rows.length;

export const columnLabel = ({ title, index }: Column) => (title ? describe(title) : `column ${index + 1}`);
export const labelsOf = (columns: Column[]) => columns.map(columnLabel).join(', ');

export function nameIn({ cells }: Row, [first, second]: Column[]): string {
  const name = cells[first.index] ?? '';
  return second ? `${name} ${cells[second.index] ?? ''}`.trim() : name;
}

/** As a spreadsheet shows it, such as "B2". */
export function addressOf(row: Row, { index }: Column): string {
  let letters = '';
  for (let rest = index + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  return `${letters}${row.number}`;
}

/** How an option names this column: by its heading if that is short and unique, or else by its number. */
export function referenceTo({ title, index }: Column, { columns }: Table): string | number {
  const isUnique = columns.filter((other) => fold(other.title) === fold(title)).length === 1;
  const isEasyToType = /^(?=.*\p{L})[^"\\\p{Cc}]{1,60}$/u.test(title);
  return isUnique && isEasyToType ? title : index + 1;
}

export const sampleOf = ({ rows, index }: Column) =>
  rows.slice(0, SAMPLE_CELLS).map(({ cells }) => cells[index]);
export const isMostly = (column: Column, test: (cell: string) => boolean) =>
  2 * sampleOf(column).filter(test).length > sampleOf(column).length;

/** Whether a column only numbers the rows, from 0 or from 1. */
export function countsRows(column: Column): boolean {
  const numbers = sampleOf(column).map((cell) => Number.parseInt(cell, 10));
  return numbers[0] <= 1 && numbers.every((number, at) => number === numbers[0] + at);
}

export function columnNamed({ columns }: Table, option: string, reference: string | number): Column {
  const titled = columns.find(
    ({ title }) => typeof reference === 'string' && fold(title) === fold(reference),
  );
  const column = titled ?? columns[Number(reference) - 1];
  if (column) return column;
  const titles = columns.map(({ title }) => title);
  throw invalidOption(
    option,
    `a heading of the file, or a number from 1 to ${columns.length}`,
    reference,
    didYouMean(reference, titles),
  );
}

export function tableOf(header: Row | undefined, rows: Row[], notes: Note[] = []): Table {
  if (rows.length === 0) throw invalidFile('The file has no rows of people.');
  const columns = Array.from({ length: widthOf(rows, header?.cells.length) }, (_, index): Column => {
    const title = header?.cells[index] ?? '';
    return { index, title, role: title ? roleOf(title) : undefined, rows: [] };
  });
  for (const row of rows) {
    for (let index = 0; index < row.cells.length; index++)
      if (row.cells[index] !== '') columns[index].rows.push(row);
  }
  // "No" heads refusals, unless it numbers the rows.
  for (const column of columns.filter(({ title }) => /^no$/i.test(title)))
    if (column.rows.length === rows.length && isMostly(column, isNumeric)) column.role = 'id';
  // A sign alone says little, but "+" beside "-" is how a sociogram heads its wishes and refusals.
  const plus = columns.filter(({ title }) => /^\+ ?\d*$/.test(title));
  const minus = columns.filter(({ title }) => /^[-−–] ?\d*$/.test(title));
  if (plus.length > 0 && minus.length > 0) {
    for (const column of plus) column.role = 'choice';
    for (const column of minus) column.role = 'avoid';
  }
  return { header, columns, rows, notes };
}
