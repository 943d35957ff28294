import { NOBODY } from './scanner';
import { contradiction } from './state';

/**
 * The cycles of a stable partition, given each person's successor (NOBODY when alone), each starting at its
 * lowest member. Those shorter than `shortest` are left out.
 */
export function cyclesOf(successor: Int32Array, shortest = 1): number[][] {
  const cycles: number[][] = [];
  const seen = new Uint8Array(successor.length);
  for (let start = 0; start < successor.length; start++) {
    if (seen[start]) continue;
    const next = successor[start];
    if (next === NOBODY) {
      if (shortest <= 1) cycles.push([start]);
    } else if (successor[next] === start) {
      seen[next] = 1;
      if (shortest <= 2) cycles.push([start, next]);
    } else {
      const cycle = [start];
      for (let member = next; member !== start; member = successor[member]) {
        if (member === NOBODY || seen[member]) throw contradiction(start);
        seen[member] = 1;
        cycle.push(member);
      }
      cycles.push(cycle);
    }
  }
  return cycles;
}

/** The cycles of 3 or more. In the partitions that phase 2 gives, all of these have an odd length. */
export const oddCyclesOf = (successor: Int32Array) => cyclesOf(successor, 3);

/** The inverse of `successor`: whom each person follows in their cycle, or NOBODY. */
export function predecessorsOf(successor: Int32Array): Int32Array {
  const predecessor = new Int32Array(successor.length).fill(NOBODY);
  for (const [person, next] of successor.entries()) if (next !== NOBODY) predecessor[next] = person;
  return predecessor;
}

/**
 * Each person's partner once one member of each odd cycle is dropped and the rest pair off along it.
 * `chooseDropped` gives that member's index in the cycle.
 */
export function partnersOf(
  successor: Int32Array,
  oddCycles: number[][],
  chooseDropped = (cycle: number[]) => cycle.length - 1,
): Int32Array {
  const partner = successor.slice();
  for (const cycle of oddCycles) {
    const dropped = chooseDropped(cycle);
    partner[cycle[dropped]] = NOBODY;
    for (let step = 1; step < cycle.length; step += 2) {
      const person = cycle[(dropped + step) % cycle.length];
      partner[successor[person]] = person;
    }
  }
  return partner;
}
