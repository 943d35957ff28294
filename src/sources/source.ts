import { hasGetData } from '../preferences/types';

/** One answer of {@link PreferenceSource.getData}. */
export interface PreferenceEntry {
  /** Who stands at the rank that was asked for. */
  person: number;
  /** Where they rank the asker, from 0, or `Infinity` when they do not list them. */
  rank: number;
}

/**
 * Strict preferences of the people 0 to `size - 1`, read one entry at a time. Nobody lists themselves, or anyone
 * twice. The answers must all fit one table: if `getData(x, i)` gives `{ person: y, rank: j }`, then `getData(y, j)`
 * gives `{ person: x, rank: i }`. Answers that are found not to fit are an `INVALID_SOURCE` error.
 *
 * If everyone lists all the others, `size` and `getData` are all that you write. Shorter lists take two more things:
 *
 * - `listLength(person)` says how long each list is. `getData` is then asked only for the ranks below that.
 * - When the person at that rank does not list the asker in return, `getData` still names them, and gives `Infinity`
 *   as the rank. The two are then never paired. Without `listLength`, `Infinity` is an error.
 *
 * @example
 * ```ts
 * import { type PreferenceSource, solveRoommates } from 'stable-roommates';
 *
 * // Person 0 would like person 2 best, but 2 lists only 1.
 * const lists = [[2, 1], [0, 2], [1]];
 * const source: PreferenceSource = {
 *   size: lists.length,
 *   listLength: (person) => lists[person].length,
 *   getData(person, rank) {
 *     const listed = lists[person][rank];
 *     const inReturn = lists[listed].indexOf(person);
 *     return { person: listed, rank: inReturn < 0 ? Infinity : inReturn };
 *   },
 * };
 * console.log(source.getData(0, 0));
 * // => { person: 2, rank: Infinity }
 * const result = solveRoommates(source);
 * if (result.status === 'stable') console.log(result.pairs, result.unmatched);
 * // => [ [ 0, 1 ] ] [ 2 ]
 * ```
 */
export interface PreferenceSource {
  /** The number of people. */
  readonly size: number;
  /** The paper's GetData: who is at `rank` (from 0) in `person`'s list, and where they rank `person`. */
  getData(person: number, rank: number): PreferenceEntry;
  /** How many people `person` lists, from 0 to `size - 1`. When absent, everyone lists all the others. */
  listLength?(person: number): number;
}

export const isSource = hasGetData as (input: unknown) => input is PreferenceSource;
