import { NOBODY } from '../irving/scanner';
import { freePeopleOf, type Graph, tierOf, UNMATCHED } from '../preferences/graph';

const MOST_PEOPLE = 16;
const MOST_STEPS = 300_000;

/**
 * Branch and bound over the matchings of a small group. It finds the one with the fewest blocking pairs among
 * those that have fewer than `below` and leave at most `mostUnmatched` people unmatched.
 * `complete` says that the search ran to its end, so that what it found, or did not, is a proof.
 */
export function searchSmallInstance(
  graph: Graph,
  below: number,
  mostUnmatched: number,
): { best?: Int32Array; complete: boolean } {
  const freePeople = freePeopleOf(graph);
  if (freePeople.length > MOST_PEOPLE) return { complete: false };
  const rank = freePeople.map((person) =>
    freePeople.map((other) => (other === person ? UNMATCHED : tierOf(graph, person, other))),
  );
  /** By index in `freePeople`. Someone unmatched is their own partner, and NOBODY is undecided. */
  const partner = freePeople.map(() => NOBODY);
  let best: Int32Array | undefined;
  let bound = below;
  let steps = 0;

  /** Gives a person their partner, and counts the blocking pairs that this settles. */
  const place = (person: number, mate: number) => {
    let count = 0;
    for (let other = 0; other < freePeople.length; other++) {
      if (partner[other] === NOBODY || rank[person][other] >= rank[person][mate]) continue;
      if (rank[other][person] < rank[other][partner[other]]) count++;
    }
    partner[person] = mate;
    return count;
  };
  // The recursion is at most MOST_PEOPLE deep.
  const extend = (blocking: number, unmatched: number): void => {
    if (blocking >= bound || unmatched > mostUnmatched || ++steps > MOST_STEPS) return;
    const person = partner.indexOf(NOBODY);
    if (person < 0) {
      bound = blocking;
      best = new Int32Array(graph.size).fill(NOBODY);
      for (const [at, mate] of partner.entries()) if (mate !== at) best[freePeople[at]] = freePeople[mate];
      return;
    }
    for (let mate = person + 1; mate < freePeople.length; mate++) {
      if (partner[mate] !== NOBODY || rank[person][mate] === UNMATCHED) continue;
      extend(blocking + place(person, mate) + place(mate, person), unmatched);
      partner[person] = partner[mate] = NOBODY;
    }
    extend(blocking + place(person, person), unmatched + 1);
    partner[person] = NOBODY;
  };
  extend(0, 0);
  return { best, complete: steps <= MOST_STEPS };
}
