import type { TextFile } from './bytes/open-file';
import { COLUMN_OPTIONS } from './options';
import { type Answers, invalidFile, type Reading } from './reading';
import { readChoices } from './shapes/choices';
import { findGrid } from './shapes/find-grid';
import { readGrid } from './shapes/grid';
import { looksLikeJson, readJson } from './shapes/json';
import { looksLikeLists, readLists } from './shapes/lists';
import { looksNumbered, readNumbered } from './shapes/numbered';
import { findValueColumn, hasRowPerWish, readWishes } from './shapes/wishes';
import { parseCsv, type Row } from './table/csv';
import { findTable } from './table/find-table';
import { assignColumns } from './table/layout';

/** Chooses the shape, and reads it. */
export function readAnswers({ text, delimiter }: TextFile, reading: Reading): Answers {
  const { options } = reading;
  if (text.trim() === '') throw invalidFile('The file is empty.');
  const lines = text.split('\n');
  const isTable = options.cells !== undefined || COLUMN_OPTIONS.some((key) => options[key] !== undefined);
  const is = (format: string, detected: () => boolean) =>
    options.format ? options.format === format : detected();

  // A JSON string cannot span lines, so a line that looks like a comment is one.
  const json = text.replace(/^[ \t]*(?:#|\/\/).*/gm, '');
  if (is('json', () => looksLikeJson(json)))
    return { format: 'json', answers: readJson(json, reading, (rows) => readTable(rows, reading).answers) };
  if (is('numbered', () => !isTable && looksNumbered(lines)))
    return { format: 'numbered', answers: readNumbered(lines, reading) };
  if (is('lists', () => looksLikeLists(lines)))
    return { format: 'lists', answers: readLists(lines, reading) };
  return readTable(parseCsv(text, delimiter), reading);
}

function readTable(rows: Row[], reading: Reading): Answers {
  reading.rows = rows;
  const { choiceColumns } = reading.options;
  const format = reading.options.format === 'json' ? undefined : reading.options.format;
  const grid = (format ? format === 'grid' : !choiceColumns) && findGrid(rows, reading);
  if (grid) return { format: 'grid', answers: readGrid(grid, reading) };
  if (format === 'grid')
    throw invalidFile(
      'This is not a grid: no row has the names of the rows below it, over columns of numbers.',
    );

  const table = findTable(rows, reading);
  const layout = assignColumns(table, reading);
  const values = findValueColumn(table, layout, reading);
  if (format ? format === 'wishes' : hasRowPerWish(table, layout, values, reading)) {
    return { format: 'wishes', answers: readWishes(table, layout, values, reading) };
  }
  return { format: 'choices', answers: readChoices(table, layout, reading) };
}
