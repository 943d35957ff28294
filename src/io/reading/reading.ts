import { errorOf, RoommatesError, type Warning, warningOf } from '../../support/error';
import { type Message, messagePartsOf } from '../../support/message';
import { Problems } from '../../support/problems';
import { NameIndex } from '../text/name-index';
import { Aliases } from './aliases';
import type { Answer, NameColumn, Worths } from './answer';
import type { ColumnReading, ParseOptions } from './options';
import { adviceOn, type FileQuestion } from './questions';
import { indexRoster, type Roster } from './roster';
import type { Row } from './row';

const MAX_DOUBTS_IN_ERROR = 20;
const MAX_QUESTIONS = 2000;

/** What a UI adds to a reading. Its user can answer many questions, so each mention of a name gets its own. */
export interface Interview {
  /** People who are coming, whether or not a file has a row for them. */
  addedPeople: readonly string[];
  /** For each folded text, the people whom the user has said that it means. */
  earlierMeanings: ReadonlyMap<string, string[]>;
}

/** One file being read: the options, and what has been found so far, which is kept if an error follows. */
export class Reading {
  readonly warnings: Warning[] = [];
  /** The errors of the current stage, which throws them together when it ends. */
  readonly problems = new Problems(this.interview && MAX_QUESTIONS);
  /** One for each doubt, and for each cause of an error that an option can settle. */
  readonly questions: FileQuestion[] = [];
  encoding?: string;
  sheet?: string;
  /** Set where numbers come from a workbook, and so have no grouping. */
  hasDecimalPoints = false;
  sheets: string[] = [];
  /** The dates of a workbook in ISO 8601, by column and then by row number. */
  readonly storedTimes = new Map<number, Map<number, string>>();
  /** A table's rows: at first all of them, and once its headings are found, those that are read. */
  rows: Row[] = [];
  columns: ColumnReading[] = [];
  /** The columns whose names are read, the roster's included. */
  readonly nameColumns: NameColumn[] = [];
  /** What `ignoreColumns` may name outside the table: the other keys of a JSON file, a sheet of refusals, and the roster's headings. */
  readonly ignoredElsewhere = new Set<string | number>();
  roster?: Roster;
  /** The reading of the roster's own file. */
  rosterReading?: Reading;
  /** The answer that counts for each person who has a row. */
  answers: Answer[] = [];
  /** The rows of a table that `ignoreRows` leaves out, with their refusals. */
  readonly ignoredAnswers: Answer[] = [];
  /** Who refuses whom. Unlike `keepApart`, it has both sides of a refusal that is mutual. */
  readonly refusals: [string, string][] = [];
  /** Those of the interview's added people whom no file has. */
  readonly addedPeople = new Set<string>();
  /** The cells of any row of the file, even one that is not read. */
  cellsOfRow = (number: number): string[] => [String(number)];
  /** Whether to fill `worths` from the numbers in the cells. They take far more memory than the lists. */
  keepsWorths = false;
  readonly worths: Worths = new Map();
  /** Whether the unknown names all seem to be people who are absent, so that one answer may settle them. */
  areUnknownAbsent = false;

  readonly aliases = new Aliases(this.options.aliases ?? {});
  readonly personRows = new Set(this.options.personRows);
  readonly ignoredRows = new Set(this.options.ignoreRows);
  /** Who answered, once that is known. */
  nameIndex?: NameIndex;

  constructor(
    readonly options: ParseOptions,
    readonly interview?: Interview,
  ) {}

  /** Those of the interview's added people who are not among these. */
  addPeopleBeyond(people: { name: string }[]): string[] {
    if (!this.interview?.addedPeople.length) return [];
    const known = new NameIndex(people.map(({ name }) => name));
    for (const name of this.interview.addedPeople) {
      if (known.knows(name)) continue;
      known.add(name);
      this.addedPeople.add(name);
    }
    return [...this.addedPeople];
  }

  /**
   * The people who answered, and any others on the roster. Detecting the shape and resolving the names mostly ask for
   * the same people, who are then indexed once.
   */
  indexNames(names: string[]): NameIndex {
    if (this.roster) {
      this.nameIndex = indexRoster(this.roster, names);
      for (const name of names) if (name !== '' && !this.nameIndex.knows(name)) this.nameIndex.add(name);
      return this.nameIndex;
    }
    const people = this.nameIndex?.people;
    const isSame = people?.length === names.length && people.every((name, at) => name === names[at]);
    if (!this.nameIndex || !isSame) this.nameIndex = new NameIndex(names);
    return this.nameIndex;
  }

  get doubts(): Warning[] {
    return this.warnings.filter(({ doubt }) => doubt);
  }

  /** The public account of how the file was read. */
  get summary(): { sheet?: string; encoding?: string; columns: ColumnReading[] } {
    const { sheet, encoding, columns } = this;
    return { ...(sheet && { sheet }), ...(encoding && { encoding }), columns };
  }

  /** A doubt may be the real cause of an error, as a wrong sheet is of unknown names. So the doubts are put first. */
  afterDoubts(error: unknown): unknown {
    if (!(error instanceof RoommatesError) || this.doubts.length === 0) return error;
    const doubts = this.doubts.slice(0, MAX_DOUBTS_IN_ERROR).map((doubt) => [messagePartsOf(doubt), '\n']);
    return errorOf(error.code, [doubts, messagePartsOf(error)]);
  }

  warn(code: string, message: Message): void {
    this.warnings.push(warningOf(code, message));
  }

  /** Records a question, and returns the advice that goes with it. */
  ask(question: FileQuestion): Message {
    this.questions.push(question);
    return adviceOn(question.replies);
  }

  /** A guess that, if wrong, loses a person, a wish or a refusal. `guess` says what was done, and to which cells. */
  doubt(code: string, guess: Message, question: FileQuestion): void {
    this.warnings.push(doubtOf(code, [guess, this.ask(question)]));
  }

  /** A doubt whose message has its own advice, since a reply that is pasted unread could lose a person or a refusal. */
  doubtInWords(code: string, parts: Message, question: FileQuestion): void {
    this.ask(question);
    this.warnings.push(doubtOf(code, parts));
  }

  /** The error for a file about which no guess is safe. By default, the question's text is the cause. */
  ambiguity(cause: string, question: Omit<FileQuestion, 'text'> & { text?: string }): RoommatesError {
    return ambiguousFile([cause, this.ask({ text: cause, ...question })]);
  }
}

export const doubtOf = (code: string, parts: Message): Warning =>
  Object.assign(warningOf(code, parts), { doubt: true as const });

/** What `strict` does: all the doubts among these warnings become one error. */
export function refuseDoubts(warnings: Warning[]): void {
  const problems = new Problems();
  for (const warning of warnings)
    if (warning.doubt) problems.add('AMBIGUOUS_FILE', () => messagePartsOf(warning));
  problems.throwIfAny();
}

export const invalidFile = (message: Message) => errorOf('INVALID_FILE', message);
export const ambiguousFile = (message: Message) => errorOf('AMBIGUOUS_FILE', message);
