import { Constraints } from '../../preferences/constraints';
import { checkSourceOptions, type Instance, readInstance, tiersOf } from '../../preferences/instance';
import { type Roster, rosterOf } from '../../preferences/roster';
import type { PreferenceOptions } from '../../preferences/types';
import { checkedTable } from '../../sources/checked-table';
import { isSource, type PreferenceSource } from '../../sources/source';
import { range } from '../../support/arrays';

/**
 * Preferences as the checkers see them: straight from the definitions, with none of the solver's structures.
 * Ranks start at 0, and Infinity is "not acceptable", which is also the rank of being unmatched.
 */
export interface Profile<P> {
  readonly roster: Roster<P>;
  readonly constraints: Constraints;
  rank(person: number, other: number): number;
  /** The rank that this person gives to all whom they do not list. */
  unlistedRank(person: number): number;
  /**
   * Visits the blocking pairs, lower number first, given everyone's rank of their partner. It leaves out those
   * of two unmatched people under `unlisted: 'last'`, of which there can be far more than the lists are long.
   */
  eachListedBlockingPair(partnerRanks: Float64Array, visit: (a: number, b: number) => void): void;
}

export function profileOf<P>(
  input: unknown,
  options: PreferenceOptions<unknown>,
  ownKeys?: string[],
): Profile<P> {
  if (!isSource(input)) return instanceProfile(readInstance<P>(input, options, ownKeys));
  checkSourceOptions(options, ownKeys);
  return sourceProfile(input) as Profile<P>;
}

/** Reads each list only as far as the person asked about, which keeps a lazy source small. */
function sourceProfile(source: PreferenceSource): Profile<number> {
  const table = checkedTable(source);
  return {
    roster: rosterOf(range(table.size), 'indices'),
    constraints: new Constraints({ groupOf: new Int32Array(table.size), labels: [''] }),
    unlistedRank: () => Infinity,
    rank(person, other) {
      for (let rank = 0; rank < table.listLength(person); rank++) {
        table.read(person, rank);
        if (table.foundPerson === other) return rank;
      }
      return Infinity;
    },
    eachListedBlockingPair(partnerRanks, visit) {
      for (let person = 0; person < table.size; person++) {
        for (let rank = 0; rank < Math.min(partnerRanks[person], table.listLength(person)); rank++) {
          table.read(person, rank);
          const entry = table.foundEntry();
          if (person < entry.person && entry.rank < partnerRanks[entry.person]) visit(person, entry.person);
        }
      }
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
    eachListedBlockingPair(partnerRanks, visit) {
      const prefersAnyone = (person: number) => unlistedRank(person) < partnerRanks[person];
      /** For each person, the people on their list whom they prefer to their partner, by rising number. */
      const preferred = Array.from({ length: size }, (_, person) =>
        listOf(person)
          .filter((_, at) => tier[start[person] + at] < partnerRanks[person])
          .sort(),
      );
      for (let person = 0; person < size; person++) {
        if (prefersAnyone(person)) continue;
        for (const listed of preferred[person]) {
          // Two people who list each other are met twice, so only the lower one's visit counts.
          const isReturned =
            prefersAnyone(listed) || (person < listed && contains(preferred[listed], person));
          if (isReturned && constraints.allows(person, listed))
            visit(Math.min(person, listed), Math.max(person, listed));
        }
      }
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
