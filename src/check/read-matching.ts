import { NOBODY } from '../irving/scanner';
import { readPairs } from '../preferences/constraints';
import type { PreferenceOptions } from '../preferences/types';
import { invalidOption } from '../support/arguments';
import { advice, type Message, message, option } from '../support/message';
import { Problems } from '../support/problems';
import type { Profile } from './profile';

/** Options of {@link findBlockingPairs} and {@link summarizeMatching}. */
export interface MatchingOptions<P> extends PreferenceOptions<P> {
  /** Three people who share, as {@link pairEveryone} gives them. Each counts as having the better of their two roommates. */
  trio?: readonly P[];
}

/** Checks that `pairs` is a matching of this group. Gives everyone's partner, and their rank of them. */
export function readMatching<P>(
  profile: Profile<P>,
  pairs: unknown,
  trio?: unknown,
): { partner: Int32Array; partnerRanks: Float64Array } {
  const { roster, constraints } = profile;
  const partner = new Int32Array(roster.people.length).fill(NOBODY);
  const partnerRanks = new Float64Array(partner.length).fill(Infinity);
  const problems = new Problems();
  const read = (name: string, list: unknown) =>
    readPairs(name, list, roster, problems, { code: 'INVALID_MATCHING' });
  const refuse = (a: number, b: number, why: Message, verb = 'is paired with') =>
    problems.add(
      'INVALID_MATCHING',
      () => message`${roster.label(a)} ${verb} ${roster.label(b)}, but ${why}.`,
    );
  const match = (person: number, other: number, taken: Int32Array) => {
    if (taken[person] !== NOBODY) refuse(person, other, 'is in an earlier pair too');
    if (person < other && constraints.areApart(person, other))
      refuse(person, other, 'they are to be kept apart');
    const rank = profile.rank(person, other);
    if (rank === Infinity && constraints.isFree(person)) {
      refuse(person, other, [
        'does not list them',
        advice` (set ${option('unlisted')} to 'last' to allow that)`,
      ]);
    }
    partner[person] = other;
    partnerRanks[person] = Math.min(partnerRanks[person], rank);
  };
  const matchAll = (list: [number, number][], taken: Int32Array) => {
    for (const [a, b] of list) {
      match(a, b, taken);
      match(b, a, taken);
    }
  };

  matchAll(read('pairs', pairs), partner);
  if (trio !== undefined) {
    if (!Array.isArray(trio) || trio.length !== 3) throw invalidOption('trio', 'three people', trio);
    matchAll(
      read(
        'trio',
        trio.map((person, at) => [person, trio.at(at - 1)]),
      ),
      partner.slice(),
    );
  }
  for (const [a, b] of constraints.together) {
    if (a < b && (partner[a] !== b || partner[b] !== a))
      refuse(a, b, 'they are to be kept together', 'is not paired with');
  }
  problems.throwIfAny();
  return { partner, partnerRanks };
}
