import { NOBODY } from '../../irving/scanner';
import {
  blockingEdges,
  everyoneIn,
  type Graph,
  neighboursOf,
  tierOf,
  UNMATCHED,
  unmatchedIn,
} from '../graph/graph';
import type { EditableMatching } from './editable-matching';

/** Three people of whom every two may share: a pair, and last the one who joins them. */
export type Trio = [number, number, number];

/** The unmatched person and the pair who suit each other best, by the sum of the four tiers between them. */
export function bestJoinedPair({ graph, partner }: EditableMatching): Trio | undefined {
  let best: Trio | undefined;
  let lowest = UNMATCHED;
  for (const third of unmatchedIn(partner)) {
    const bothTiers = (person: number) => tierOf(graph, third, person) + tierOf(graph, person, third);
    for (const person of neighboursOf(graph, third)) {
      // Visit each pair from its lower member. This also skips the unmatched.
      if (partner[person] < person) continue;
      const sum = bothTiers(person) + bothTiers(partner[person]);
      if (sum < lowest) [best, lowest] = [[person, partner[person], third], sum];
    }
  }
  return best;
}

/**
 * Every trio of the graph, the promising ones first, and `undefined` for three people who may not all share, so
 * that the caller can count that work too. A trio may come more than once.
 */
export function* trioCandidates(matching: EditableMatching): Generator<Trio | undefined> {
  const { graph, partner, partnerTiers } = matching;
  const { start, other, twin } = graph;
  const everyone = everyoneIn(graph);

  // First, those who are unmatched or in a blocking pair join the pair of their first choice, then of their second.
  const blockers = blockingEdges(graph, partnerTiers).flatMap((edge) => [other[edge], other[twin[edge]]]);
  let thirds = [...new Set([...unmatchedIn(partner), ...blockers])];
  for (let rank = 0; thirds.length > 0; rank++) {
    thirds = thirds.filter((third) => start[third] + rank < start[third + 1]);
    for (const third of thirds) {
      const chosen = other[start[third] + rank];
      yield partner[chosen] === third ? undefined : trioOf(graph, chosen, partner[chosen], third);
    }
  }

  // Then all trios, each from its member who comes first in this order. Those with an unmatched member lead.
  const isDone = new Uint8Array(graph.size);
  const unmatchedFirst = everyone.sort(
    (a, b) => Number(partner[a] !== NOBODY) - Number(partner[b] !== NOBODY),
  );
  for (const third of unmatchedFirst) {
    isDone[third] = 1;
    const neighbours = [...neighboursOf(graph, third)].filter((person) => !isDone[person]);
    for (const [at, person] of neighbours.entries()) {
      for (let before = 0; before < at; before++) yield trioOf(graph, neighbours[before], person, third);
    }
  }
}

/** The trio of these three, if they are one. `third` is known to be acceptable to `one`. */
function trioOf(graph: Graph, one: number, two: number, third: number): Trio | undefined {
  if (tierOf(graph, one, two) === UNMATCHED || tierOf(graph, third, two) === UNMATCHED) return undefined;
  return [Math.min(one, two), Math.max(one, two), third];
}
