import { NOBODY } from '../../irving/scanner';
import { MAX_SMALL_GROUP, MAX_SMALL_SEARCH_STEPS } from '../tuning';
import { everyoneIn, type Graph, tierOf, UNMATCHED } from './graph';

/**
 * Branch and bound over the matchings of a small group. It finds the one with the fewest blocking pairs among
 * those that have fewer than `blockingToBeat` and leave at most `maxUnmatched` people unmatched. People who have a partner
 * in `fixed` keep them, and must not block with each other.
 * `complete` says that the search ran to its end, which proves that nothing better exists.
 */
export function searchSmallGroup(
  graph: Graph,
  blockingToBeat: number,
  maxUnmatched: number,
  fixed?: Int32Array,
): { best?: Int32Array; complete: boolean } {
  const { size } = graph;
  if (size > MAX_SMALL_GROUP) return { complete: false };
  const everyone = everyoneIn(graph);
  const tier = everyone.map((person) =>
    everyone.map((other) => (other === person ? UNMATCHED : tierOf(graph, person, other))),
  );
  /** Someone unmatched is their own partner, and NOBODY is undecided. */
  const partner = fixed?.slice() ?? new Int32Array(size).fill(NOBODY);
  let best: Int32Array | undefined;
  let bound = blockingToBeat;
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
  // The recursion is at most MAX_SMALL_GROUP deep.
  const extend = (blocking: number, unmatched: number): void => {
    if (blocking >= bound || unmatched > maxUnmatched || ++steps > MAX_SMALL_SEARCH_STEPS) return;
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
