import { generatorFor, type RandomGenerator, type RandomOptions } from '../../random/streams';
import { checkMemory, SOLVER_BYTES_PER_PERSON } from '../../support/memory';
import type { PreferenceSource } from '../source';
import { LARGEST_SMALL, SmallLazyTable } from './small-lazy-table';
import { SparseLazyTable } from './sparse-lazy-table';

/**
 * A uniform random instance, generated as it is read (Mertens, Algorithm 4). Solving it takes O(n^1.5) time
 * and memory. Any reads in any order agree with one uniform table, but which table that is depends on the
 * order, so a seed fixes the instance within one release only.
 */
export function lazyRandomSource(n: number, options: RandomOptions = {}): Required<PreferenceSource> {
  const random = generatorFor(n, options);
  checkMemory(`A lazy source at n = ${n}`, lazyBytes(n), options.maxBytes, 'use solveRandomInstance');
  return lazyTable(n, random);
}

export function lazyTable(n: number, random: RandomGenerator): SmallLazyTable | SparseLazyTable {
  return n <= LARGEST_SMALL ? new SmallLazyTable(n, random) : new SparseLazyTable(n, random);
}

export function lazyBytes(n: number): number {
  return (n <= LARGEST_SMALL ? SmallLazyTable : SparseLazyTable).bytes(n) + SOLVER_BYTES_PER_PERSON * n;
}
