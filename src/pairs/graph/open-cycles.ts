import { partnersOf } from '../../irving/partition';
import { NOBODY } from '../../irving/scanner';
import { roughlyBelow, shuffle } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { everyoneIn, type Graph, tierOf } from './graph';

/**
 * Makes a matching of a stable partition, by dropping one member of each odd cycle and pairing the others along
 * it. Those others are at least as well off as in the partition, so each blocking pair has a dropped person in it.
 * Each dropped person then takes the best who is unmatched, if there is one.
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
  const { start, other } = graph;
  for (const person of dropped) {
    for (let edge = start[person]; edge < start[person + 1] && opened[person] === NOBODY; edge++) {
      if (opened[other[edge]] !== NOBODY) continue;
      opened[person] = other[edge];
      opened[other[edge]] = person;
    }
  }
  const stillUnmatched = dropped.filter((person) => opened[person] === NOBODY);
  return { partner: pairUnlisted(graph, opened, random, stillUnmatched), dropped };
}

/**
 * Under `unlisted: 'last'`, pairs the unmatched at random until no two of them could share. Those in `first` are
 * paired first, and only those in `among` take part. The given matching is not changed.
 */
export function pairUnlisted(
  graph: Pick<Graph, 'people' | 'unlistedLast' | 'areApart'>,
  matching: Int32Array,
  random: RandomGenerator,
  first: number[] = [],
  among?: number[],
): Int32Array {
  if (!graph.unlistedLast) return matching;
  const partner = matching.slice();
  const unmatched = (among ?? everyoneIn(graph)).filter((person) => partner[person] === NOBODY);
  shuffle(random, unmatched, 0, unmatched.length, roughlyBelow);
  // Those who wait are all kept apart from each other, so there are few.
  const waiting: number[] = [];
  for (const person of new Set([...first, ...unmatched])) {
    const at = waiting.findIndex((other) => !graph.areApart(person, other));
    if (at < 0) waiting.push(person);
    else {
      const [other] = waiting.splice(at, 1);
      partner[person] = other;
      partner[other] = person;
    }
  }
  return partner;
}
