import { maxOf } from '../../support/arrays';
import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import type { ParseOptions } from '../reading/options';
import { adviceFor } from '../reading/questions';
import { ambiguousFile, type Reading } from '../reading/reading';
import { isDigits, isValue, type NameList, RANK_IN_WORDS } from '../text/cells';
import { rankingOf } from './preferences-from-scores';

/** The number that someone gave to `listed`, still as text. */
export interface Rating {
  where: string;
  listed: string;
  text: string;
}

const MATCHES_NOTHING = /(?!)/;

/** A person's ratings are made each time that they are needed, since a large grid's would fill the memory. */
type RatingsOf = () => Rating[];

type CellMeaning = NonNullable<ParseOptions['cells']>;

interface RatingContext {
  /** What the heading says that the numbers are. */
  stated?: CellMeaning;
  /** Whether a 0 among ranks was written for the purpose, and is the best of them. */
  zeroIsRank?: boolean;
  /** How many people each could rate. */
  others?: number;
}

/** Each person's wishes and refusals from their numbers, which are of one kind throughout the file. */
export function rankByValues<Person>(
  all: Person[],
  ratingsOfPerson: (person: Person) => Rating[],
  reading: Reading,
  { stated, zeroIsRank = false, others = all.length - 1 }: RatingContext = {},
): { ranking: NameList; avoid: string[]; worths?: Map<string, number> }[] {
  const people = all.map((person) => () => ratingsOfPerson(person));
  const values = numbersOf(people, reading);
  const negative = values.findIndex((row) => row.some((value) => value < 0));
  // Whole numbers with signs are how sociograms mark rejections; fractions are scores.
  const areWhole = values.every((row) => row.every(Number.isInteger));
  if (negative >= 0 && areWhole && !reading.options.cells)
    doubtNegatives(people[negative](), values[negative], reading);
  const guess = () => {
    // Fractions may be distances too, and whoever asks for worths often has those.
    if (!areWhole && reading.keepsWorths)
      throw askWhichIsBest('The numbers could be costs or scores.', reading);
    if (!areWhole) return assume('scores', 'highest being best', reading);
    return negative >= 0 ? 'scores' : guessCells(people, values, others, reading);
  };
  const cells = reading.options.cells ?? stated ?? guess();

  const { zero } = reading.options;
  if (negative >= 0 && cells === 'ranks' && !zero && areRanksFromOne(aboveZero(values), others))
    doubtNegativeRank(people[negative]()[values[negative].findIndex((value) => value < 0)], reading);
  // Among negative scores, 0 is a value like any other.
  const zeroIsBlank = zero
    ? zero === 'unlisted'
    : { ranks: !zeroIsRank, scores: negative < 0, signed: true }[cells];
  const withZero = zeroIsBlank && !zero ? values.findIndex((row) => row.includes(0)) : -1;
  if (withZero >= 0 && cells === 'ranks' && !areRanksFromOne(values, others))
    doubtZero(people[withZero]()[values[withZero].indexOf(0)], reading);
  else if (withZero >= 0) reading.warn('ZERO_IS_BLANK', 'A 0 is read as "not listed".');
  // Among ranks and costs the highest is worth 1, and each that is lower by one is worth one more.
  const highest = values.reduce((max, row) => row.reduce((one, two) => Math.max(one, two), max), -Infinity);
  const worthOf = (value: number) => (cells === 'ranks' ? highest + 1 - value : value);
  return people.map((ratingsOf, person) => {
    const wishes: string[] = [];
    const scores: number[] = [];
    const avoid: string[] = [];
    for (const [at, { listed }] of ratingsOf().entries()) {
      const value = values[person][at];
      if (value < 0 && cells === 'signed') avoid.push(listed);
      else if (value !== 0 || !zeroIsBlank) {
        wishes.push(listed);
        scores.push(value);
      }
    }
    return {
      ranking: rankingOf(wishes, Float64Array.from(scores), cells === 'ranks' ? 'lowest' : 'highest'),
      avoid,
      worths: reading.keepsWorths ? worthsByName(wishes, scores.map(worthOf)) : undefined,
    };
  });
}

/** Someone who is named twice is ranked by the better number, and so has the higher worth. */
function worthsByName(names: string[], worths: number[]): Map<string, number> {
  const byName = new Map<string, number>();
  for (const [at, name] of names.entries())
    byName.set(name, Math.max(worths[at], byName.get(name) ?? -Infinity));
  return byName;
}

const aboveZero = (values: number[][]) => values.map((row) => row.filter((value) => value > 0));

/** Whether the numbers other than 0 are places in a list, and not costs or distances. */
function areRanksFromOne(values: number[][], others: number): boolean {
  const lists = values.map((row) => row.filter((value) => value !== 0)).filter((row) => row.length > 0);
  const isPlace = (value: number) => Number.isInteger(value) && value > 0 && value <= others + 1;
  // Someone's first choice may have left.
  return (
    lists.every((row) => row.every(isPlace)) &&
    2 * lists.filter((row) => row.includes(1)).length >= lists.length
  );
}

function doubtZero({ where, listed }: Rating, reading: Reading): void {
  const example = `In ${where}, ${describe(listed)} is given 0, among numbers that are not the ranks 1, 2, 3.`;
  reading.doubt('ZERO_IS_BLANK', `${example} A 0 is read as "not listed".`, {
    text: `${example} What does 0 mean?`,
    replies: [
      { label: 'A 0 is the best of all', options: { zero: 'listed' } },
      { label: 'A 0 means that they are not listed', options: { zero: 'unlisted' } },
    ],
  });
}

