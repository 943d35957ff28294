import { cyclesOf, partnersOf } from '../../irving/partition';
import { blockingEdges, freePeopleOf, type Graph, partnerTiersOf, tierOf } from '../../preferences/graph';
import { below } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { tieBreaker } from '../../random/tie-breaker';
import type { Hooks, Stats } from '../../sources/instrumentation';
import { tableOfGraph } from '../../sources/list-table';
import { runOnTable } from '../../sources/run-irving';
import { pairUnlisted } from '../pair-unlisted';
import { searchSmallInstance } from '../small-search';
import { type Outcome, strictOutcome } from '../solution';
import { hasForcedOddCycle } from './forced-cycles';
import { TieBreaking } from './tie-breaking';

/** Tie-breakings are tried until about this many people and edges have been handled, within the limits below. */
const EFFORT = 20_000_000;
const FEWEST_TRIES = 12;
const MOST_TRIES = 200;

/** Solves preferences with ties or options. With ties that is NP-complete, so the effort is bounded. */
export function solveGraph(graph: Graph, seed: string, hooks?: Hooks, stats?: Stats): Outcome {
  const random = tieBreaker(seed);
  const withUnlistedPairs = (successor: Int32Array) => pairUnlisted(graph, successor, random);
  if (!graph.hasTies) return strictOutcome(withUnlistedPairs(runOnTable(tableOfGraph(graph), hooks, stats)));

  const ties = new TieBreaking(graph);
  const freePeople = freePeopleOf(graph);
  const tries = Math.max(FEWEST_TRIES, Math.min(MOST_TRIES, EFFORT / (4 * graph.size + graph.other.length)));
  let best: { successor: Int32Array; blockedCycles: number[][] } | undefined;
  // A hill climb: shuffle the ties near the odd cycles, or now and then all, and keep what is no worse.
  for (let attempt = 0; attempt < tries; attempt++) {
    const undo = ties.shuffle(
      best && attempt % 4 !== 0 ? around(graph, best.blockedCycles, random) : freePeople,
      random,
    );
    const successor = runOnTable(ties.table, hooks, stats);
    const oddCycles = cyclesOf(successor, 3);
    const { partner, blockedCycles } = openCycles(graph, successor, oddCycles, random);
    if (blockedCycles.length === 0) return { status: 'stable', successor: partner };
    if (best && blockedCycles.length > best.blockedCycles.length) {
      undo();
      continue;
    }
    best = { successor, blockedCycles };
    if (attempt > 0) continue;

    const forced = hasForcedOddCycle(graph, successor, oddCycles);
    const small = forced ? { complete: true } : searchSmallInstance(graph, 1, Infinity);
    if (small.best) return { status: 'stable', successor: small.best };
    if (small.complete) return { status: 'unsolvable', successor: withUnlistedPairs(successor) };
  }
  return { status: 'undecided', successor: withUnlistedPairs(best?.successor ?? new Int32Array()) };
}

/**
 * Makes a matching of a stable partition, and gives the cycles that still cause a blocking pair. With ties an
 * odd cycle may be harmless: a member who does not list their predecessor loses nothing by taking anyone else.
 */
export function openCycles(
  graph: Graph,
  successor: Int32Array,
  oddCycles: number[][],
  random: RandomGenerator,
) {
  const dropped: number[] = [];
  const opened = partnersOf(successor, oddCycles, (cycle) => {
    const indifferent = cycle.findIndex(
      (person, at) => tierOf(graph, person, cycle.at(at - 1) as number) === graph.lastTier[person],
    );
    const at = indifferent >= 0 ? indifferent : below(random, cycle.length);
    dropped.push(cycle[at]);
    return at;
  });
  const partner = pairUnlisted(graph, opened, random, { urgent: dropped });
  // Everyone else is at least as well off as in the partition, so each blocking pair has a dropped person in it.
  const blocking = oddCycles.length > 0 ? blockingEdges(graph, partnerTiersOf(graph, partner)) : [];
  const blockers = new Set(blocking.flatMap((edge) => [graph.other[edge], graph.other[graph.twin[edge]]]));
  return { partner, blockedCycles: oddCycles.filter((_, at) => blockers.has(dropped[at])) };
}

/** The members of these cycles, and a random half of the people on their lists. */
function around({ start, other }: Graph, cycles: number[][], random: RandomGenerator): number[] {
  const people = new Set<number>();
  for (const member of cycles.flat()) {
    people.add(member);
    for (let edge = start[member]; edge < start[member + 1]; edge++)
      if (below(random, 2)) people.add(other[edge]);
  }
  return [...people];
}
