import { cyclesOf } from '../../irving/partition';
import { tieBreaker } from '../../random/tie-breaker';
import { type Graph, hasTies } from '../graph/graph';
import { openCycles } from '../graph/open-cycles';
import { searchSmallInstance } from '../graph/small-search';
import { solveGraph } from '../ties/solve-graph';
import { augment } from './augment';
import { EditableMatching } from './editable-matching';
import { grantOneSidedWishes, reduceBlockingPairs } from './local-search';
import { matchingsByStriking } from './strike-edges';

/** Edges that each of the two searches may look at: so many for each edge of the graph, up to a limit for all groups. */
const EFFORT_PER_EDGE = 20_000;
const MAX_EFFORT = 15_000_000;

/**
 * A largest matching with as few blocking pairs as a bounded search finds. `least` is a proved lower bound.
 * `share` is this group's part of the effort, from 0 to 1.
 */
export function fewBlockingPairs(
  graph: Graph,
  seed: string,
  share: number,
): { best: EditableMatching; least: number } {
  const random = tieBreaker(`search ${seed}`);
  const enlarged = (partner: Int32Array) => {
    augment(graph, partner);
    return new EditableMatching(graph, partner);
  };
  const { status, successor } = solveGraph(graph, seed);
  const oddCycles = cyclesOf(successor, 3);
  let best = enlarged(openCycles(graph, successor, oddCycles, random).partner);

  let least = status === 'unsolvable' ? 1 : 0;
  if (!hasTies(graph)) {
    // Strict lists: all stable matchings are of one size, so if it had to grow, none is large enough. And
    // sending away one of each blocking pair, with their partner, leaves a stable matching; that takes one
    // person for each odd cycle (Tan 1990).
    least = Math.max(Math.min(1, best.blocking), Math.ceil(oddCycles.length / 2));
  }

  if (best.blocking > least) {
    const small = searchSmallInstance(graph, best.blocking, graph.size - best.matched);
    if (small.best) best = new EditableMatching(graph, small.best);
    if (small.complete) least = best.blocking;
  }
  const effort = Math.min(share * MAX_EFFORT, EFFORT_PER_EDGE * graph.other.length);
  if (best.blocking > least && oddCycles.length > 0) {
    for (const partner of matchingsByStriking(graph, () => best.blocking, effort / 3, random)) {
      const candidate = enlarged(partner);
      if (candidate.blocking < best.blocking) best = candidate;
      if (best.blocking === least) break;
    }
  }
  reduceBlockingPairs(best, least, effort, random);
  if (graph.unlistedLast) grantOneSidedWishes(best);
  return { best, least };
}
