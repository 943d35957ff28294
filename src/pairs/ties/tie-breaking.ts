import type { Graph } from '../../preferences/graph';
import { below } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { type ListTable, tableOfGraph } from '../../sources/list-table';

/**
 * One strict order of every tie, as a table for Irving's algorithm. Entries only ever move within their tie, so
 * the graph's `start` and `tier` hold for the table too.
 */
export class TieBreaking {
  readonly table: ListTable;
  private readonly graph: Graph;
  private readonly random: RandomGenerator;

  /** Starts with every tie in random order. */
  constructor(graph: Graph, random: RandomGenerator) {
    this.graph = graph;
    this.random = random;
    this.table = tableOfGraph(graph);
    for (let person = 0; person < graph.size; person++) this.shuffle(person);
  }

  /** Puts the ties of one person's own list in random order. */
  shuffle(person: number): void {
    const { start, tier } = this.graph;
    for (let from = start[person], to = from; from < start[person + 1]; from = to) {
      while (to < start[person + 1] && tier[to] === tier[from]) to++;
      for (let last = to - 1; last > from; last--)
        this.swap(person, last, from + below(this.random, last - from + 1));
    }
  }

  /** Moves a person to the front (-1) or the back (1) of every tie in which others have them. */
  move(person: number, direction: -1 | 1): void {
    const { start, tier } = this.graph;
    const { lists, back } = this.table;
    for (let entry = start[person]; entry < start[person + 1]; entry++) {
      const owner = lists.other[entry];
      const from = start[owner] + back[entry];
      const listEnd = direction < 0 ? start[owner] : start[owner + 1] - 1;
      let to = from;
      while (to !== listEnd && tier[to + direction] === tier[from]) to += direction;
      this.swap(owner, from, to);
    }
  }

  /** Exchanges two entries of one list, and tells the two who are listed their new ranks. */
  private swap(owner: number, one: number, two: number): void {
    const { start, other } = this.table.lists;
    const { back } = this.table;
    [other[one], other[two], back[one], back[two]] = [other[two], other[one], back[two], back[one]];
    back[start[other[one]] + back[one]] = one - start[owner];
    back[start[other[two]] + back[two]] = two - start[owner];
  }
}
