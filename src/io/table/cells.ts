import type { Row } from '../reading/row';

export const isNumeric = (text: string) =>
  /^[-+−]?[.,]?\d[\d.,' ]*(?:e[-+]?\d+|%)?$/i.test(text.normalize('NFKC'));
export const roughParts = (cell: string) =>
  /[,;|\n=>、，；]/.test(cell) ? [cell, ...cell.split(/[,;|\n=>、，；()]/)] : [cell];
export const filledIn = ({ cells }: Row) => cells.filter((cell) => cell !== '');
export const sameCells = (one: Row, two: Row) =>
  one.cells.length === two.cells.length && one.cells.every((cell, at) => cell === two.cells[at]);
export const isAddress = (cell: string) => /^[^@\s]+@\S+$/.test(cell);

/** The first rows, up to about this many cells. What a file is like shows long before its end. */
export function firstRows(rows: Row[], cells = 20_000): Row[] {
  let count = 0;
  for (let left = cells; count < rows.length && left > 0; count++) left -= rows[count].cells.length;
  return rows.slice(0, count);
}
