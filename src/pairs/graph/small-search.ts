import { NOBODY } from '../../irving/scanner';
import { everyoneIn, type Graph, tierOf, UNMATCHED } from './graph';

/** The size of the largest group that is searched whole. */
export const SMALL_GROUP = 16;
const MAX_SMALL_SEARCH_STEPS = 300_000;

/**
 * Branch and bound over the matchings of a small group. It finds the one with the fewest blocking pairs among
 * those that have fewer than `below` and leave at most `mostUnmatched` people unmatched. People who have a partner
 * in `fixed` keep them, and must not block with each other.
 * `complete` says that the search ran to its end, so that what it found, or did not, is a proof.
 */
export function searchSmallInstance(
  graph: Graph,
  below: number,
  mostUnmatched: number,
  fixed?: Int32Array,
): { best?: Int32Array; complete: boolean } {
  const { size } = graph;
  if (size > SMALL_GROUP) return { complete: false };
  const everyone = everyoneIn(graph);
  const tier = everyone.map((person) =>
    everyone.map((other) => (other === person ? UNMATCHED : tierOf(graph, person, other))),
  );
  /** Someone unmatched is their own partner, and NOBODY is undecided. */
  const partner = fixed?.slice() ?? new Int32Array(size).fill(NOBODY);
  let best: Int32Array | undefined;
  let bound = below;
  let steps = 0;

  /** Gives a person their partner, and counts the blocking pairs that this settles. */
  const place = (person: number, chosen: number) => {
    let count = 0;
    for (let other = 0; other < size; other++) {
      if (partner[other] === NOBODY || tier[person][other] >= tier[person][chosen]) continue;
      if (tier[other][person] < tier[other][partner[other]]) count++;
    }
    partner[person] = chosen;
    return count;
  };
  // The recursion is at most SMALL_GROUP deep.
  const extend = (blocking: number, unmatched: number): void => {
    if (blocking >= bound || unmatched > mostUnmatched || ++steps > MAX_SMALL_SEARCH_STEPS) return;
    const person = partner.indexOf(NOBODY);
    if (person < 0) {
      bound = blocking;
      best = partner.map((chosen, owner) => (chosen === owner ? NOBODY : chosen));
      return;
    }
    for (let other = person + 1; other < size; other++) {
      if (partner[other] !== NOBODY || tier[person][other] === UNMATCHED) continue;
      extend(blocking + place(person, other) + place(other, person), unmatched);
      partner[person] = partner[other] = NOBODY;
    }
    extend(blocking + place(person, person), unmatched + 1);
    partner[person] = NOBODY;
  };
  extend(0, 0);
  return { best, complete: steps <= MAX_SMALL_SEARCH_STEPS };
}
