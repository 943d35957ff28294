import Papa from 'papaparse';
import { printable } from '../../support/describe';

export type CsvRows = (string | number | null | undefined)[][];

/** A CSV file for Excel, which misreads UTF-8 unless it begins with a byte-order mark. */
export function formatCsv(rows: CsvRows): string {
  return `\uFEFF${csvLines(rows)}`;
}

/**
 * Rows of CSV, with an apostrophe before text that a spreadsheet would run as a formula. Control characters are
 * spelt out, since CSV often goes to a terminal.
 */
export function csvLines(rows: CsvRows): string {
  const safe = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell)));
  return `${Papa.unparse(safe, { escapeFormulae: /^\s*[=+\-@＝＋－＠]/ })}\r\n`;
}
