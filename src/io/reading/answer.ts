import { sumOf } from '../../support/arrays';
import { describe } from '../../support/describe';
import type { NameList } from '../text/cells';
import type { FileFormat } from './options';

/** What one person wrote, with the names still as they were typed. Every shape is read into these. */
export interface Answer {
  /** Such as "row 3". */
  where: string;
  /** The number in `where`, by which options refer to it. */
  row: number;
  name: string;
  ranking: NameList;
  avoid?: string[];
  /** Those of `avoid` that only the person's earlier answers have. An interview asks whether they still count. */
  withdrawn?: string[];
  /** What each name of the ranking is worth by the file's numbers, if the reading `keepsWorths`. */
  worths?: Map<string, number>;
  /** An e-mail address or a number, which tells two people of one name apart. */
  identity?: string;
  time?: string;
  /** One for each of `labelReferences`. */
  labels?: (string | undefined)[];
  /** Whether the row holds nothing but the name. */
  isBare?: boolean;
  /** Where a name was mentioned, if not at `where`. */
  placeOf?(name: string): string | undefined;
}

/** For each person, what each of their wishes is worth. */
export type Worths = Map<string, Map<string, number>>;

/** A column of wishes or of refusals. */
export interface NameColumn {
  /** Such as `"Not with"` or `column 3`. */
  label: string;
  /** How an option refers to it. */
  reference: string | number;
  /** Its number from 1, unless it is in the roster. */
  number?: number;
  isRefusals: boolean;
  /** Whether it is known to be about people. "Dislikes most" may be about sports. */
  isOfPeople: boolean;
  names(): Iterable<string>;
}

export interface Answers {
  format: FileFormat;
  answers: Answer[];
}

/** A warning names at most this many people. */
export const MAX_EXAMPLES = 5;
/** A longer file was not laid out by hand. */
export const MAX_ROWS_WITH_HEADINGS = 1000;

/** Such as `"Ann" (row 3)`. */
export const answerLabel = ({ name, where }: Answer) => `${describe(name)} (${where})`;

export const countNames = ({ ranking, avoid = [] }: Answer) =>
  avoid.length + sumOf(ranking, (tier) => (typeof tier === 'string' ? 1 : tier.length));

/** With this many rows for each person, a row is likely to be one wish. */
export const hasManyRowsEach = (rows: number, people: number) => rows >= 1.5 * people;

export const ROWS_IN_ORDER =
  'Each row is read as one wish, and the wishes of each person in order, best first.';

/** All of a person's rows as one list, in order. */
export function combineAnswers(answers: Answer[]): Answer {
  const mentions = (name: string) => (answer: Answer) =>
    [...answer.ranking.flat(), ...(answer.avoid ?? [])].includes(name);
  return {
    ...answers[0],
    ranking: answers.flatMap(({ ranking }) => ranking),
    avoid: answers.flatMap(({ avoid = [] }) => avoid),
    // Where someone is named twice, the first mention stands.
    worths: new Map(answers.toReversed().flatMap(({ worths = [] }) => [...worths])),
    placeOf: (name) => answers.find(mentions(name))?.where,
  };
}
