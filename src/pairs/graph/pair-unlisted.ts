import { NOBODY } from '../../irving/scanner';
import { roughlyBelow, shuffle } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { everyoneIn, type Graph } from './graph';

/**
 * Under `unlisted: 'last'`, pairs the unmatched at random until no two of them could share. Those in `first` are
 * paired first, and only those in `among` take part. The given matching is not changed.
 */
export function pairUnlisted(
  graph: Graph,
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
