import { Constraints } from '../preferences/constraints';
import { checkSourceOptions, type Instance, readInstance, tiersOf } from '../preferences/instance';
import { Roster } from '../preferences/roster';
import type { PreferenceOptions } from '../preferences/types';
import { checkedTable } from '../sources/checked-table';
import { isSource, type PreferenceSource } from '../sources/source';

/**
 * Preferences as the checkers see them: straight from the definitions, with none of the solver's structures.
 * Ranks start at 0, and Infinity is "not acceptable", which is also the rank of being alone.
 */
export interface Profile<P> {
  readonly roster: Roster<P>;
  readonly constraints: Constraints;
  rank(person: number, other: number): number;
  /** The rank that this person gives to all whom they do not list. */
  unlistedRank(person: number): number;
  /** The pairs, lower number first, in which each ranks the other strictly better than their own partner. */
  blockingPairs(partnerRanks: Float64Array): [number, number][];
}

export function profileOf<P>(input: unknown, options: PreferenceOptions<unknown>): Profile<P> {
  if (!isSource(input)) return instanceProfile(readInstance<P>(input, options));
  checkSourceOptions(options);
  return sourceProfile(input) as Profile<P>;
}

/** Reads each list only as far as the person asked about, which keeps a lazy source small. */
function sourceProfile(source: PreferenceSource): Profile<number> {
  const table = checkedTable(source);
  return {
    roster: new Roster(
      Array.from({ length: table.size }, (_, person) => person),
      'indices',
    ),
    constraints: new Constraints(),
    unlistedRank: () => Infinity,
    rank(person, other) {
      for (let rank = 0; rank < table.listLength(person); rank++) {
        table.read(person, rank);
        if (table.foundPerson === other) return rank;
      }
      return Infinity;
    },
    blockingPairs(partnerRanks) {
      const pairs: [number, number][] = [];
      for (let person = 0; person < table.size; person++) {
        for (let rank = 0; rank < Math.min(partnerRanks[person], table.listLength(person)); rank++) {
          table.read(person, rank);
          const answer = table.foundEntry();
          if (person < answer.person && answer.rank < partnerRanks[answer.person])
            pairs.push([person, answer.person]);
        }
      }
      return pairs;
    },
  };
}

export function instanceProfile<P>({ roster, lists, constraints, unlistedLast }: Instance<P>): Profile<P> {
  const { size, start, other } = lists;
  const { tier, last } = tiersOf(lists);
  const listOf = (person: number) => other.subarray(start[person], start[person + 1]);
  const unlistedRank = (person: number) => (unlistedLast ? last[person] : Infinity);
  return {
    roster,
    constraints,
    unlistedRank,
    rank(person, listed) {
      const at = listOf(person).indexOf(listed);
      return at >= 0 ? tier[start[person] + at] : unlistedRank(person);
    },
    blockingPairs(partnerRanks) {
      const wantsAnyone = (person: number) => unlistedLast && partnerRanks[person] === Infinity;
      const wanted = Array.from({ length: size }, (_, person) =>
        listOf(person)
          .filter((_, at) => tier[start[person] + at] < partnerRanks[person])
          .sort(),
      );
      const pairs: [number, number][] = [];
      const eager: number[] = [];
      for (let person = 0; person < size; person++) {
        if (wantsAnyone(person)) {
          if (!constraints.isFree(person)) continue;
          for (const earlier of eager) pairs.push([earlier, person]);
          eager.push(person);
          continue;
        }
        for (const listed of wanted[person]) {
          if (wantsAnyone(listed)) pairs.push(person < listed ? [person, listed] : [listed, person]);
          else if (person < listed && contains(wanted[listed], person)) pairs.push([person, listed]);
        }
      }
      return pairs.filter(([a, b]) => constraints.allows(a, b));
    },
  };
}

function contains(sorted: ArrayLike<number>, value: number): boolean {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}
