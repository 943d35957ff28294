import { NOBODY } from '../irving/scanner';
import { freePeopleOf, type Graph } from '../preferences/graph';
import { shuffle } from '../random/draw';
import type { RandomGenerator } from '../random/streams';

/**
 * Under `unlisted: 'last'`, pairs those of `among` who are alone until no two of them could share. Those in
 * `urgent` are served first. The matching that is given stays as it is.
 */
export function pairUnlisted(
  graph: Graph,
  matching: Int32Array,
  random: RandomGenerator,
  { urgent = [], among }: { urgent?: number[]; among?: number[] } = {},
): Int32Array {
  if (!graph.unlistedLast) return matching;
  const partner = matching.slice();
  const alone = (among ?? freePeopleOf(graph)).filter((person) => partner[person] === NOBODY);
  shuffle(random, alone, 0, alone.length);
  // Those who wait are all kept apart from each other, so there are few.
  const waiting: number[] = [];
  for (const person of new Set([...urgent, ...alone])) {
    const at = waiting.findIndex((other) => graph.constraints.allows(person, other));
    if (at < 0) waiting.push(person);
    else {
      partner[person] = waiting.splice(at, 1)[0];
      partner[partner[person]] = person;
    }
  }
  return partner;
}
