import { NOBODY } from '../../irving/scanner';
import { type Graph, partnerTiersOf, tierOf } from '../../preferences/graph';

/**
 * Whether one of these odd cycles is in the stable partition of *every* tie-breaking, which proves that the
 * tied lists have no weakly stable matching.
 *
 * It looks for a set of whole cycles that no tie-breaking can disturb: whomever a member likes at least as
 * much as their predecessor is a member too, and strictly prefers their own. Such a set, beside any stable
 * partition of the others, is a stable partition. Disturbance spreads from those who fail this until it stops.
 */
export function hasForcedOddCycle(graph: Graph, successor: Int32Array, oddCycles: number[][]): boolean {
  const { size, start, other, tier, twin } = graph;
  const predecessor = new Int32Array(size).fill(NOBODY);
  for (let person = 0; person < size; person++)
    if (successor[person] !== NOBODY) predecessor[successor[person]] = person;
  const partnerTiers = partnerTiersOf(graph, predecessor);

  const disturbed = new Set<number>();
  for (let person = 0; person < size; person++) {
    const next = successor[person];
    if (graph.unlistedLast && partnerTiers[person] >= graph.lastTier[person]) disturbed.add(person);
    if (next !== predecessor[person] && tierOf(graph, person, next) === partnerTiers[person])
      disturbed.add(person);
    for (let edge = start[person]; edge < start[person + 1] && tier[edge] <= partnerTiers[person]; edge++) {
      const listed = other[edge];
      if (listed !== next && listed !== predecessor[person] && tier[twin[edge]] <= partnerTiers[listed])
        disturbed.add(person);
    }
  }
  // A Set's iterator visits what is added on the way. A successor's predecessor is an admirer too, so the disturbance goes round cycles.
  for (const person of disturbed) {
    for (let edge = start[person]; edge < start[person + 1]; edge++) {
      if (tier[twin[edge]] <= partnerTiers[other[edge]]) disturbed.add(other[edge]);
    }
  }
  return oddCycles.some((cycle) => !disturbed.has(cycle[0]));
}
