import type { RandomGenerator } from '../../random/streams';
import type { ListTable } from '../../sources/list-table';
import type { Graph } from '../graph/graph';
import { tableOfGraph } from '../graph/graph-table';
import { shufflePlaces } from '../random-choice';

/** One strict order of every tie, as a table for Irving's algorithm, with the ways to change it. */
export interface TieBreaking {
  readonly table: ListTable;
  /** Puts the ties of one person's own list in random order. */
  shuffle(person: number): void;
  /** Moves a person to the front (-1) or the back (1) of every tie in which others have them. */
  move(person: number, direction: -1 | 1): void;
  /** Gives a function that puts the ties back as they are now. */
  save(): () => void;
}

/** Breaks every tie at random. */
export function breakTies(graph: Graph, random: RandomGenerator): TieBreaking {
  // Entries only ever move within their tie, so the graph's `start` and `tier` hold for the table too.
  const { size, start, tier } = graph;
  const table = tableOfGraph(graph);
  const { back } = table;
  const { other } = table.lists;

  /** Exchanges two entries of one list, and tells the two who are listed their new ranks. */
  const swap = (owner: number, one: number, two: number) => {
    [other[one], other[two], back[one], back[two]] = [other[two], other[one], back[two], back[one]];
    back[start[other[one]] + back[one]] = one - start[owner];
    back[start[other[two]] + back[two]] = two - start[owner];
  };
  /** The first (-1) or the last (1) entry of the tie that this entry is in. */
  const endOfTie = (owner: number, entry: number, direction: number) => {
    const listEnd = direction < 0 ? start[owner] : start[owner + 1] - 1;
    let end = entry;
    while (end !== listEnd && tier[end + direction] === tier[entry]) end += direction;
    return end;
  };
  const shuffle = (person: number) => {
    for (let from = start[person], to = from; from < start[person + 1]; from = to) {
      to = endOfTie(person, from, 1) + 1;
      shufflePlaces(random, from, to, (one, two) => swap(person, one, two));
    }
  };
  const move = (person: number, direction: number) => {
    for (let entry = start[person]; entry < start[person + 1]; entry++) {
      const owner = other[entry];
      const mention = start[owner] + back[entry];
      swap(owner, mention, endOfTie(owner, mention, direction));
    }
  };
  const save = () => {
    const savedOther = other.slice();
    const savedBack = back.slice();
    return () => {
      other.set(savedOther);
      back.set(savedBack);
    };
  };

  for (let person = 0; person < size; person++) shuffle(person);
  return { table, shuffle, move, save };
}
