import { describe } from '../../support/describe';
import { Problems } from '../../support/problems';
import { ambiguousFile, type Reading } from '../reading/reading';
import { isNumeric } from '../text/cells';

/** The number that someone gave to `listed`, still as text. */
export interface Rating {
  where: string;
  listed: string;
  text: string;
}

export const ORDINAL = /^(\d+)(?:st|nd|rd|th)(?: choice)?$/i;

const DIGITS = /^\d{1,15}$/;
const NO_MARK = /(?!)/;

export const isValue = (text: string) => DIGITS.test(text) || isNumeric(text) || ORDINAL.test(text);

/** Makes a person's ratings each time that they are needed, since a large grid has no room for all at once. */
export type RatingsOf = () => Rating[];

/** Everyone's ratings as numbers, however the file writes decimals and thousands. */
export function numbersOf(people: RatingsOf[], reading: Reading): number[][] {
  const problems = new Problems();
  let grouping: RegExp | undefined;
  const numberOf = ({ where, listed, text }: Rating) => {
    if (DIGITS.test(text)) return Number(text);
    grouping ??= reading.decimalMark ? NO_MARK : groupingMark(people);
    const plain = text.normalize('NFKC').replace(ORDINAL, '$1').replace(/[ '%]/g, '').replace('−', '-');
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
  return NO_MARK;
}
