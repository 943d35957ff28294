import { firstFew } from '../../support/words';
import type { Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { isErrorValue } from '../text/cells';
import { addressOf, type Column } from './table';

const MAX_ADDRESSES = 10;

/** A formula that failed stands where a name or a number was meant to be. */
export function doubtErrorValues(columns: Column[], reading: Reading): void {
  const cells: { text: string; row: Row; address: string }[] = [];
  for (const column of columns) {
    for (const row of column.rows) {
      const text = row.cells[column.index];
      if (isErrorValue(text) && reading.aliases.meaningOf(text, `row ${row.number}`) === undefined)
        cells.push({ text, row, address: addressOf(row, column) });
    }
  }
  if (cells.length === 0) return;
  const places = firstFew(cells, MAX_ADDRESSES, ({ text, address }) => `${text} in ${address}`);
  const found = `A formula failed or was never computed: ${places}.`;
  const aliases = Object.fromEntries(cells.map(({ text }) => [text, '']));
  reading.doubt('ERROR_CELL', `${found} Such cells are read as empty.`, {
    text: `${found} If someone was meant there, correct the file.`,
    replies: [{ label: 'Nobody was meant', options: { aliases } }],
    rows: cells.slice(0, MAX_ADDRESSES).map(({ row }) => row.number),
  });
}
