import { maxOf } from '../../support/arrays';

/** A row that is not empty. Its cells are trimmed, and it ends at the last one that is filled. */
export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: string[];
}

/** A header is looked for in this many rows, and notes in as many at the end. */
export const EDGE_ROWS = 30;
/** A column, or the shape of a file, is judged by this many cells or lines. */
export const SAMPLE_SIZE = 200;
/** The kind of a file shows long before its end, so many tests look at only this many cells. */
const FIRST_CELLS = 20_000;

export const filledIn = ({ cells }: Row) => cells.filter((cell) => cell !== '');
export const cellsOfRow = (rows: Row[], number: number) =>
  rows.find((row) => row.number === number)?.cells ?? [];
export const sameCells = (one: Row, two: Row) =>
  one.cells.length === two.cells.length && one.cells.every((cell, at) => cell === two.cells[at]);
export const widthOf = (rows: Row[], min = 0) =>
  Math.max(
    min,
    maxOf(rows, ({ cells }) => cells.length),
  );

export function firstRows(rows: Row[]): Row[] {
  let count = 0;
  for (let left = FIRST_CELLS; count < rows.length && left > 0; count++) left -= rows[count].cells.length;
  return rows.slice(0, count);
}
