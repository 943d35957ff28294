import { strFromU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { invalidOption } from '../../support/arguments';
import { describe, printable } from '../../support/describe';
import { messageOf, RoommatesError } from '../../support/error';
import { advice, option } from '../../support/message';
import { checkLimit, MOST_LINES, MOST_SHEET_CELLS, MOST_UNPACKED_BYTES } from '../limits';
import { fold } from '../names';
import { invalidFile, type Reading } from '../reading';

/** One sheet of an .xlsx file as CSV text, so that it is read exactly as its CSV export would be. */
export async function openWorkbook(
  bytes: Uint8Array,
  reading: Reading,
): Promise<{ text: string; delimiter?: string }> {
  const sheets = await readSheets(bytes);
  const wanted = reading.options.sheet;
  const filled = sheets.filter(({ data }) => data.length > 0);
  const chosen =
    wanted === undefined
      ? (filled.find(({ data }) => data[0].length > 1) ?? filled[0])
      : (sheets.find(({ sheet }) => fold(sheet) === fold(String(wanted))) ?? sheets[Number(wanted) - 1]);
  const names = (list: typeof sheets) => list.map(({ sheet }) => describe(sheet)).join(', ');
  if (!chosen)
    throw wanted === undefined
      ? invalidFile('The workbook is empty.')
      : invalidOption('sheet', `one of ${names(sheets)}`, wanted);
  if (wanted === undefined && filled.length > 1) {
    reading.warn('SHEETS_IGNORED', [
      `Of the sheets ${names(filled)}, only ${names([chosen])} is read.`,
      advice` Set ${option('sheet')} to read another.`,
    ]);
  }

  const rows = chosen.data.map((row) =>
    row.map((cell) => (cell instanceof Date ? cell.toJSON() : cell) ?? ''),
  );
  // A single column is a text file that was pasted in.
  return rows[0]?.length > 1 ? { text: Papa.unparse(rows), delimiter: ',' } : { text: rows.join('\n') };
}

async function readSheets(bytes: Uint8Array) {
  try {
    // The reader has no limits of its own, so it is given a copy that holds only what was checked.
    const checked = zipSync(unpack(bytes), { level: 0 });
    return await readWorkbook(checked.buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof RoommatesError) throw error;
    throw invalidFile(`The workbook is damaged (${printable(messageOf(error))}). Save it again, or as CSV.`);
  }
}

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      checkLimit('The unpacked workbook', unpacked, MOST_UNPACKED_BYTES, 'bytes');
      return true;
    },
  });
  if (!parts['xl/workbook.xml'])
    throw invalidFile('The file is a zip archive, but not an .xlsx workbook. Save it as .xlsx or CSV.');
  for (const part of Object.values(parts)) checkExtent(strFromU8(part));
  return parts;
}

/** The reader fills in every cell up to the farthest, so a tiny file could ask for billions. */
function checkExtent(xml: string): void {
  let [rows, columns] = [1, 1];
  for (const [, letters, digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\b[^<]*?\sr\s*=\s*["']([^\d"'<]*)([^"'<]*)/g,
  )) {
    rows = Math.max(rows, Number(digits) || 0);
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkLimit('A sheet', rows, MOST_LINES, 'rows');
  checkLimit('A sheet', rows * columns, MOST_SHEET_CELLS, 'cells');
}
