import { indexArray } from '../../support/memory';
import type { Graph } from './graph';

/** The graph with only the edges that `keep` passes from both sides. Tiers stay as they were written. */
export function subgraph(graph: Graph, keep: (person: number, edge: number) => boolean): Graph {
  const { size, other, twin } = graph;
  const start = new Uint32Array(size + 1);
  const kept: number[] = [];
  const renumbered = new Int32Array(twin.length);
  for (let person = 0; person < size; person++) {
    for (let edge = graph.start[person]; edge < graph.start[person + 1]; edge++) {
      if (keep(person, edge) && keep(other[edge], twin[edge])) renumbered[edge] = kept.push(edge) - 1;
    }
    start[person + 1] = kept.length;
  }
  return {
    ...graph,
    start,
    other: indexArray(size, kept.length).map((_, at) => other[kept[at]]),
    tier: Int32Array.from(kept, (edge) => graph.tier[edge]),
    twin: Int32Array.from(kept, (edge) => renumbered[twin[edge]]),
  };
}
