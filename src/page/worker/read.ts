import { countLabels } from '../../explain/rooms/remarks';
import { referenceOf } from '../../io/inspect/decisions';
import type { Inspection } from '../../io/inspect/inspect-file';
import type { ColumnReading, ParseOptions } from '../../io/reading/options';
import type { Row } from '../../io/reading/row';
import { parseAvailableRooms } from '../../io/results/available-rooms';
import { count, listOf } from '../../support/words';
import type { Inputs, Upload } from '../task';
import { hasFewLabels, type LabelColumn } from './column-questions';
import { readInputs } from './inputs';
import type { Person } from './people';
import { readEarlier } from './question';
import { type Question, questionsOf } from './questions';
import { errorText, warningTexts } from './words';

/** The files as the page shows them. */
export interface FileView {
  /** Whether the files have been read, and none of `questions` is open. */
  isRead: boolean;
  /** Whether none of `peopleQuestions` is open either. Nothing can be solved until then. */
  isReady: boolean;
  questions: Question[];
  peopleQuestions: Question[];
  /** For each decision, whether it applies to these files. */
  isApplied: boolean[];
  /** Why they cannot be read, when no question would help. */
  error?: string;
  notes: string[];
  people: Pick<Person, 'id' | 'name' | 'hasAnswered'>[];
  /** Everyone in the files, with those who were removed or merged. */
  ids: string[];
  /** Today's id for those whom an earlier file spelt differently. */
  respelt: Map<string, string>;
  labelColumns: (LabelColumn & { counts: string })[];
  groups: string[];
  /** Who refuses whom in the files, and how many pairs that keeps apart after the edits. */
  refusals: [string, string][];
  pairsApart: number;
  /** The headings under which the roster's names were found. */
  rosterHeadings: string[];
  options: Pick<ParseOptions, 'inCell' | 'cells'>;
  /** One person's wishes as a sentence, so that the user notices if the file was read backwards. */
  example?: string;
  /** Whether `rows` are the file's own. For other shapes they are made from the lists. */
  isTable: boolean;
  columns: (ColumnReading & { reference: string | number })[];
  rows: Row[];
  /** Whether the table is larger than `columns` and `rows`. */
  isTruncated: boolean;
  sheet?: string;
  sheets: string[];
  /** Whether some cell holds several wishes, which may be in order or tied. */
  hasSeveralNamesInCell: boolean;
}

/** A grid of 1,000 people has a million cells, which no browser draws quickly. */
const MAX_COLUMNS_SHOWN = 200;
const MAX_CELLS_SHOWN = 20_000;
const WISHES_IN_EXAMPLE = 3;

export async function readFile(inputs: Inputs): Promise<FileView> {
  const { inspection, isApplied, people, labels, peopleQuestions, isRead, isReady } =
    await readInputs(inputs);
  const { parsed, error, sheet, sheets, options } = inspection;
  const questions = questionsOf(inspection);
  const isTable = inspection.rows.length > 0;
  const table = isTable || !parsed ? inspection : tableOfLists(people.all);
  const columns = table.columns
    .slice(0, MAX_COLUMNS_SHOWN)
    .map((column, at) => ({ ...column, reference: referenceOf(table.columns, at + 1) }));
  const inQuestion = new Set(questions.flatMap((question) => question.rows ?? []));
  const rows = table.rows
    .filter(({ number }, at) => at * columns.length < MAX_CELLS_SHOWN || inQuestion.has(number))
    .map(({ number, cells }) => ({ number, cells: cells.slice(0, MAX_COLUMNS_SHOWN) }));
  const clash =
    people.clash && `Two people are now called “${people.clash}”. Undo the change that gave that name.`;
  return {
    isRead,
    isReady,
    questions,
    peopleQuestions,
    isApplied,
    error: error && questions.length === 0 ? errorText(error) : clash,
    notes: warningTexts(parsed?.warnings.filter(({ doubt }) => !doubt) ?? []),
    people: people.all.map(({ id, name, hasAnswered }) => ({ id, name, hasAnswered })),
    ids: inspection.people,
    respelt: people.respellings.sure,
    labelColumns: labels.columns
      .filter((column) => column.isGender || column.use !== 'neither' || hasFewLabels(column))
      .map((column) => ({ ...column, counts: countLabels(column.labels.values()) })),
    groups: [...new Set(labels.groups?.values())],
    refusals: inspection.refusals,
    pairsApart: people.keepApart.length,
    rosterHeadings: inspection.rosterColumns.flatMap(
      ({ role, heading }) => (role === 'name' && heading) || [],
    ),
    options: { inCell: options.inCell, cells: options.cells },
    example: exampleOf(people.all),
    isTable,
    columns,
    rows,
    isTruncated: rows.length < table.rows.length || columns.length < table.columns.length,
    sheet,
    sheets,
    hasSeveralNamesInCell:
      options.inCell !== undefined || (parsed?.warnings ?? []).some(({ code }) => code === 'NAMES_IN_CELL'),
  };
}

const tierInWords = (tier: string | readonly string[]) => [tier].flat().join(' or ');

function tableOfLists(people: Person[]): Pick<Inspection, 'columns' | 'rows'> {
  return {
    columns: [
      { heading: 'Name', role: 'name' },
      { heading: 'Wishes, best first', role: 'choice' },
    ],
    rows: people.map(({ name, wishes }, at) => ({
      number: at + 1,
      cells: [name, listOf(wishes.map(tierInWords))],
    })),
  };
}

function exampleOf(people: Person[]): string | undefined {
  const { name, wishes } = people.find(({ wishes }) => wishes.length > 0) ?? {};
  if (!wishes) return undefined;
  const firstWishes = wishes.slice(0, WISHES_IN_EXAMPLE).map(tierInWords).join(', then ');
  return `${name} asks for ${firstWishes}${wishes.length > WISHES_IN_EXAMPLE ? ', and so on' : ''}.`;
}

export async function readRoomsFile({ content }: Upload) {
  const { rooms, warnings } = await parseAvailableRooms(content);
  return { rooms, notes: warningTexts(warnings) };
}

export async function describeEarlier({ inputs, upload }: { inputs: Inputs; upload: Upload }) {
  const { people } = await readInputs(inputs);
  const { history, warnings } = await readEarlier(upload, people);
  const named = new Set(history.flat(2));
  const known = people.all.filter(({ name }) => named.has(name));
  const summary = `${count(history.length, 'round')}, with ${known.length} of these ${people.all.length} people.`;
  return [summary, ...warningTexts(warnings)].join(' ');
}
