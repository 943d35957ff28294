import { type Cost, REPEATS, SCORE } from '../problem/levels';
import type { Part } from '../problem/part';
import { type SetKind, visitSets } from './visit-sets';

/** Beyond these a proof is out of reach. At the limits, the sets take about 100 MB and a few seconds to make. */
const MAX_SETS = 1_000_000;
const MAX_ENTRIES = 8_000_000;
const MAX_STEPS = 150_000_000;

/** Sets of people, end to end: set s has people[start[s]] to people[start[s + 1] - 1]. */
export interface Sets {
  readonly kind: SetKind;
  readonly count: number;
  readonly start: Int32Array;
  readonly people: Int32Array;
  /** costs[level][s], for the levels from REPEATS to SCORE. */
  readonly costs: readonly Float64Array[];
}

/** All the sets that rooms no worse than `ceiling` can be made of, unless they are too many or time runs out. */
export function makeSets(part: Part, kind: SetKind, ceiling: Cost, hasTime: () => boolean): Sets | undefined {
  // They are counted first, so that memory is taken only for a program that is within reach.
  let count = 0;
  let entries = 0;
  const areFew = visitSets(part, kind, ceiling, MAX_STEPS, hasTime, ({ length }) => {
    count++;
    entries += length;
    return count <= MAX_SETS && entries <= MAX_ENTRIES;
  });
  if (!areFew) return undefined;

  const start = new Int32Array(count + 1);
  const people = new Int32Array(entries);
  const costs: Float64Array[] = [];
  for (let level = REPEATS; level <= SCORE; level++) costs[level] = new Float64Array(count);
  let set = 0;
  const isDone = visitSets(part, kind, ceiling, MAX_STEPS, hasTime, (members, cost) => {
    for (let at = 0; at < members.length; at++) people[start[set] + at] = members[at];
    for (let level = REPEATS; level <= SCORE; level++) costs[level][set] = cost[level];
    start[set + 1] = start[set] + members.length;
    set++;
    return true;
  });
  return isDone ? { kind, count, start, people, costs } : undefined;
}

export function peopleOf({ start, people }: Sets, set: number): number[] {
  return Array.from(people.subarray(start[set], start[set + 1]));
}

/** The sets that an assignment is made of: its clusters, or its rooms. */
export function setsIn(part: Part, sets: Sets, roomOf: Int32Array): number[] {
  const { start, people } = sets;
  // Of the sets that lie within one room, a person's largest is their cluster or their room.
  const largestOf = new Int32Array(part.size);
  const sizeOf = new Int32Array(part.size);
  for (let set = 0; set < sets.count; set++) {
    const [from, to] = [start[set], start[set + 1]];
    let at = from + 1;
    while (at < to && roomOf[people[at]] === roomOf[people[from]]) at++;
    if (at < to) continue;
    for (const person of people.subarray(from, to)) {
      if (to - from <= sizeOf[person]) continue;
      sizeOf[person] = to - from;
      largestOf[person] = set;
    }
  }
  return [...new Set(largestOf)];
}
