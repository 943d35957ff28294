import { type Solution, solutionOf, strictOutcome } from '../pairs/solution';
import { generatorFor, type RandomOptions } from '../random/streams';
import { emptyStats, type Hooks, hooksOnIndices } from '../sources/instrumentation';
import { runIrving } from '../sources/run-irving';
import { SkipScanner } from './skip-scanner';

/** Options of {@link solveRandomInstance}. */
export interface RandomInstanceOptions extends RandomOptions {
  /** Callbacks that watch the solver work. No table is read, so `onGetData` and `onTableRead` never fire. */
  hooks?: Hooks;
}

/**
 * Solves a uniform random instance of `n` people without making its table, in O(n log n) time and memory.
 * The result has exactly the distribution of `solveRoommates(randomDenseSource(n))`; its call and read counts
 * are 0. A seed fixes the result within one release only.
 */
export function solveRandomInstance(n: number, options: RandomInstanceOptions = {}): Solution<number> {
  const random = generatorFor(n, options);
  const name = (index: number) => index;
  const stats = emptyStats();
  const hooks = hooksOnIndices(options.hooks, name);
  const scanner = new SkipScanner(n, random, options.maxBytes);
  let successor = runIrving(scanner, hooks, stats);
  if (scanner.restartAfterRunOut()) successor = runIrving(scanner, hooks, stats);
  return solutionOf(strictOutcome(successor), name, stats, []);
}
