import { invalidOption } from '../../../support/arguments';
import { describe, printable } from '../../../support/describe';
import { messageOf, RoommatesError } from '../../../support/error';
import { advice, option } from '../../../support/message';
import { invalidFile, type Reading } from '../../reading/reading';
import { fold } from '../../text/cells';
import { readSheet, type SheetCells } from './read-sheet';
import { hasSeveralColumns, sheetText } from './sheet-text';
import { unpackWorkbook, type Workbook } from './unpack';

type Sheet = Workbook['sheets'][number];

const sheetNames = (sheets: Sheet[]) => sheets.map(({ name }) => describe(name)).join(', ');

/** One sheet of an .xlsx file as CSV text, so that it is read exactly as its CSV export would be. */
export function openWorkbook(bytes: Uint8Array, reading: Reading): { text: string; delimiter?: string } {
  const workbook = unlessDamaged(() => unpackWorkbook(bytes));
  const read = (sheet: Sheet): Sheet & SheetCells => ({
    ...sheet,
    ...unlessDamaged(() => (sheet.xml ? readSheet(sheet.xml, workbook) : { cells: [], hasFractions: false })),
  });
  reading.sheets = workbook.sheets.filter(({ xml }) => xml).map(({ name }) => name);
  const wanted = reading.options.sheet;
  const chosen =
    wanted === undefined
      ? chooseSheet(workbook.sheets.map(read), reading)
      : read(sheetCalled(wanted, workbook));
  reading.sheet = chosen.name;
  if (chosen.hasFractions) reading.decimalMark = '.';
  return sheetText(chosen.cells);
}

function sheetCalled(wanted: string | number, { sheets }: Workbook): Sheet {
  const sheet = sheets.find(({ name }) => fold(name) === fold(String(wanted))) ?? sheets[Number(wanted) - 1];
  if (!sheet) throw invalidOption('sheet', `one of ${sheetNames(sheets)}`, wanted);
  return sheet;
}

/** The first table that its owner sees on opening the workbook, or else the first list. */
function chooseSheet<T extends Sheet & SheetCells>(sheets: T[], reading: Reading): T {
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
