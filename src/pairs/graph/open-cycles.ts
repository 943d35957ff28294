import { partnersOf } from '../../irving/partition';
import { roughlyBelow } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { type Graph, tierOf } from './graph';
import { pairUnlisted } from './pair-unlisted';

/**
 * Makes a matching of a stable partition, by dropping one member of each odd cycle and pairing the others along
 * it. Those others are at least as well off as in the partition, so each blocking pair has a dropped person in it.
 *
 * A member who does not list their predecessor loses nothing by taking anyone else, and is the one to
 * drop. Without one, `choose` gives the index in the cycle.
 */
export function openCycles(
  graph: Graph,
  successor: Int32Array,
  oddCycles: number[][],
  random: RandomGenerator,
  choose = (cycle: number[]) => roughlyBelow(random, cycle.length),
): { partner: Int32Array; dropped: number[] } {
  const dropped: number[] = [];
  const opened = partnersOf(successor, oddCycles, (cycle) => {
    const indifferent = cycle.findIndex(
      (person, at) => tierOf(graph, person, cycle.at(at - 1) as number) === graph.lastTier[person],
    );
    const at = indifferent >= 0 ? indifferent : choose(cycle);
    dropped.push(cycle[at]);
    return at;
  });
  return { partner: pairUnlisted(graph, opened, random, dropped), dropped };
}
