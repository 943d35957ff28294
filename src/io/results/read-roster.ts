import { groupBy } from '../../support/arrays';
import { describe } from '../../support/describe';
import { openFile } from '../bytes/open-file';
import { withoutRefusalHeadings } from '../names/heading-rows';
import { reportSectionHeadings } from '../names/section-headings';
import type { Answer } from '../reading/answer';
import { labelReferences } from '../reading/options';
import { errorAbout, type OtherFile, settingsFor, warningAbout } from '../reading/other-file';
import { leaveOut } from '../reading/questions';
import { invalidFile, Reading } from '../reading/reading';
import type { Roster } from '../reading/roster';
import { cellsOfRow, type Row } from '../reading/row';
import { looksLikeJson, peopleInJson } from '../shapes/json';
import { withoutBullets } from '../shapes/lists';
import { nameColumnOf } from '../table/account-for-columns';
import { accountForRows } from '../table/account-for-rows';
import { headedColumnOf, refusalColumns } from '../table/choice-columns';
import { doubtErrorValues, doubtMorePeople } from '../table/column-doubts';
import { firstMention, mayRefuse } from '../table/first-mention';
import {
  emptyAnswer,
  findPeople,
  namesIn,
  type StatedColumns,
  statedOwner,
  type TableLayout,
} from '../table/layout';
import { warnOfNamesInComments } from '../table/misplaced-refusals';
import { headedOwner } from '../table/owner-column';
import { parseCsv } from '../table/parse-csv';
import { ROSTER_SHEET } from '../table/sheets-sought';
import { type Column, findColumn, hasRole, labelsOf, nameIn, type Table } from '../table/table';
import { fold, isErrorValue, tidy } from '../text/cells';

/** The options that apply to the roster, each with the name under which it is given. */
const OPTIONS = {
  sheet: 'rosterSheet',
  nameColumn: 'rosterNameColumn',
  ignoreRows: 'rosterIgnoreRows',
  personRows: 'rosterPersonRows',
  aliases: 'aliases',
  ignoreColumns: 'ignoreColumns',
} as const;

/** Reads the option `roster` with the reader of tables. Its warnings, errors and questions go to `main`, under `title`. */
export async function readRoster(main: Reading, title: string): Promise<Roster> {
  const { options } = main;
  const reading = new Reading({
    ...Object.fromEntries(Object.entries(OPTIONS).map(([name, given]) => [name, options[given]])),
    // These help to find the header.
    groupColumn: options.groupColumn,
    labelColumns: options.labelColumns,
  });
  main.rosterReading = reading;
  const file: OtherFile = { title, options: OPTIONS };
  const passOn = () => {
    for (const warning of reading.warnings.splice(0)) main.warnings.push(warningAbout(file, warning));
    // A question's rows and columns would be taken for those of the answers.
    for (const { text, replies } of reading.questions.splice(0)) {
      const translated = replies.map((reply) => ({
        label: reply.label,
        options: settingsFor(file, reply.options),
      }));
      main.questions.push({ text: `${title}: ${text}`, replies: translated });
    }
  };

  try {
    const { text, delimiter } = await openFile(options.roster, ROSTER_SHEET, reading);
    if (text.trim() === '') throw invalidFile('The file is empty.');
    const all = looksLikeJson(text) ? peopleInJson(text) : parseCsv(text, delimiter);
    reading.cellsOfRow = (number) => cellsOfRow(all, number);
    const rows = withoutBullets(all.filter(({ number }) => !reading.ignoredRows.has(number)));
    const layout = layoutOf(rows, reading, main);
    const entries = entriesOf(layout, reading);
    const references = labelReferences(main.options);
    reading.answers = entries;
    return {
      entries: [
        ...entries.map((entry) => ({ ...entry, where: `${entry.where} of the roster` })),
        ...main.addPeopleBeyond(entries).map((name) => ({ name, where: '', row: 0, ranking: [] })),
      ],
      keys: layout.keys.flatMap(({ rows, index }) =>
        rows.map((row): [string, string] => [row.cells[index], tidy(nameIn(row, layout.owner))]),
      ),
      labelColumns: new Set(references.filter((_, at) => layout.stated.labels[at])),
      reading: reading.summary,
      reportHeadings(surelyPeople) {
        reportSectionHeadings(entries, () => surelyPeople, reading);
        passOn();
      },
    };
  } catch (error) {
    throw errorAbout(file, error);
  } finally {
    passOn();
  }
}

