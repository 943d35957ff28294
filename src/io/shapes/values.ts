import { describe } from '../../support/describe';
import { advice, option } from '../../support/message';
import { Problems } from '../../support/problems';
import { type Answer, ambiguousFile, type Reading } from '../reading';
import { rankingOf } from '../scores';
import { isNumeric } from '../table/cells';

/** The number that someone gave to `listed`, still as text. */
export interface Rating {
  where: string;
  listed: string;
  text: string;
}

const ORDINAL = /^(\d+)(?:st|nd|rd|th)(?: choice)?$/i;

export const isValue = (text: string) => isNumeric(text) || ORDINAL.test(text);

/** Each person's ranking from their numbers, which are ranks or scores throughout the file. */
export function rankByValues(
  ratings: Rating[][],
  reading: Reading,
  {
    stated,
    zeroIsRank = false,
    others = ratings.length - 1,
  }: { stated?: 'ranks' | 'scores'; zeroIsRank?: boolean; others?: number } = {},
): Answer['ranking'][] {
  const values = numbersOf(ratings);
  const some = (test: (value: number) => boolean) => values.some((row) => row.some(test));
  const negatives = some((value) => value < 0);
  let cells = reading.options.cells ?? stated;
  if (!cells) {
    const isPermutation = (row: number[]) =>
      row.length === others && row.toSorted((a, b) => a - b).every((value, at) => value === at + 1);
    const unranked = values.findIndex(
      (row) => row.some((value) => value !== 0) && !isPermutation(row.filter((value) => value !== 0)),
    );
    if (negatives || some((value) => !Number.isInteger(value))) cells = 'scores';
    else if (unranked < 0 || ratings[unranked].every(({ text }) => ORDINAL.test(text))) cells = 'ranks';
    else {
      const highest = values.reduce((most, row) => row.reduce((a, b) => Math.max(a, b), most), 2);
      throw ambiguousFile([
        `Is 1 or ${highest} best? The numbers in ${ratings[unranked][0].where} could be ranks or scores.`,
        advice` Set ${option('cells')} to 'ranks' or 'scores'.`,
      ]);
    }
    const best = cells === 'ranks' ? '1 being best' : 'highest being best';
    reading.warn('CELLS_ASSUMED', [
      `The cells are read as ${cells}, ${best}.`,
      advice` If that is wrong, set ${option('cells')}.`,
    ]);
  }

  // Among negative scores, or in a row that was written for the purpose, 0 is a value like any other.
  const zeroIsBlank = cells === 'ranks' ? !zeroIsRank : !negatives;
  if (zeroIsBlank && some((value) => value === 0))
    reading.warn('ZERO_IS_BLANK', 'A 0 is read as "not listed".');
  return ratings.map((row, at) =>
    rankingOf(
      row
        .map(({ listed }, column): [string, number] => [listed, values[at][column]])
        .filter(([, value]) => value !== 0 || !zeroIsBlank),
      cells === 'ranks' ? 'lowest' : 'highest',
    ),
  );
}

function numbersOf(ratings: Rating[][]): number[][] {
  const grouping = groupingMark(ratings.flat());
  const problems = new Problems();
  const values = ratings.map((row) =>
    row.map(({ where, listed, text }) => {
      const [whole, ...groups] = text
        .normalize('NFKC')
        .replace(ORDINAL, '$1')
        .replace(/[ '%]/g, '')
        .replace('−', '-')
        .split(grouping);
      const value = Number((whole + groups.join('')).replace(',', '.'));
      if (!isValue(text) || !Number.isFinite(value)) {
        problems.add(
          'INVALID_FILE',
          () => `In ${where}, the cell for ${describe(listed)} is ${describe(text)}, which is not a number.`,
        );
      }
      return value;
    }),
  );
  problems.throwIfAny();
  return values;
}

/** Matches the mark that groups thousands, where some cell shows that the other one is the decimal mark. */
function groupingMark(all: Rating[]): RegExp {
  const grouped = /^[-+−]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*$/;
  const marked = all.filter(({ text }) => /[.,]/.test(text));
  const decimals = new Set(
    marked.filter(({ text }) => !grouped.test(text)).map(({ text }) => text.match(/[.,]/g)?.at(-1)),
  );
  if (decimals.size === 1) return decimals.has(',') ? /\.(?=\d{3}(?!\d))/ : /,(?=\d{3}(?!\d))/;
  // "1,200" beside "950" is the higher or the lower, as the comma is read.
  if (decimals.size === 0 && marked.length > 0 && all.some(({ text }) => /^\d{2,}$/.test(text))) {
    throw ambiguousFile(
      `In ${marked[0].where}, the mark in ${describe(marked[0].text)} could be for decimals or for thousands. Write the numbers without grouping.`,
    );
  }
  return /(?!)/;
}
