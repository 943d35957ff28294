import { tieBreaker } from '../../random/tie-breaker';
import { runOnTable } from '../../sources/run-irving';
import { fewBlockingPairs } from '../fewest-blocking/fewest-blocking';
import { enumerateStable, matchesAllWithEdges, phase1Graph } from '../graph/enumerate-stable';
import { type Graph, hasTies } from '../graph/graph';
import { tableOfGraph } from '../graph/graph-table';
import { pairUnlisted } from '../graph/pair-unlisted';
import { subgraph } from '../graph/subgraph';
import { type Outcome, strictOutcome } from '../solution';
import { solveGraph } from '../ties/solve-graph';
import type { MatchingSearch } from './search';

/** Enumeration gives way to HiGHS after handling this many people and edges, or this many runs. */
const ENUMERATION_EFFORT = 100_000_000;
const MAX_RUNS = 5000;
/** The tie search gets a round for so many edges, up to a limit for all groups. */
const EDGES_PER_ROUND = 4000;
const MAX_ROUNDS = 12;

/**
 * Tries what is quicker than an integer program. Returns whether that settled the question. `share` is this
 * group's part of the effort.
 */
export function tryShortcuts(search: MatchingSearch, share: number): boolean {
  const { graph, objective, seed } = search;
  if (objective === 'fewest-blocking-pairs') {
    const { best, least } = fewBlockingPairs(graph, seed, share);
    search.offer(best.partner);
    search.least = least;
    return best.blocking === least;
  }

  const { status, successor } = searchForStable(search, share);
  if (status !== 'stable') return status === 'unsolvable';
  search.offer(successor);
  if (objective === 'stable') return true;
  // With strict lists, every stable matching pairs the same people.
  if (objective === 'most-pairs') return !hasTies(graph) || (search.best?.score[0] ?? Infinity) <= 1;
  if (hasTies(graph)) return false;
  return (objective === 'minimum-regret' ? bisectRegret : compareAll)(search, phase1Graph(graph));
}

/** Repeats the tie search with new seeds: on long lists, a round costs far less than an integer program. */
function searchForStable(search: MatchingSearch, share: number): Outcome {
  const { graph, seed } = search;
  const rounds = Math.min(share * MAX_ROUNDS, graph.other.length / EDGES_PER_ROUND);
  let outcome = solveGraph(graph, seed);
  for (let round = 1; outcome.status === 'undecided' && round < rounds && search.secondsLeft > 0; round++) {
    outcome = solveGraph(graph, `${seed} ${round}`);
  }
  return outcome;
}

function offerWithUnlistedPairs(search: MatchingSearch, partner: Int32Array): void {
  search.offer(pairUnlisted(search.graph, partner, tieBreaker(search.seed)));
}

/** A stable matching has regret r or less exactly when the lists cut at r have one that pairs the same people. */
function bisectRegret(search: MatchingSearch, reduced: Graph): boolean {
  const { tier } = reduced;
  for (let low = 1, high = search.best?.score[0] ?? 0; low < high; ) {
    if (search.secondsLeft <= 0) return false;
    const regret = (low + high) >>> 1;
    const cut = subgraph(reduced, (_, edge) => tier[edge] < regret);
    const { status, successor } = strictOutcome(runOnTable(tableOfGraph(cut)));
    if (status === 'stable' && matchesAllWithEdges(reduced, successor)) {
      offerWithUnlistedPairs(search, successor);
      high = regret;
    } else low = regret + 1;
  }
  return true;
}

/** Random and real lists have few stable matchings, so looking at all of them is usually the quickest way. */
function compareAll(search: MatchingSearch, reduced: Graph): boolean {
  let runs = Math.min(MAX_RUNS, ENUMERATION_EFFORT / (10 * reduced.size + reduced.other.length));
  for (const partner of enumerateStable(reduced)) {
    if (partner) offerWithUnlistedPairs(search, partner);
    if (--runs < 0 || search.secondsLeft <= 0) return false;
  }
  return true;
}
