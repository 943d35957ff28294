import { RoommatesError } from '../../support/error';
import { readPreferences } from '../parse-preferences';
import type { ColumnReading, ParsedPreferences, ParseOptions } from '../reading/options';
import type { FileQuestion } from '../reading/questions';
import { type Interview, Reading } from '../reading/reading';
import { type Row, widthOf } from '../reading/row';
import { type Trait, traitsOf } from './traits';

/** All that is known of a file, whether or not it could be read. */
export interface Inspection {
  options: ParseOptions;
  /** Either this or `error` is set. It can be relied on once there are no questions. */
  parsed?: ParsedPreferences;
  error?: RoommatesError;
  questions: FileQuestion[];
  /** Whether it is safe to offer one answer for all the unknown names. */
  areUnknownAbsent: boolean;
  /** The rows of a table, without its headings and notes where those were found. Other shapes have none. */
  rows: Row[];
  /** One for each column of `rows`. */
  columns: ColumnReading[];
  /** Everyone who has been found, even if the reading then failed. */
  people: string[];
  /** Those who have a row in the file, and who refuses whom. */
  answered: Set<string>;
  refusals: [string, string][];
  /** Those of the interview's added people whom no file has. */
  addedPeople: Set<string>;
  /** The columns that are not read, the roster's first. */
  traits: Trait[];
  /** The columns of the roster. */
  rosterColumns: ColumnReading[];
  /** The cells of any row, even one that is not read. */
  cellsOfRow(number: number, isInRoster: boolean): string[];
  /** The sheet of a workbook that was read, and all the sheets that could be read. */
  sheet?: string;
  sheets: string[];
}

/** Reads a file as `parsePreferences` does, for a UI that shows the table and asks its user about it. */
export async function inspectFile(
  content: string | Uint8Array,
  options: ParseOptions = {},
  interview: Interview = { addedPeople: [], earlierMeanings: new Map() },
): Promise<Inspection> {
  const reading = new Reading(options, interview);
  let outcome: Pick<Inspection, 'parsed' | 'error'>;
  try {
    outcome = { parsed: await readPreferences(content, reading) };
  } catch (error) {
    if (!(error instanceof RoommatesError)) throw error;
    outcome = { error };
  }
  const { questions, areUnknownAbsent, rows, sheet, sheets, refusals, rosterReading } = reading;
  const columns = Array.from(
    { length: widthOf(rows, reading.columns.length) },
    (_, at): ColumnReading => reading.columns[at] ?? { heading: '', role: 'unread' },
  );
  return {
    options,
    ...outcome,
    questions,
    areUnknownAbsent,
    rows,
    columns,
    people: reading.nameIndex?.people ?? [],
    answered: new Set(reading.answers.map(({ name }) => name)),
    refusals,
    addedPeople: reading.addedPeople,
    traits: traitsOf(reading),
    rosterColumns: rosterReading?.columns ?? [],
    cellsOfRow: (number, isInRoster) => (isInRoster ? rosterReading : reading)?.cellsOfRow(number) ?? [],
    sheet,
    sheets,
  };
}

/** A column of groups or labels is not read, and is one of the `traits`. */
export type ColumnRole = Exclude<ColumnReading['role'], 'group'>;

/** The options that give one column, by its number from 1, another role. Questions about other columns stay open. */
export function withRole(
  { options, columns, questions }: Inspection,
  column: number,
  role: ColumnRole,
): ParseOptions {
  const inQuestion = new Set(questions.flatMap((question) => question.columns ?? []));
  const numbersOf = (wanted: ColumnReading['role']) => {
    const numbers = columns.flatMap((each, at) => (each.role === wanted ? at + 1 : []));
    const others = numbers.filter((number) => number !== column && !inQuestion.has(number));
    return role === wanted ? [...others, column].sort((a, b) => a - b) : others;
  };
  const isThis = (reference: unknown) => reference === column || reference === columns[column - 1].heading;
  const single = <Stated>(wanted: ColumnReading['role'], stated: Stated) => {
    if (role === wanted) return column;
    return [stated].flat().some(isThis) ? undefined : stated;
  };
  // A list that is left to be detected keeps the order of its headings, and a grid stays a grid.
  const list = (wanted: ColumnReading['role'], stated: unknown) =>
    role === wanted || stated !== undefined ? numbersOf(wanted) : undefined;
  const ignored = (options.ignoreColumns ?? []).filter((reference) => !isThis(reference));
  return {
    ...options,
    nameColumn: single('name', options.nameColumn),
    valueColumn: single('value', options.valueColumn),
    choiceColumns: list('choice', options.choiceColumns),
    avoidColumns: list('avoid', options.avoidColumns),
    ignoreColumns: role === 'unread' ? [...ignored, column] : ignored,
  };
}
