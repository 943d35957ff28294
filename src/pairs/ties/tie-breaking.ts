import { roughlyBelow, shuffle } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { type Graph, tableOfGraph } from '../graph/graph';

export const TO_FRONT = -1;
export const TO_BACK = 1;
type Direction = typeof TO_FRONT | typeof TO_BACK;

/** Breaks every tie at random. Gives the result as a table for Irving's algorithm, with the ways to change it. */
export function breakTies(graph: Graph, random: RandomGenerator) {
  // Entries only ever move within their tie, so the graph's `start` and `tier` hold for the table too.
  const { size, start, tier } = graph;
  const table = tableOfGraph(graph);
  const { back } = table;
  const { other } = table.lists;

  /** While a tie is reordered: for each of its members, the rank that they give to the list's owner. */
  const rankFrom = new Int32Array(size);

  /** Records a listed person's new place in the owner's list, on both sides. */
  const place = (owner: number, entry: number, listed: number, rankInReturn: number) => {
    other[entry] = listed;
    back[entry] = rankInReturn;
    back[start[listed] + rankInReturn] = entry - start[owner];
  };
  /** The entry at the front or the back of the tie that this entry is in. */
  const endOfTie = (owner: number, entry: number, direction: Direction) => {
    const listEnd = direction === TO_FRONT ? start[owner] : start[owner + 1] - 1;
    let end = entry;
    while (end !== listEnd && tier[end + direction] === tier[entry]) end += direction;
    return end;
  };
  /** Puts the ties of one person's own list in random order. */
  const shuffleTies = (person: number) => {
    for (let from = start[person], to = from; from < start[person + 1]; from = to) {
      to = endOfTie(person, from, TO_BACK) + 1;
      if (to - from === 1) continue;
      for (let entry = from; entry < to; entry++) rankFrom[other[entry]] = back[entry];
      shuffle(random, other, from, to, roughlyBelow);
      for (let entry = from; entry < to; entry++) place(person, entry, other[entry], rankFrom[other[entry]]);
    }
  };
  /** Moves a person to the front or the back of every tie in which others have them. */
  const move = (person: number, direction: Direction) => {
    for (let entry = start[person]; entry < start[person + 1]; entry++) {
      // In this owner's list, the person changes places with whoever is at the end of their tie.
      const owner = other[entry];
      const mention = start[owner] + back[entry];
      const end = endOfTie(owner, mention, direction);
      place(owner, mention, other[end], back[end]);
      place(owner, end, person, entry - start[person]);
    }
  };
  /** Gives a function that puts the ties back as they are now. */
  const save = () => {
    const savedOther = other.slice();
    const savedBack = back.slice();
    return () => {
      other.set(savedOther);
      back.set(savedBack);
    };
  };

  for (let person = 0; person < size; person++) shuffleTies(person);
  return { table, shuffleTies, move, save };
}
