import { checkInteger, checkKeys } from '../../support/arguments';
import type { SamplingOptions } from './options';
import type { Estimate } from './results/estimate';
import { simulate } from './simulate';

/** Options of {@link estimateSolvability}. */
export interface EstimateOptions extends SamplingOptions {
  /** The number of people. When it is odd, a stable matching leaves one alone. */
  n: number;
  /** How many instances to solve. */
  samples: number;
}

/**
 * Measures the probability that a random instance of `n` people has a stable matching, on every core.
 *
 * @example
 * ```ts
 * import { estimateSolvability } from 'stable-roommates/simulate';
 *
 * const { p, inOddCycles } = await estimateSolvability({ n: 20, samples: 1000, seed: 1, partition: true });
 * console.log(p, inOddCycles?.mean);
 * // => 0.85 0.974
 * ```
 */
export async function estimateSolvability(options: EstimateOptions): Promise<Estimate> {
  checkKeys('options', options, ['n', 'samples']);
  const { n, samples, ...rest } = options;
  const [estimate] = await simulate({ ...rest, sizes: [n], samples: checkInteger('samples', samples, 1) });
  return estimate;
}
