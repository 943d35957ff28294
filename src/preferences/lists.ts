import type { IndexArray } from '../support/memory';

/** Inside the package, "not listed back" is an integer above every rank. */
export const NOT_LISTED = 0x7fffffff;

/** Everyone's list, end to end: x lists other[start[x]] to other[start[x + 1] - 1], best first. */
export interface Lists {
  readonly size: number;
  readonly start: Uint32Array;
  readonly other: IndexArray;
}

/** For each entry "x lists y", the rank of x in y's list, or NOT_LISTED. Linear in the number of entries. */
export function backRanks({ size, start, other }: Lists): Int32Array {
  const entries = start[size];
  // Sort the entries by who is listed, by counting.
  const next = new Uint32Array(size + 1);
  for (let entry = 0; entry < entries; entry++) next[other[entry] + 1]++;
  for (let person = 0; person < size; person++) next[person + 1] += next[person];
  const mentions = new Uint32Array(entries);
  const authors = new Uint32Array(entries);
  for (let person = 0; person < size; person++) {
    for (let entry = start[person]; entry < start[person + 1]; entry++) {
      const slot = next[other[entry]]++;
      mentions[slot] = entry;
      authors[slot] = person;
    }
  }

  // Lay out one list at a time by person, and look up in it everyone who lists its owner.
  const back = new Int32Array(entries);
  const rankOf = new Int32Array(size).fill(NOT_LISTED);
  for (let person = 0, slot = 0; person < size; person++) {
    const from = start[person];
    const to = start[person + 1];
    for (let entry = from; entry < to; entry++) rankOf[other[entry]] = entry - from;
    for (; slot < next[person]; slot++) back[mentions[slot]] = rankOf[authors[slot]];
    for (let entry = from; entry < to; entry++) rankOf[other[entry]] = NOT_LISTED;
  }
  return back;
}
