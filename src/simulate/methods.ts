import { SkipScanner } from '../skip/skip-scanner';
import { DenseTable } from '../sources/dense/dense-table';
import { lazyBytes } from '../sources/lazy/lazy-random-source';
import { LARGEST_SMALL } from '../sources/lazy/small-lazy-table';
import { checkChoice } from '../support/arguments';
import { checkMemory } from '../support/memory';

/** How random instances are made. All three have exactly the same distribution. */
export type Method = 'dense' | 'lazy' | 'skip';

export const METHODS: readonly Method[] = ['dense', 'lazy', 'skip'];

/** The limits of `auto` are where the measured times cross: see "Choosing a method" in docs/performance.md. */
export function chooseMethod(n: number, method: unknown = 'auto'): Method {
  const chosen = checkChoice('method', method, ['auto', ...METHODS]);
  if (chosen !== 'auto') return chosen;
  if (n <= 20) return 'dense';
  return n <= LARGEST_SMALL ? 'lazy' : 'skip';
}

export function bytesFor(n: number, method: Method): number {
  return { dense: DenseTable.bytes, lazy: lazyBytes, skip: SkipScanner.bytes }[method](n);
}

export function checkMethodMemory(n: number, method: Method, maxBytes: number | undefined): void {
  const advice = method === 'skip' ? 'use a smaller n' : "use method 'skip'";
  checkMemory(`Method '${method}' at n = ${n}`, bytesFor(n, method), maxBytes, advice);
}

/**
 * Roughly the nanoseconds that one sample takes. Work is cut up and shared out by this and never by a clock,
 * so that every machine cuts it alike and no sample's own running time decides whether it counts.
 */
export function nominalCost(n: number, method: Method): number {
  const root = Math.ceil(Math.sqrt(n));
  const bits = 32 - Math.clz32(n);
  const cost = {
    dense: n * (5 * n + 45),
    lazy: n * ((n <= LARGEST_SMALL ? 20 : 100) * root + 50),
    skip: n * (400 + (bits * bits * bits) / 3),
  };
  return 200 + cost[method];
}
