import { errorOf } from '../../support/error';
import { message, option } from '../../support/message';
import type { TextFile } from '../bytes/open-file';
import type { Answers } from '../reading/answer';
import { labelReferences } from '../reading/options';
import { invalidFile, type Reading } from '../reading/reading';
import { cellsOfRow, type Row } from '../reading/row';
import { accountForRows, reportIgnoredRefusals } from '../table/account-for-rows';
import { withChoices } from '../table/choice-columns';
import { findPeople } from '../table/layout';
import { parseCsv } from '../table/parse-csv';
import { reportSheetsOfRefusals } from '../table/sheets-sought';
import { readChoices } from './choices';
import { findGrid } from './find-grid';
import { readGrid } from './grid';
import { looksLikeJson, readJson } from './json';
import { looksLikeLists, readTextLists, rejectBlocks, withoutBullets } from './lists';
import { looksNumbered, mayBeNumbered, readNumbered } from './numbered';
import { findValueColumn, hasRowPerWish, readWishes } from './wishes';

/** Lists of edges, as network archives publish them, start with comments of this kind. */
const PERCENT_COMMENTS = /^(?:%.*\n)+(?=[-\d \t.,;]+\n)/;
const PREFLIB = /^# (?:DATA TYPE: *\w{3}$|NUMBER (?:ALTERNATIVES|VOTERS):)/m;
const TABLE_OPTIONS = ['cells', 'nameColumn', 'choiceColumns', 'avoidColumns', 'valueColumn'] as const;
/** This many lines are enough to tell every shape but the numbered one. */
const TOP_LINES = 5000;

export function readAnswers(file: TextFile, reading: Reading): Answers {
  reportSheetsOfRefusals(reading);
  const answers = readShape(file, reading);
  if (needsLabelColumns(reading) && reading.columns.length === 0) {
    const name = reading.options.labelColumns?.length ? 'labelColumns' : 'groupColumn';
    const lacks = reading.roster ? 'a column of the roster, since' : 'a table, but';
    throw errorOf('INVALID_OPTION', message`${option(name)} needs ${lacks} the file has no columns.`);
  }
  return answers;
}

function readShape(file: TextFile, reading: Reading): Answers {
  const { options } = reading;
  const text = file.text.replace(PERCENT_COMMENTS, (comments) => comments.replace(/.+/g, ''));
  if (text.trim() === '') throw invalidFile('The file is empty.');
  if (!options.format && PREFLIB.test(text.slice(0, 2000))) {
    throw invalidFile(
      'This is a PrefLib file. Each of its lines counts the voters who gave one order, and does not say who they are. ' +
        'Write a line for each person, as in "1: 3 2 4", without the PrefLib comments.',
    );
  }
  const top = text.split('\n', TOP_LINES);
  const lines = () => text.split('\n');
  const isTable = TABLE_OPTIONS.some((key) => options[key] !== undefined) || needsLabelColumns(reading);
  const is = (format: string, detected: () => boolean) =>
    options.format ? options.format === format : detected();

  // A JSON string cannot span lines, so a line that looks like a comment is one.
  const json = text.replace(/^[ \t]*(?:#|\/\/).*/gm, '');
  if (is('json', () => looksLikeJson(json))) {
    const answers = readJson(json, reading, (rows, inCell) => readTable(rows, reading, inCell).answers);
    return { format: 'json', answers };
  }
  reading.cellsOfRow = (number) => [lines()[number - 1] ?? ''];
  if (is('numbered', () => !isTable && mayBeNumbered(top) && looksNumbered(lines())))
    return { format: 'numbered', answers: readNumbered(lines(), reading) };
  if (is('lists', () => looksLikeLists(top)))
    return { format: 'lists', answers: readTextLists(lines(), reading) };
  if (!options.format) rejectBlocks(top);
  return readTable(parseCsv(text, file.delimiter), reading);
}

/** Whether a column of groups or labels must be found in this file, since there is none in a roster. */
const needsLabelColumns = ({ options, roster }: Reading) =>
  labelReferences(options).some(
    (reference) => reference !== undefined && !roster?.labelColumns.has(reference),
  );

function readTable(all: Row[], reading: Reading, inCell?: 'ordered'): Answers {
  const { choiceColumns } = reading.options;
  const format = reading.options.format === 'json' ? undefined : reading.options.format;
  const isIgnored = ({ number }: Row) => reading.ignoredRows.has(number);
  const rows = withoutBullets(all.filter((row) => !isIgnored(row)));
  reading.rows = rows;
  reading.cellsOfRow = (number) => cellsOfRow(all, number);

  const grid = (format ? format === 'grid' : !choiceColumns) && findGrid(rows, reading);
  if (grid) return { format: 'grid', answers: readGrid(grid, reading) };
  if (format === 'grid')
    throw invalidFile(
      'This is not a grid: no row has the names of the rows below it, over columns of numbers.',
    );

  const layout = withChoices(findPeople(rows, reading), reading);
  accountForRows(layout, reading);
  reportIgnoredRefusals(all.filter(isIgnored), layout, reading);
  const values = findValueColumn(layout);
  if (format ? format === 'wishes' : hasRowPerWish(layout, values))
    return { format: 'wishes', answers: readWishes(layout, values, reading) };
  return { format: 'choices', answers: readChoices(layout, reading, reading.options.inCell ?? inCell) };
}
