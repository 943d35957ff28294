import { checkLimit, MAX_COLUMNS, MAX_LINES, MAX_UNPACKED_BYTES } from '../../reading/limits';
import { dateText } from './number-formats';
import type { Workbook } from './unpack';
import { CellText, visitXml } from './xml';

/** A filled cell. Rows and columns count from 0. */
export interface Cell {
  row: number;
  column: number;
  text: string;
}

/** Only the filled cells of a sheet are kept, so that empty ones cost no memory. */
export interface SheetCells {
  cells: Cell[];
  /** Whether some cell is stored as a number with a fraction, so that its point is surely a decimal point. */
  hasFractions: boolean;
}

/** Stands for a formula that was saved without its value. It is read as an error value is, such as `#REF!`. */
const UNCOMPUTED = '#FORMULA!';

export function readSheet(xml: Uint8Array | undefined, workbook: Workbook): SheetCells {
  const sheet: SheetCells = { cells: [], hasFractions: false };
  if (!xml) return sheet;
  /** Each number that some cell shows with leading zeros, and how it shows it. */
  const padded = new Map<string, string>();

  const numberText = (stored: string, style: number): string => {
    const value = Number(stored);
    const format = workbook.formats[style];
    if (!Number.isFinite(value)) return stored;
    if (format?.isDate) return dateText(value, workbook.countsFrom1904);
    const text = String(value);
    if (!Number.isInteger(value)) sheet.hasFractions = true;
    else if (format?.digits && value >= 0) padded.set(text, text.padStart(format.digits, '0'));
    return text;
  };

  /** The cell that is being read. A row or cell that does not give its place follows the one before. */
  const cell = { row: -1, column: -1, type: 'n', style: 0, hasFormula: false };
  const textOf = (stored: string): string => {
    // A formula that gives empty text has the type "str".
    if (stored === '') return cell.hasFormula && cell.type !== 'str' ? UNCOMPUTED : '';
    if (cell.type === 'n') return numberText(stored, cell.style);
    if (cell.type === 'b') return String(stored === '1');
    if (cell.type !== 's') return stored;
    const shared = workbook.sharedStrings[Number(stored)];
    if (shared === undefined) throw new Error('the text of a cell is missing');
    return shared;
  };

  const stored = new CellText();
  let characters = 0;
  visitXml(xml, {
    open(name, { r: place, t: type = 'n', s: style }) {
      if (name === 'row') {
        cell.row = place ? parseCellReference(`A${place}`).row : cell.row + 1;
        cell.column = -1;
      } else if (name === 'c') {
        const position = place ? parseCellReference(place) : { column: cell.column + 1 };
        Object.assign(cell, position, { type, style: Number(style ?? 0), hasFormula: false });
      } else if (name === 'f') cell.hasFormula = true;
      else stored.open(name);
    },
    text: (piece) => stored.add(piece),
    close(name) {
      if (name !== 'c') return stored.close(name);
      const text = textOf(stored.take());
      if (text === '') return;
      // One long shared string can fill any number of cells.
      characters += text.length;
      checkLimit('The text of a sheet', characters, MAX_UNPACKED_BYTES, 'bytes');
      checkLimit('A sheet', cell.row + 1, MAX_LINES, 'rows');
      checkLimit('A sheet', cell.column + 1, MAX_COLUMNS, 'columns');
      sheet.cells.push({ row: cell.row, column: cell.column, text });
    },
  });

  // Someone shown as 00101 is the same person in a cell that lacks the format, and so shows 101.
  if (padded.size > 0) for (const each of sheet.cells) each.text = padded.get(each.text) ?? each.text;
  return sheet;
}

/** "B3" is row 2, column 1. */
function parseCellReference(reference: string): { row: number; column: number } {
  const match = /^([A-Z]+)([1-9]\d*)$/.exec(reference.toUpperCase());
  if (!match) throw new Error('a cell has no valid place');
  let column = 0;
  // In base 36, A is 10.
  for (const letter of match[1]) column = 26 * column + Number.parseInt(letter, 36) - 9;
  return { row: Number(match[2]) - 1, column: column - 1 };
}
