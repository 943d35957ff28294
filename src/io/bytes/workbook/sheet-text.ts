import Papa from 'papaparse';
import { checkLimit, MAX_SHEET_CELLS } from '../../reading/limits';
import type { Cell } from './read-sheet';

/** Up to here columns keep their numbers. Beyond, empty ones are left out, so that a far cell costs no more than a near one. */
const NEAR_COLUMNS = 256;
/** Likewise, rows keep their numbers unless more than this many in a run are empty. */
const MAX_ROW_GAP = 50_000;
/** The gaps within rows must be written out. A grid of 5,000 people with three choices each stays within these. */
const GAPS_FOR_EACH_CELL = 1000;
const GAPS_ALWAYS_ALLOWED = 1_000_000;

export const hasSeveralColumns = (cells: Cell[]) => cells.some(({ column }) => column > 0);

/** A sheet as the text of its CSV export, so that both are read alike. */
export function sheetText(cells: Cell[]): { text: string; delimiter?: string } {
  const isTable = hasSeveralColumns(cells);
  let text = '';
  let previous = 0;
  for (const [number, row] of [...cellsByRow(cells)].sort(([one], [two]) => one - two)) {
    // A single column is a text file that was pasted in.
    text += '\n'.repeat(Math.min(number - previous, MAX_ROW_GAP)) + (isTable ? csvLine(row) : row[0]);
    previous = number;
  }
  return { text, delimiter: isTable ? ',' : undefined };
}

/** It has at least two cells, since a line without a comma could pass for a comment. */
function csvLine(row: string[]): string {
  return Papa.unparse([Array.from({ length: Math.max(2, row.length) }, (_, at) => row[at] ?? '')]);
}

/** The rows that have a filled cell, by their numbers. Each has holes, and ends at its last filled cell. */
function cellsByRow(cells: Cell[]): Map<number, string[]> {
  const farColumns = [...new Set(cells.map(({ column }) => column))]
    .filter((column) => column >= NEAR_COLUMNS)
    .sort((a, b) => a - b);
  const movedTo = new Map(farColumns.map((column, at) => [column, NEAR_COLUMNS + at]));
  const limit = Math.min(MAX_SHEET_CELLS, GAPS_ALWAYS_ALLOWED + GAPS_FOR_EACH_CELL * cells.length);

  const rows = new Map<number, string[]>();
  let written = 0;
  for (const { row: number, column, text } of cells) {
    const row = rows.get(number) ?? [];
    const place = movedTo.get(column) ?? column;
    written += Math.max(0, place + 1 - row.length);
    checkLimit('The sheet, with the gaps in its rows,', written, limit, 'cells');
    row[place] = text;
    rows.set(number, row);
  }
  return rows;
}
