import type { Graph } from '../preferences/graph';
import { tieBreaker } from '../random/tie-breaker';
import type { Hooks, Stats } from '../sources/instrumentation';
import { tableOfGraph } from '../sources/list-table';
import { runOnTable } from '../sources/run-irving';
import { pairUnlisted } from './pair-unlisted';
import { type Outcome, strictOutcome } from './solution';
import { searchTies } from './ties/search-ties';

/** Solves one group: strict lists by one run of Irving's algorithm, and ties by a search of bounded effort. */
export function solveGraph(graph: Graph, seed: string, hooks?: Hooks, stats?: Stats): Outcome {
  const random = tieBreaker(seed);
  const { status, successor } = graph.hasTies
    ? searchTies(graph, random, hooks, stats)
    : strictOutcome(runOnTable(tableOfGraph(graph), hooks, stats));
  return { status, successor: pairUnlisted(graph, successor, random) };
}
