import { modelBytes } from '../../../random/models/draw-lists';
import type { CheckedModel } from '../../../random/models/model';
import { denseBytes } from '../../../sources/dense/dense-table';
import { KeyedTable } from '../../../sources/keyed/keyed-table';
import { lazyBytes } from '../../../sources/lazy/lazy-random-source';
import { MAX_SMALL_SIZE } from '../../../sources/lazy/small-lazy-table';
import { checkChoice, invalidOption } from '../../../support/arguments';
import { checkMemory } from '../../../support/memory';
import { message, option } from '../../../support/message';
import { horizonFor, NO_HORIZON } from '../../skip/horizon';
import { SkipScanner } from '../../skip/skip-scanner';

/**
 * How random instances are made. `'dense'`, `'lazy'` and `'skip'` draw them at random, and `'keyed'` computes them from
 * a random key, in the least memory. No test tells their distributions apart. Non-uniform models need `'dense'`.
 */
export type Method = 'dense' | 'lazy' | 'skip' | 'keyed';

export const METHODS: readonly Method[] = ['dense', 'lazy', 'skip', 'keyed'];

/** What identifies a series. Samples of different series are independent. */
export interface SeriesIdentity {
  stream: number;
  seed: string;
  method: Method;
  /** Absent for the uniform model. */
  model?: CheckedModel;
  n: number;
}

const MAX_DENSE_SIZE = 20;

/**
 * The limits of `auto` are where the measured times cross: see "Choosing a method" in docs/performance.md. The keyed
 * method is never the fastest. If a limit moves, `planSeries` must still find the runs begun under the old one.
 */
export function chooseMethod(n: number, model: CheckedModel | undefined, method: unknown = 'auto'): Method {
  const chosen = checkChoice('method', method, ['auto', ...METHODS]);
  if (model) {
    if (chosen === 'auto' || chosen === 'dense') return 'dense';
    throw invalidOption('method', `'auto' or 'dense' for the model '${model.name}'`, chosen);
  }
  if (chosen !== 'auto') return chosen;
  if (n <= MAX_DENSE_SIZE) return 'dense';
  return n <= MAX_SMALL_SIZE ? 'lazy' : 'skip';
}

export function horizonOf({ n, stream }: SeriesIdentity): number {
  return stream === 1 ? NO_HORIZON : horizonFor(n);
}

/** The memory of one thread. */
export function bytesFor(series: SeriesIdentity): number {
  const { n, method, model } = series;
  switch (method) {
    case 'dense':
      return denseBytes(n) + (model ? modelBytes(model, n, n) : 0);
    case 'lazy':
      return lazyBytes(n);
    case 'skip':
      return SkipScanner.bytes(n, horizonOf(series));
    case 'keyed':
      return KeyedTable.bytes(n);
  }
}

export function checkMethodMemory(series: SeriesIdentity, maxBytes: number | undefined): void {
  const { n, method, model } = series;
  const canSkip = !model && (method === 'dense' || method === 'lazy');
  checkMemory(
    `${model ? `The model '${model.name}'` : `Method '${method}'`} at n = ${n}`,
    bytesFor(series),
    maxBytes,
    canSkip ? message`use ${option('method')} 'skip'` : 'use a smaller n',
  );
}

/**
 * Roughly the nanoseconds that one sample takes. Work is divided by this estimate and never by a clock, so that every
 * machine makes the same chunks and no sample's running time decides whether it counts. Do not update these figures
 * when a method gets faster: shards from different releases would no longer fit together.
 */
export function nominalCost({ n, method, model }: SeriesIdentity): number {
  if (model) {
    const perEntry = 60 + ('dimensions' in model ? 2 * model.dimensions : 0);
    return 5000 + n * (perEntry * n + 200);
  }
  const root = Math.ceil(Math.sqrt(n));
  const bits = 32 - Math.clz32(n);
  const cost = {
    dense: n * (5 * n + 45),
    lazy: n * ((n <= MAX_SMALL_SIZE ? 20 : 100) * root + 50),
    keyed: 40_000 + n * (1200 + 9 * root),
    skip: n * (400 + (bits * bits * bits) / 3),
  };
  return 200 + cost[method];
}