function doubtNegativeRank({ where, listed, text }: Rating, reading: Reading): void {
  const found = `In ${where}, ${describe(listed)} is given ${text}, which is read as better than rank 1. If it is a refusal, empty the cell, and put the name in a column headed "Avoid".`;
  const otherwise = advice` If the numbers are costs, say with ${option('zero')} whether a 0 is one too.`;
  const replies = [
    { label: 'The numbers are costs, and may be 0 or less', options: { zero: 'listed' as const } },
  ];
  reading.doubtInWords('CELLS_ASSUMED', [found, otherwise], { text: found, replies });
}

function doubtNegatives(ratings: Rating[], values: number[], reading: Reading): void {
  const { where, listed, text } = ratings[values.findIndex((value) => value < 0)];
  const example = `In ${where}, ${describe(listed)} is given ${text}.`;
  const guess = `${example} The cells are read as scores, highest being best, so that is a wish too.`;
  reading.doubt('CELLS_ASSUMED', guess, {
    text: `${example} What does a number below 0 mean?`,
    replies: [
      {
        label: 'The highest is best, and a number below 0 means that they must not share',
        options: { cells: 'signed' },
      },
      { label: 'It is only a low score', options: { cells: 'scores' } },
    ],
  });
}

function assume(cells: 'ranks' | 'scores', meaning: string, reading: Reading): CellMeaning {
  const otherwise = adviceFor('That is wrong', { cells: cells === 'ranks' ? 'scores' : 'ranks' });
  reading.warn('CELLS_ASSUMED', [`The cells are read as ${cells}, ${meaning}.`, otherwise]);
  return cells;
}

/** Whole numbers from 0 up are ranks if each person gives 1 to n - 1, or writes "1st" and "2nd". */
function guessCells(people: RatingsOf[], values: number[][], others: number, reading: Reading): CellMeaning {
  const highest = maxOf(values, maxOf);
  const unranked = values.findIndex((row) => {
    const ranks = Float64Array.from(row.filter((value) => value !== 0)).sort();
    return ranks.length > 0 && (ranks.length !== others || ranks.some((rank, at) => rank !== at + 1));
  });
  const ratings = unranked < 0 ? [] : people[unranked]();
  if (ratings.every(({ text }) => RANK_IN_WORDS.test(text))) return assume('ranks', '1 being best', reading);
  if (highest === 1) return assume('scores', 'each 1 being a wish', reading);

  const cause = `Is 1 or ${highest} best? The numbers in ${ratings[0].where} could be ranks or scores.`;
  throw askWhichIsBest(cause, reading);
}

function askWhichIsBest(cause: string, reading: Reading) {
  return reading.ambiguity(cause, {
    replies: [
      { label: 'The lowest is best', options: { cells: 'ranks' } },
      { label: 'The highest is best', options: { cells: 'scores' } },
    ],
  });
}

/** Everyone's ratings as numbers, however the file writes decimals and thousands. */
function numbersOf(people: RatingsOf[], reading: Reading): number[][] {
  const { problems } = reading;
  let grouping: RegExp | undefined;
  const numberOf = ({ where, listed, text }: Rating) => {
    if (isDigits(text)) return Number(text);
    grouping ??= reading.hasDecimalPoints ? MATCHES_NOTHING : groupingMark(people);
    const plain = text.normalize('NFKC').replace(RANK_IN_WORDS, '$1').replace(/[ '%]/g, '').replace('−', '-');
    const value = Number(plain.split(grouping).join('').replace(',', '.'));
    if (!isValue(text) || !Number.isFinite(value)) {
      problems.add(
        'INVALID_FILE',
        () => `In ${where}, the cell for ${describe(listed)} is ${describe(text)}, which is not a number.`,
      );
    }
    return value;
  };
  const values = people.map((ratingsOf) => ratingsOf().map(numberOf));
  problems.throwIfAny();
  return values;
}

/** Matches the mark that groups thousands, where some cell shows that the other one is the decimal mark. */
function groupingMark(people: RatingsOf[]): RegExp {
  const mayBeGrouped = /^[-+−]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*$/;
  const decimalMarks = new Set<string>();
  let grouped: Rating | undefined;
  let hasTens = false;
  for (const ratingsOf of people) {
    for (const rating of ratingsOf()) {
      const mark = rating.text.match(/[.,]/g)?.at(-1);
      if (!mark) hasTens ||= /^\d{2,}$/.test(rating.text);
      else if (mayBeGrouped.test(rating.text)) grouped ??= rating;
      else decimalMarks.add(mark);
    }
  }
  if (decimalMarks.size === 1) return decimalMarks.has(',') ? /\.(?=\d{3}(?!\d))/ : /,(?=\d{3}(?!\d))/;
  // "1,200" beside "950" is the higher or the lower, as the comma is read.
  if (decimalMarks.size === 0 && grouped && hasTens) {
    throw ambiguousFile(
      `In ${grouped.where}, the mark in ${describe(grouped.text)} could be for decimals or for thousands. Write the numbers without grouping.`,
    );
  }
  return MATCHES_NOTHING;
}
