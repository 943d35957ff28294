import { type IndexArray, indexArray } from '../support/memory';

/** Inside the package, "not listed back" is an integer above every rank. */
export const NOT_LISTED = 0x7fffffff;

/** Everyone's list, end to end: x lists other[start[x]] to other[start[x + 1] - 1], best first. */
export interface Lists {
  readonly size: number;
  readonly start: Uint32Array;
  readonly other: IndexArray;
}

/** The lists as their owners wrote them, without the mistakes. */
export interface WrittenLists extends Lists {
  /** 1 for each entry that is tied with the one before. It may end after the last of them, and is absent if there is none. */
  readonly tied?: Uint8Array;
}

const MAX_CELLS_PER_ENTRY = 6;

/** Whether lists are long enough for a table of n^2 ranks, which is much quicker to build than anything smaller. */
export const isDenseEnough = (size: number, entries: number) => size * size <= MAX_CELLS_PER_ENTRY * entries;

/** For each entry "x lists y", the rank of x in y's list, or NOT_LISTED. Linear in the number of entries. */
export function backRanks(lists: Lists): Int32Array {
  return isDenseEnough(lists.size, lists.start[lists.size])
    ? backRanksByTable(lists)
    : backRanksBySorting(lists);
}

function backRanksByTable({ size, start, other }: Lists): Int32Array {
  /** ranks[y * size + x] is one more than the rank of y in x's list, and 0 when x does not list y. */
  const ranks = indexArray(size, size * size);
  for (let person = 0; person < size; person++) {
    for (let entry = start[person], end = start[person + 1], rank = 1; entry < end; entry++)
      ranks[other[entry] * size + person] = rank++;
  }
  const back = new Int32Array(start[size]);
  for (let person = 0; person < size; person++) {
    // A stored 0 becomes -1, which the mask turns into NOT_LISTED.
    for (let entry = start[person], end = start[person + 1]; entry < end; entry++)
      back[entry] = (ranks[person * size + other[entry]] - 1) & NOT_LISTED;
  }
  return back;
}

function backRanksBySorting({ size, start, other }: Lists): Int32Array {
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