/** A roster's columns are names, labels and refusals. All the others are traits, and are not read. */
function layoutOf(rows: Row[], reading: Reading, main: Reading): TableLayout {
  const statedIn = (table: Table): StatedColumns => {
    const labels = labelReferences(main.options).map((reference) =>
      reference === undefined ? undefined : findColumn(table, reference),
    );
    // Only a heading can say that a column to ignore is the roster's.
    const ignored = table.columns.filter((column) =>
      main.options.ignoreColumns?.includes(headedColumnOf(column, table)?.heading ?? ''),
    );
    for (const { heading } of ignored) main.ignoredElsewhere.add(heading);
    const free = table.columns.filter((column) => !labels.includes(column) && !ignored.includes(column));
    return { owner: statedOwner(table, reading.options) ?? headedOwner(free), labels, free };
  };
  const people = findPeople(rows, reading, statedIn);
  const rest = people.stated.free.filter((column) => !people.owner.includes(column));
  const layout = { ...people, avoid: refusalColumns(people, rest) };
  accountForRows(layout, reading);
  doubtErrorValues(layout.avoid, reading);

  for (const column of layout.stated.labels) if (column) reading.columns[column.index].role = 'group';
  for (const column of layout.avoid) {
    reading.columns[column.index].role = 'avoid';
    const label = `${labelsOf([column])} of the roster`;
    main.nameColumns.push({
      ...nameColumnOf(column, layout),
      label,
      reference: (headedColumnOf(column, layout) ?? column).heading,
      number: undefined,
    });
  }
  const unread = rest.filter((column) => !layout.avoid.includes(column) && column.rows.length > 0);
  const withNames = unread.filter((column) => firstMention(column, unread, layout));
  for (const column of withNames) reportUnreadNames(column, layout, reading);
  const withoutNames = unread.filter((column) => !withNames.includes(column));
  warnOfNamesInComments(withoutNames, layout, reading);
  doubtMorePeople(withoutNames, layout, reading);
  return layout;
}

/** Wishes belong in the answers. Any other names may be refusals. */
function reportUnreadNames(column: Column, layout: TableLayout, reading: Reading): void {
  const found = `The names in ${labelsOf([column])} are not read.`;
  if (hasRole(column, 'choice') && !mayRefuse(column, layout)) {
    reading.warn('COLUMNS_IGNORED', `${found} Wishes are read only from the answers.`);
    return;
  }
  const text = `${found} If they are refusals, put them in a column headed "Avoid".`;
  const ignore = { label: 'They are not', options: { ignoreColumns: [column.heading] } };
  reading.doubt('COLUMNS_IGNORED', text, { text, replies: column.heading === '' ? [] : [ignore] });
}

/** One entry for each row, each with a name of its own. */
function entriesOf(layout: TableLayout, reading: Reading): Answer[] {
  const { problems } = reading;
  const all = layout.rows.map((row) => {
    const answer = emptyAnswer(row, layout);
    return { ...answer, name: tidy(answer.name), avoid: namesIn(row, layout.avoid, layout) };
  });
  const entries = withoutRefusalHeadings(all, reading);
  const report = (code: 'INVALID_FILE' | 'DUPLICATE_PERSON', cause: string, row: number) =>
    problems.add(code, () => [cause, reading.ask({ text: cause, replies: [leaveOut(row)] })]);
  for (const [name, [first, second]] of groupBy(entries, (entry) => fold(entry.name))) {
    if (name === '' || isErrorValue(first.name))
      report('INVALID_FILE', `The name is missing in ${first.where}.`, first.row);
    else if (second) {
      const cause = `${describe(first.name)} is the name in ${first.where} and ${second.where}. If they are two people, give them different names in both files.`;
      report('DUPLICATE_PERSON', cause, second.row);
    }
  }
  problems.throwIfAny();
  return entries;
}
