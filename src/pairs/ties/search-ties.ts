import { cyclesOf } from '../../irving/partition';
import { roughlyBelow } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { emptyStats, type Hooks } from '../../sources/instrumentation';
import { runOnTable } from '../../sources/run-irving';
import { type Graph, otherPrefers, partnerTiersOf } from '../graph/graph';
import { openCycles } from '../graph/open-cycles';
import { searchSmallInstance } from '../graph/small-search';
import type { Outcome } from '../solution';
import { hasForcedOddCycle } from './forced-cycles';
import { BACK, breakTies, FRONT } from './tie-breaking';

/** The work after which the search gives up. In each try a read of the table counts 1, and a person 20. */
const EFFORT = 20_000_000;
const MIN_TRIES = 12;
/** A try with more blocking pairs than the one before is undone, except for one in so many. */
const KEEP_WORSE = 16;
/** So many people near each dropped person have their ties shuffled, so that the search does not go in circles. */
const WALK = 10;

/** A tie-breaking that failed. */
interface Failure {
  successor: Int32Array;
  dropped: number[];
  /** For each dropped person, the people who block with them. */
  blockers: number[][];
  blocking: number;
  /** Puts the ties back as they were in this try. */
  restore(): void;
}

/**
 * Looks for a weakly stable matching of tied lists. That is NP-complete, so the effort is bounded.
 *
 * Each try breaks the ties, runs Irving's algorithm, and drops one member of each odd cycle. If someone then
 * blocks with a dropped person, the next try learns from it: they go to the front of everyone's ties, to get a
 * better partner, and the dropped person goes to the back.
 */
export function searchTies(
  graph: Graph,
  random: RandomGenerator,
  hooks?: Hooks,
  stats = emptyStats(),
): Outcome {
  const { size, start, other } = graph;
  const ties = breakTies(graph, random);
  const readsAllowed = stats.getDataCalls + EFFORT;
  let kept: Failure | undefined;
  for (let tries = 1; ; tries++) {
    const successor = runOnTable(ties.table, hooks, stats);
    const oddCycles = cyclesOf(successor, 3);
    const successorTiers = partnerTiersOf(graph, successor);
    const { partner, dropped } = openCycles(graph, successor, oddCycles, random, (cycle) => {
      // Drop the member whom the fewest would miss.
      const counts = cycle.map((member) => admirersOf(graph, member, successorTiers, Infinity).length);
      return counts.indexOf(counts.reduce((least, count) => Math.min(least, count)));
    });
    const partnerTiers = partnerTiersOf(graph, partner);
    const blockers = dropped.map((person) => admirersOf(graph, person, partnerTiers, partnerTiers[person]));
    const blocking = blockers.flat().length;
    if (blocking === 0) return { status: 'stable', successor: partner };

    // After the first failure, try the two ways to a proof.
    if (!kept) {
      if (hasForcedOddCycle(graph, successor, oddCycles)) return { status: 'unsolvable', successor };
      const { best, complete } = searchSmallInstance(graph, 1, Infinity);
      if (best) return { status: 'stable', successor: best };
      if (complete) return { status: 'unsolvable', successor };
    }

    if (kept && blocking > kept.blocking && tries % KEEP_WORSE > 0) kept.restore();
    else kept = { successor, dropped, blockers, blocking, restore: ties.save() };

    // Short lists have few ways to break their ties, so they get hardly more tries than they have entries.
    const isSpent = stats.getDataCalls + 20 * size * tries > readsAllowed || tries > 200 + other.length;
    if (isSpent && tries >= MIN_TRIES) return { status: 'undecided', successor: kept.successor };

    for (const [at, person] of kept.dropped.entries()) {
      if (kept.blockers[at].length === 0) continue;
      ties.move(person, BACK);
      for (const blocker of kept.blockers[at]) ties.move(blocker, FRONT);
      for (let step = 0, near = person; step < WALK; step++) {
        near = other[start[near] + roughlyBelow(random, start[near + 1] - start[near])];
        ties.shuffleTies(near);
      }
    }
  }
}

/** Those who prefer `person` to their partner, among the people whom `person` has in a better tier than `limit`. */
function admirersOf(graph: Graph, person: number, partnerTiers: Int32Array, limit: number): number[] {
  const { start, other, tier } = graph;
  const admirers: number[] = [];
  for (let edge = start[person]; edge < start[person + 1] && tier[edge] < limit; edge++) {
    if (otherPrefers(graph, edge, partnerTiers)) admirers.push(other[edge]);
  }
  return admirers;
}
