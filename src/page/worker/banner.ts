import { count, listOf } from '../../support/words';
import { type Card, MARKS, type Result } from './result';

/** About as many letters as fit on one line of a wide screen. */
const MAX_BRIEF_LENGTH = 120;

/** Something that needs a look, and whom it concerns. */
interface Concern {
  title: string;
  items: string[];
  /** What one item is, if not a person. */
  noun?: string;
}

export const pairConcern = (title: string, pairs: string[][]): Concern => ({
  title,
  items: pairs.map((pair) => pair.join(' + ')),
  noun: 'pair',
});

interface Findings {
  /** Rules that are broken. */
  broken?: string[];
  /** Concerns beyond the marks on the cards. */
  concerns?: Concern[];
  /** Sentences that need no action. The first is shown if nothing else is. */
  remarks: string[];
}

/** The banner's colour, its second line, and the details behind it. */
export function bannerOf(
  cards: Card[],
  { broken = [], concerns = [], remarks }: Findings,
): Pick<Result, 'tone' | 'brief' | 'details'> {
  const marked = MARKS.map((mark) => ({
    title: mark,
    items: cards.flatMap(({ people, marks }) => people.filter((_, at) => marks[at].includes(mark))),
  }));
  const all = [...marked, ...concerns].filter(({ items }) => items.length > 0);
  const details = [...broken, ...all.map((concern) => sentenceOf(concern, Infinity)), ...remarks];
  if (broken.length > 0) return { tone: 'bad', brief: broken[0], details };
  if (all.length > 0) return { tone: 'notice', brief: briefOf(all), details };
  return { tone: 'good', brief: remarks[0] ?? '', details: remarks.slice(1) };
}

function sentenceOf({ title, items, noun }: Concern, maxNamed: number): string {
  const amount = noun ? count(items.length, noun) : count(items.length, 'person', 'people');
  return `${title}: ${maxNamed > 0 ? listOf(items, maxNamed) : amount}.`;
}

/** The concerns take turns to name one more, for as long as the line has room. */
function briefOf(concerns: Concern[]): string {
  const lineWith = (named: number[]) =>
    concerns.map((concern, at) => sentenceOf(concern, named[at])).join(' ');
  let named = concerns.map(() => 0);
  for (let amount = 1; amount < MAX_BRIEF_LENGTH / 3; amount++) {
    for (const at of concerns.keys())
      if (lineWith(named.with(at, amount)).length <= MAX_BRIEF_LENGTH) named = named.with(at, amount);
  }
  return lineWith(named);
}
