import { type Inspection, inspectFile, withRole } from '../../io/inspect-file';
import type { ColumnReading, ParsedPreferences } from '../../io/reading/options';
import type { FileQuestion } from '../../io/reading/questions';
import type { Row } from '../../io/reading/row';
import { parseAvailableRooms } from '../../io/results/available-rooms';
import { parseHistory } from '../../io/results/parse-history';
import { foldLabel } from '../../preferences/groups';
import { RoommatesError } from '../../support/error';
import { count, listOf } from '../../support/words';
import type { Source, Upload } from '../task';
import { wordsOfError, wordsOfWarnings } from './words';

/** A file as the page shows it. */
export interface FileView {
  /** Whether it was read, and no question is open. Nothing is solved before. */
  ready: boolean;
  questions: FileQuestion[];
  /** Why it cannot be read, when no question would help. */
  error?: string;
  notes: string[];
  people: string[];
  /** Each group's label, and how many are in it. */
  groups: [label: string, people: number][];
  refusals: number;
  /** One person's wishes in words, by which a file that was read the wrong way round is seen. */
  example?: string;
  /** Whether `rows` are the file's own. For other shapes they are made from the lists. */
  isTable: boolean;
  columns: ColumnReading[];
  rows: Row[];
  /** Whether the table is larger than `columns` and `rows`. */
  isCut: boolean;
  sheet?: string;
  sheets: string[];
  /** Whether some cell holds several wishes, which may be in order or tied. */
  hasCrowdedCells: boolean;
}

/** A grid of 1,000 people has a million cells, which no browser draws quickly. */
const MAX_COLUMNS_SHOWN = 200;
const MAX_CELLS = 20_000;

let latest: { key: string; inspection: Promise<Inspection> } | undefined;

/** Every job names its source, and this saves reading it each time. */
function inspect({ upload, options }: Source): Promise<Inspection> {
  const key = JSON.stringify([upload.id, options]);
  if (latest?.key !== key) latest = { key, inspection: inspectFile(upload.content, options) };
  return latest.inspection;
}

export async function parsedOf(source: Source): Promise<ParsedPreferences> {
  const { parsed, questions } = await inspect(source);
  if (parsed && questions.length === 0) return parsed;
  throw new RoommatesError('AMBIGUOUS_FILE', 'A question about the file is still open.');
}

export async function readFile(source: Source): Promise<FileView> {
  const inspection = await inspect(source);
  const { parsed, error, questions, sheet, sheets } = inspection;
  const isTable = inspection.rows.length > 0;
  const table = isTable || !parsed ? inspection : tableOfLists(parsed);
  const columns = table.columns.slice(0, MAX_COLUMNS_SHOWN);
  const inQuestion = new Set(questions.flatMap((question) => question.rows ?? []));
  const rows = table.rows
    .filter(({ number }, at) => at * columns.length < MAX_CELLS || inQuestion.has(number))
    .map(({ number, cells }) => ({ number, cells: cells.slice(0, MAX_COLUMNS_SHOWN) }));
  return {
    ready: parsed !== undefined && questions.length === 0,
    questions,
    error: error && questions.length === 0 ? wordsOfError(error) : undefined,
    notes: wordsOfWarnings(parsed?.warnings.filter(({ doubt }) => !doubt) ?? []),
    people: parsed ? [...parsed.preferences.keys()] : inspection.people,
    groups: countGroups(parsed?.groups),
    refusals: parsed?.keepApart.length ?? 0,
    example: parsed && exampleOf(parsed),
    isTable,
    columns,
    rows,
    isCut: rows.length < table.rows.length || columns.length < table.columns.length,
    sheet,
    sheets,
    hasCrowdedCells:
      source.options.inCell !== undefined ||
      (parsed?.warnings ?? []).some(({ code }) => code === 'NAMES_IN_CELL'),
  };
}

const tierInWords = (tier: string | readonly string[]) => [tier].flat().join(' or ');

function tableOfLists({ preferences }: ParsedPreferences): Pick<Inspection, 'columns' | 'rows'> {
  return {
    columns: [
      { heading: 'Name', role: 'name' },
      { heading: 'Wishes, best first', role: 'choice' },
    ],
    rows: Array.from(preferences, ([person, list], at) => ({
      number: at + 1,
      cells: [person, listOf(list.map(tierInWords))],
    })),
  };
}

function exampleOf({ preferences }: ParsedPreferences): string | undefined {
  const [person, list] = [...preferences].find(([, list]) => list.length > 0) ?? [];
  const more = list && list.length > 3 ? ', and so on' : '';
  return list && `${person} asks for ${list.slice(0, 3).map(tierInWords).join(', then ')}${more}.`;
}

function countGroups(groups = new Map<string, string>()): FileView['groups'] {
  const counts = new Map<string, [label: string, people: number]>();
  for (const label of groups.values()) {
    const [first, people] = counts.get(foldLabel(label)) ?? [label, 0];
    counts.set(foldLabel(label), [first, people + 1]);
  }
  return [...counts.values()];
}

export async function changeRole(input: { source: Source; column: number; role: ColumnReading['role'] }) {
  return withRole(await inspect(input.source), input.column, input.role);
}

export async function readRoomsUpload({ content }: Upload) {
  const { rooms, warnings } = await parseAvailableRooms(content);
  return { rooms, notes: wordsOfWarnings(warnings) };
}

/** What a file of earlier rounds holds, in words. */
export async function describeEarlier({
  source,
  upload,
}: {
  source: Source;
  upload: Upload;
}): Promise<string> {
  const { preferences } = await parsedOf(source);
  const { history, warnings } = await parseHistory(upload.content, [...preferences.keys()]);
  const known = new Set(history.flat(2).filter((person) => preferences.has(person)));
  const summary = `${count(history.length, 'round')}, with ${known.size} of these ${preferences.size} people.`;
  return [summary, ...wordsOfWarnings(warnings)].join(' ');
}
