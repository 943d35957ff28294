import { cyclesOf } from '../../irving/partition';
import { type Graph, otherPrefers, partnerTiersOf } from '../../preferences/graph';
import type { RandomGenerator } from '../../random/streams';
import { emptyStats, type Hooks } from '../../sources/instrumentation';
import { runOnTable } from '../../sources/run-irving';
import { openCycles } from '../open-cycles';
import { randomIndex } from '../random-choice';
import { searchSmallInstance } from '../small-search';
import type { Outcome } from '../solution';
import { hasForcedOddCycle } from './forced-cycles';
import { breakTies } from './tie-breaking';

/** The work after which the search gives up. A read of the table counts 1, and each person 20 in each try. */
const EFFORT = 25_000_000;
const FEWEST_TRIES = 12;
/** How many people have their ties shuffled for each cycle that fails, so that the search does not go in circles. */
const WALK = 5;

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
  const { size, start, other, tier } = graph;
  const ties = breakTies(graph, random);
  /** Those who prefer `person` to their partner, among the people whom `person` ranks above the tier `worst`. */
  const admirers = (person: number, partnerTiers: Int32Array, worst = Infinity) => {
    const found: number[] = [];
    for (let edge = start[person]; edge < start[person + 1] && tier[edge] < worst; edge++)
      if (otherPrefers(graph, edge, partnerTiers)) found.push(other[edge]);
    return found;
  };

  const readsAllowed = stats.getDataCalls + EFFORT;
  let best: Int32Array | undefined;
  let fewestBlocked = Infinity;
  for (let tries = 1; ; tries++) {
    const successor = runOnTable(ties.table, hooks, stats);
    const oddCycles = cyclesOf(successor, 3);
    const successorTiers = partnerTiersOf(graph, successor);
    const { partner, dropped } = openCycles(graph, successor, oddCycles, random, (cycle) => {
      // Drop the member whom the fewest would miss.
      const counts = cycle.map((member) => admirers(member, successorTiers).length);
      return counts.indexOf(counts.reduce((least, count) => Math.min(least, count)));
    });

    const partnerTiers = partnerTiersOf(graph, partner);
    let blocked = 0;
    for (let person of dropped) {
      const blockers = admirers(person, partnerTiers, partnerTiers[person]);
      if (blockers.length === 0) continue;
      blocked++;
      ties.move(person, 1);
      for (const blocker of blockers) ties.move(blocker, -1);
      for (let step = 0; step < WALK; step++) {
        person = other[start[person] + randomIndex(random, start[person + 1] - start[person])];
        ties.shuffle(person);
      }
    }
    if (blocked === 0) return { status: 'stable', successor: partner };

    if (!best) {
      // After the first failure, try the two ways to a proof.
      const isForced = hasForcedOddCycle(graph, successor, oddCycles);
      const small = isForced ? { complete: true } : searchSmallInstance(graph, 1, Infinity);
      if (small.best) return { status: 'stable', successor: small.best };
      if (small.complete) return { status: 'unsolvable', successor };
    }
    if (!best || blocked < fewestBlocked) [best, fewestBlocked] = [successor, blocked];
    // Short lists have few ways to break their ties, so they get no more tries than they have entries.
    const isSpent = stats.getDataCalls + 20 * size * tries > readsAllowed || tries > 200 + other.length;
    if (isSpent && tries >= FEWEST_TRIES) return { status: 'undecided', successor: best };
  }
}
