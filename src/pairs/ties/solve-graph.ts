import { tieBreaker } from '../../random/tie-breaker';
import type { Hooks, Stats } from '../../sources/instrumentation';
import type { Graph } from '../graph/graph';
import { pairUnlisted } from '../graph/pair-unlisted';
import type { Outcome } from '../solution';
import { searchTies } from './search-ties';

/** Solves one group. Strict lists have only one tie-breaking, and are decided by the first try of the search. */
export function solveGraph(graph: Graph, seed: string, hooks?: Hooks, stats?: Stats): Outcome {
  const random = tieBreaker(seed);
  const { status, successor } = searchTies(graph, random, hooks, stats);
  return { status, successor: pairUnlisted(graph, successor, random) };
}
