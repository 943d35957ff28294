import { describe } from '../../support/describe';
import type { Answer } from '../reading/answer';
import type { ParseOptions } from '../reading/options';
import { adviceFor } from '../reading/questions';
import type { Reading } from '../reading/reading';
import { rankingOf } from './preferences-from-scores';
import { numbersOf, ORDINAL, type Rating, type RatingsOf } from './ratings';

type CellMeaning = NonNullable<ParseOptions['cells']>;

interface Context {
  /** What the heading says that the numbers are. */
  stated?: CellMeaning;
  /** Whether a 0 among ranks was written for the purpose, and is the best of them. */
  zeroIsRank?: boolean;
  /** How many people each could rate. */
  others?: number;
}

/** Each person's wishes and refusals from their numbers, which are of one kind throughout the file. */
export function rankByValues(
  people: RatingsOf[],
  reading: Reading,
  { stated, zeroIsRank = false, others = people.length - 1 }: Context = {},
): Pick<Answer, 'ranking' | 'avoid'>[] {
  const values = numbersOf(people, reading);
  const negative = values.findIndex((row) => row.some((value) => value < 0));
  // Whole numbers with signs are how sociograms mark rejections; fractions are scores.
  const areWhole = values.every((row) => row.every(Number.isInteger));
  if (negative >= 0 && areWhole && !reading.options.cells)
    doubtNegatives(people[negative](), values[negative], reading);
  const guess = () => {
    if (!areWhole) return assume('scores', 'highest being best', reading);
    return negative >= 0 ? 'scores' : guessCells(people, values, others, reading);
  };
  const cells = reading.options.cells ?? stated ?? guess();

  // Among negative scores, 0 is a value like any other.
  const zeroIsBlank = { ranks: !zeroIsRank, scores: negative < 0, signed: true }[cells];
  if (zeroIsBlank && values.some((row) => row.includes(0)))
    reading.warn('ZERO_IS_BLANK', 'A 0 is read as "not listed".');
  return people.map((ratingsOf, person) => {
    const wishes: [string, number][] = [];
    const avoid: string[] = [];
    for (const [at, { listed }] of ratingsOf().entries()) {
      const value = values[person][at];
      if (value < 0 && cells === 'signed') avoid.push(listed);
      else if (value !== 0 || !zeroIsBlank) wishes.push([listed, value]);
    }
    return { ranking: rankingOf(wishes, cells === 'ranks' ? 'lowest' : 'highest'), avoid };
  });
}

function doubtNegatives(ratings: Rating[], values: number[], reading: Reading): void {
  const { where, listed, text } = ratings[values.findIndex((value) => value < 0)];
  const example = `In ${where}, ${describe(listed)} is given ${text}.`;
  reading.doubt(
    'CELLS_ASSUMED',
    `${example} The cells are read as scores, highest being best, so that is a wish too.`,
    {
      text: `${example} What does a number below 0 mean?`,
      replies: [
        { label: 'A number below 0 means that they must not share', options: { cells: 'signed' } },
        { label: 'It is only a low score', options: { cells: 'scores' } },
      ],
    },
  );
}

function assume(cells: 'ranks' | 'scores', meaning: string, reading: Reading): CellMeaning {
  const otherwise = adviceFor('That is wrong', { cells: cells === 'ranks' ? 'scores' : 'ranks' });
  reading.warn('CELLS_ASSUMED', [`The cells are read as ${cells}, ${meaning}.`, otherwise]);
  return cells;
}

/** For whole numbers from 0 up. */
function guessCells(people: RatingsOf[], values: number[][], others: number, reading: Reading): CellMeaning {
  const highest = values.reduce((most, row) => row.reduce((a, b) => Math.max(a, b), most), 0);
  const unranked = values.findIndex((row) => {
    const ranks = Float64Array.from(row.filter((value) => value !== 0)).sort();
    return ranks.length > 0 && (ranks.length !== others || ranks.some((rank, at) => rank !== at + 1));
  });
  const ratings = unranked < 0 ? [] : people[unranked]();
  if (ratings.every(({ text }) => ORDINAL.test(text))) return assume('ranks', '1 being best', reading);
  if (highest === 1) return assume('scores', 'each 1 being a wish', reading);

  const cause = `Is 1 or ${highest} best? The numbers in ${ratings[0].where} could be ranks or scores.`;
  throw reading.ambiguity(cause, {
    replies: [
      { label: 'The lowest is best', options: { cells: 'ranks' } },
      { label: 'The highest is best', options: { cells: 'scores' } },
    ],
  });
}
