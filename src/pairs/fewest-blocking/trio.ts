import { NOBODY } from '../../irving/scanner';
import { freePeopleOf, type Graph, tierOf, UNMATCHED } from '../../preferences/graph';

/** Someone alone with the pair that suits best: the lowest sum of their ranks of the two, and the two's of them. */
export function bestTrio(graph: Graph, partner: Int32Array): number[] | undefined {
  const { start, other } = graph;
  const freePeople = freePeopleOf(graph);
  let best: number[] | undefined;
  let lowest = UNMATCHED;
  for (const guest of freePeople.filter((person) => partner[person] === NOBODY)) {
    const mutual = (host: number) => tierOf(graph, guest, host) + tierOf(graph, host, guest);
    for (const host of graph.unlistedLast ? freePeople : other.subarray(start[guest], start[guest + 1])) {
      if (partner[host] < host) continue;
      const sum = mutual(host) + mutual(partner[host]);
      if (sum < lowest) [best, lowest] = [[host, partner[host], guest], sum];
    }
  }
  return best;
}
