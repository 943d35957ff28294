import type { Graph } from '../../preferences/graph';
import { shuffle } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import type { ListTable } from '../../sources/list-table';
import { tableOfGraph } from '../../sources/list-table';

/** One strict order of every tie, as a table that is kept up to date while ties are shuffled. */
export class TieBreaking {
  readonly table: ListTable;
  private readonly graph: Graph;
  /** Which edge of the graph stands at each entry of the table, and the inverse. */
  private readonly edgeAt: Int32Array;
  private readonly entryOf: Int32Array;

  constructor(graph: Graph) {
    this.graph = graph;
    this.table = tableOfGraph(graph);
    this.edgeAt = graph.twin.map((_, edge) => edge);
    this.entryOf = this.edgeAt.slice();
  }

  /** Shuffles these people's ties, and returns a function that undoes it. */
  shuffle(people: number[], random: RandomGenerator): () => void {
    const { edgeAt } = this;
    const { start, tier } = this.graph;
    const before = edgeAt.slice();
    for (const person of people) {
      for (let from = start[person], to = from; from < start[person + 1]; from = to) {
        while (to < start[person + 1] && tier[to] === tier[from]) to++;
        shuffle(random, edgeAt, from, to);
      }
    }
    this.rewrite(people);
    return () => {
      edgeAt.set(before);
      this.rewrite(people);
    };
  }

  private rewrite(people: number[]): void {
    const { edgeAt, entryOf, table } = this;
    const { start, other, twin } = this.graph;
    for (const person of people) {
      for (let entry = start[person]; entry < start[person + 1]; entry++) {
        const edge = edgeAt[entry];
        const opposite = entryOf[twin[edge]];
        entryOf[edge] = entry;
        table.lists.other[entry] = other[edge];
        table.back[entry] = opposite - start[other[edge]];
        table.back[opposite] = entry - start[person];
      }
    }
  }
}
