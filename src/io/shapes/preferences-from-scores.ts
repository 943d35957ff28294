import type { Ranking } from '../../preferences/types';
import { checkChoice, checkKeys } from '../../support/arguments';
import { describe } from '../../support/describe';
import { Problems } from '../../support/problems';

/** The number that each person gives to each other. `null`, `undefined` or no entry means "not listed". */
export type Scores =
  | { readonly [name: string]: { readonly [name: string]: number | null | undefined } }
  | ReadonlyMap<unknown, ReadonlyMap<unknown, number | null | undefined>>
  | readonly (readonly (number | null | undefined)[])[];

/** Options of {@link preferencesFromScores}. */
export interface ScoreOptions {
  /** `'lowest'` suits ranks and distances. Default: `'highest'`. */
  best?: 'highest' | 'lowest';
}

/**
 * Turns scores, as records, Maps or a square matrix, into preferences. Equal scores are a tie, and a person's
 * score for themselves is ignored.
 *
 * @example
 * ```ts
 * import { preferencesFromScores } from 'stable-roommates/io';
 *
 * const preferences = preferencesFromScores({ Ann: { Bo: 2, Cy: 5 }, Bo: { Ann: 1, Cy: 1 }, Cy: {} });
 * console.log(preferences.get('Ann'), preferences.get('Bo'));
 * // => [ 'Cy', 'Bo' ] [ [ 'Ann', 'Cy' ] ]
 * ```
 */
export function preferencesFromScores<
  // The second form admits an `interface`, which has no index signature.
  Input extends
    | Scores
    | (object & {
        readonly [Name in keyof Input]: {
          readonly [Other in keyof Input[Name]]: number | null | undefined;
        } & object;
      }),
  P = Input extends ReadonlyMap<infer Key, unknown>
    ? Key
    : Input extends readonly unknown[]
      ? number
      : `${keyof Input & (string | number)}`,
>(scores: Input, options: ScoreOptions = {}): Map<P, Ranking<P>> {
  checkKeys('options', options, ['best']);
  const best = checkChoice('best', options.best ?? 'highest', ['highest', 'lowest']);
  const problems = new Problems();
  const entriesOf = (value: unknown, what: string): [P, unknown][] => {
    if (Array.isArray(value) || value instanceof Map) return [...value.entries()] as [P, unknown][];
    if (typeof value === 'object' && value !== null) return Object.entries(value) as [P, unknown][];
    problems.add(
      'INVALID_INPUT',
      () => `${what} must be a record, a Map or an array, but got ${describe(value)}.`,
    );
    return [];
  };

  const preferences = new Map<P, Ranking<P>>();
  for (const [person, row] of entriesOf(scores, 'scores')) {
    const given: [P, number][] = [];
    for (const [other, score] of entriesOf(row, `The scores of ${describe(person)}`)) {
      if (other === person || score === null || score === undefined) continue;
      const gives = () => `${describe(person)} gives ${describe(other)} the score ${describe(score)}`;
      if (typeof score === 'number' && !Number.isNaN(score)) given.push([other, score]);
      else problems.add('INVALID_INPUT', () => `${gives()}, which is not a number.`);
    }
    preferences.set(person, rankingOf(given, best));
  }
  problems.throwIfAny();
  return preferences;
}

export function rankingOf<P>(scores: [P, number][], best: 'highest' | 'lowest'): (P | P[])[] {
  const sorted = scores.toSorted((a, b) => (best === 'lowest' ? a[1] - b[1] : b[1] - a[1]));
  const ranking: (P | P[])[] = [];
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    while (to < sorted.length && sorted[to][1] === sorted[from][1]) to++;
    ranking.push(to === from + 1 ? sorted[from][0] : sorted.slice(from, to).map(([person]) => person));
  }
  return ranking;
}
