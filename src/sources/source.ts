import { hasGetData } from '../preferences/types';

/** One answer of {@link PreferenceSource.getData}. */
export interface PreferenceEntry {
  /** Who stands at the rank that was asked for. */
  person: number;
  /** Where they rank the asker, from 0, or `Infinity` when they do not list them. */
  rank: number;
}

/** Strict preferences of the people 0 to size - 1, read one entry at a time. Nobody lists themselves. */
export interface PreferenceSource {
  /** The number of people. */
  readonly size: number;
  /** The paper's GetData: who is at `rank` (from 0) in `person`'s list, and where they rank `person`. */
  getData(person: number, rank: number): PreferenceEntry;
  /**
   * How many people `person` lists, from 0 to `size - 1`. `getData` is asked only for the ranks below it, and
   * must answer rank `Infinity` for someone who does not list the asker. When absent, everyone lists all the others.
   */
  listLength?(person: number): number;
}

export function isSource(input: unknown): input is PreferenceSource {
  return hasGetData(input);
}
