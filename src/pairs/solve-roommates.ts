import {
  checkSourceOptions,
  hasListOptions,
  type Instance,
  readInstance,
  readScoreInstance,
} from '../preferences/instance';
import { isDenseEnough } from '../preferences/lists';
import { isScored } from '../preferences/score-function';
import type { ListsByName, NameOf, PersonOf, PreferenceInput, PreferenceOptions } from '../preferences/types';
import { checkedTable } from '../sources/checked-table';
import { DenseTable } from '../sources/dense/dense-table';
import { indexListTable } from '../sources/dense/index-list-table';
import { emptyStats, type Hooks, hooksOnIndices, type Stats } from '../sources/instrumentation';
import { ListTable } from '../sources/list-table';
import type { PreferenceTable } from '../sources/preference-table';
import { runOnTable } from '../sources/run-irving';
import { isSource, type PreferenceSource } from '../sources/source';
import type { MemoryOptions } from '../support/memory';
import { graphsOf } from './graph/group-graphs';
import type { ScoredSource } from './scores/score-source';
import { type IndexSolution, type Solution, solutionOf, solveEachGroup, strictSolution } from './solution';
import { solveGraph, TieBudget } from './ties/search-ties';

/** Options of {@link solveRoommates}. A source other than a `scoreSource` takes only `hooks` and `maxBytes`. */
export interface SolveOptions<P> extends PreferenceOptions<P>, MemoryOptions {
  /** Callbacks that watch the solver work. */
  hooks?: Hooks<P>;
}

const OWN_KEYS = ['hooks', 'maxBytes'];

/**
 * Pairs people so that no two would both rather have each other, or proves that it cannot be done.
 *
 * Lists may be incomplete, tied and not returned, and the number of people may be odd. Strict lists take time
 * in proportion to their total length at worst (Irving 1985, Tan 1991). Ties are under weak stability, and
 * may end `'undecided'`.
 *
 * @example
 * ```ts
 * import { solveRoommates } from 'stable-roommates';
 *
 * const result = solveRoommates({ a: ['b', 'c'], b: ['a'], c: ['a', 'b'] });
 * if (result.status === 'stable') console.log(result.pairs, result.unmatched);
 * // => [ [ 'a', 'b' ] ] [ 'c' ]
 * ```
 */
export function solveRoommates<Key extends PropertyKey, Input>(
  input: Input & ListsByName<Key>,
  options?: SolveOptions<NoInfer<NameOf<Key>>>,
): Solution<NameOf<Key> & PersonOf<Input>>;
/** The same, for a `Map`, index lists or a source. */
export function solveRoommates<Input extends PreferenceInput | PreferenceSource>(
  input: Input,
  options?: SolveOptions<PersonOf<Input>>,
): Solution<PersonOf<Input>>;
export function solveRoommates<P>(input: unknown, options: SolveOptions<P> = {}): Solution<P> {
  const stats = emptyStats();
  const table = tableOf(input, options);
  if (table) {
    const name = (index: number) => index as P;
    const successor = runOnTable(table, hooksOnIndices(options.hooks, name), stats);
    const warnings = table.warnings.map((warning) => ({ ...warning }));
    return solutionOf(strictSolution(successor), name, stats, warnings);
  }

  const instance = isScored(input)
    ? readScoreInstance<P>(input.scores, options, OWN_KEYS)
    : readInstance<P>(input, options, OWN_KEYS);
  const name = (index: number) => instance.roster.people[index];
  const hooks = hooksOnIndices(options.hooks, name);
  const solution =
    'scores' in instance
      ? (input as ScoredSource).solve(instance, options.maxBytes, hooks, stats)
      : solveInstance(instance, hooks, stats);
  if (solution.status === 'undecided') {
    const message =
      'The ties leave it open whether a stable matching exists. optimizeRoommates decides it exactly.';
    instance.warnings.push({ code: 'UNDECIDED', message });
  }
  return solutionOf(solution, name, stats, instance.warnings);
}

/** The input as a table, if Irving's algorithm can read it as it is. */
function tableOf(
  input: unknown,
  options: PreferenceOptions<unknown> & MemoryOptions,
): PreferenceTable | undefined {
  if (isSource(input) && !isScored(input)) {
    checkSourceOptions(options, OWN_KEYS);
    return checkedTable(input, options.maxBytes);
  }
  return hasListOptions(options, OWN_KEYS) ? undefined : indexListTable(input);
}

function solveInstance(instance: Instance<unknown>, hooks: Hooks, stats: Stats): IndexSolution {
  const { lists } = instance;
  if (!lists.tied && !instance.unlistedLast && instance.constraints.isEmpty) {
    const dense = isDenseEnough(lists.size, lists.start[lists.size]);
    return strictSolution(runOnTable(dense ? DenseTable.of(lists) : new ListTable(lists), hooks, stats));
  }
  const budget = new TieBudget();
  return solveEachGroup(instance, graphsOf(instance), hooks, (graph, groupHooks) =>
    solveGraph(graph, instance.seed, budget, groupHooks, stats),
  );
}
