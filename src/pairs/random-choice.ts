import type { RandomGenerator } from '../random/streams';

// No probability is measured with these choices, so they do without the exactness of random/draw.ts, and its bundle size.

/** A random integer from 0 to bound - 1. */
export function randomIndex(random: RandomGenerator, bound: number): number {
  return Math.floor(((random.next() >>> 0) / 2 ** 32) * bound);
}

/** Shuffles the places `from` to `to` - 1 of anything in which `swap` exchanges two. */
export function shufflePlaces(
  random: RandomGenerator,
  from: number,
  to: number,
  swap: (one: number, two: number) => void,
): void {
  for (let last = to - 1; last > from; last--) swap(last, from + randomIndex(random, last - from + 1));
}
