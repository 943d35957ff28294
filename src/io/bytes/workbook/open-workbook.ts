import Papa from 'papaparse';
import { invalidOption } from '../../../support/arguments';
import { describe, printable } from '../../../support/describe';
import { messageOf, RoommatesError } from '../../../support/error';
import { advice, option } from '../../../support/message';
import { checkLimit, MAX_SHEET_CELLS } from '../../reading/limits';
import { invalidFile, type Reading } from '../../reading/reading';
import { fold } from '../../text/cells';
import { type Cell, readSheet, type SheetCells } from './read-sheet';
import { unpackWorkbook, type Workbook } from './unpack';

/** Up to here columns keep their numbers. Beyond, empty ones are left out, so that a far cell costs no more than a near one. */
const NEAR_COLUMNS = 256;
/** Likewise, rows keep their numbers unless more than this many in a run are empty. */
const MAX_ROW_GAP = 50_000;
/** The gaps within rows must be written out. A grid of 5,000 people with three choices each stays within these. */
const GAPS_FOR_EACH_CELL = 1000;
const GAPS_ALWAYS_ALLOWED = 1_000_000;

type Sheet = Workbook['sheets'][number];

const sheetNames = (sheets: Sheet[]) => sheets.map(({ name }) => describe(name)).join(', ');

/** One sheet of an .xlsx file as CSV text, so that it is read exactly as its CSV export would be. */
export function openWorkbook(bytes: Uint8Array, reading: Reading) {
  const workbook = unlessDamaged(() => unpackWorkbook(bytes));
  const read = (sheet: Sheet) => ({ ...sheet, ...unlessDamaged(() => readSheet(sheet.xml, workbook)) });
  reading.sheets = workbook.sheets.filter(({ xml }) => xml).map(({ name }) => name);
  const wanted = reading.options.sheet;
  const chosen =
    wanted === undefined
      ? chooseSheet(workbook.sheets.map(read), reading)
      : read(sheetCalled(wanted, workbook));
  reading.sheet = chosen.name;
  reading.hasDecimalPoints = chosen.hasFractions;
  return sheetText(chosen.cells);
}

function sheetCalled(wanted: string | number, { sheets }: Workbook): Sheet {
  const sheet = sheets.find(({ name }) => fold(name) === fold(String(wanted))) ?? sheets[Number(wanted) - 1];
  if (!sheet) throw invalidOption('sheet', `one of ${sheetNames(sheets)}`, wanted);
  return sheet;
}

/** The first table that its owner sees on opening the workbook, or else the first list. */
function chooseSheet(sheets: (Sheet & SheetCells)[], reading: Reading) {
  const filled = sheets.filter(({ cells }) => cells.length > 0);
  if (filled.length === 0) throw invalidFile('The workbook is empty.');
  const visible = filled.filter(({ isHidden }) => !isHidden);
  if (visible.length === 0) {
    throw reading.ambiguity(
      `The workbook has cells only in hidden sheets: ${sheetNames(filled)}.`,
      whichSheet(filled),
    );
  }
  // Beside a table, a single column is instructions or the values of a drop-down list.
  const tables = visible.filter(({ cells }) => hasSeveralColumns(cells));
  const candidates = tables.length > 0 ? tables : visible;
  const [chosen] = candidates;
  if (filled.length === 1) return chosen;

  const guess = `Of the sheets ${sheetNames(filled)}, only ${sheetNames([chosen])} is read.`;
  if (candidates.length > 1) reading.doubt('SHEETS_IGNORED', guess, whichSheet(candidates));
  else reading.warn('SHEETS_IGNORED', [guess, advice` Set ${option('sheet')} to read another.`]);
  return chosen;
}

const whichSheet = (sheets: Sheet[]) => ({
  text: 'Which sheet holds the people and their wishes?',
  replies: sheets.map(({ name }) => ({ label: name, options: { sheet: name } })),
});

function unlessDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof RoommatesError) throw error;
    throw invalidFile(`The workbook is damaged (${printable(messageOf(error))}). Save it again, or as CSV.`);
  }
}

const hasSeveralColumns = (cells: Cell[]) => cells.some(({ column }) => column > 0);

function sheetText(cells: Cell[]): { text: string; delimiter?: string } {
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
