import type { IndexArray } from '../../support/memory';
import type { RandomGenerator } from '../streams';

/** What a model is asked to draw. */
export interface ListRequest {
  /** The number of people. */
  size: number;
  /** The length of every list, from 1 to `size - 1`. */
  length: number;
  random: RandomGenerator;
}

/** Fills `list` with a person's first choices, best first. It is called once for each person, from 0 up. */
export type ListWriter = (person: number, list: IndexArray) => void;

/** Uniform on [0, 1), from the top 26 bits of each of two words. */
export function fraction(random: RandomGenerator): number {
  return ((random.next() >>> 6) * 2 ** 26 + (random.next() >>> 6)) * 2 ** -52;
}

/** The people 0 to `size - 1`, in order. */
export const everyone = (size: number) => new Int32Array(size).map((_, person) => person);
