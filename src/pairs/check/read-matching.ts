import { NOBODY } from '../../irving/scanner';
import { readPairs } from '../../preferences/constraints';
import type { PreferenceOptions } from '../../preferences/types';
import { invalidOption } from '../../support/arguments';
import { pairsWithin } from '../../support/arrays';
import { advice, type Message, message, option } from '../../support/message';
import { Problems } from '../../support/problems';
import type { Profile } from './profile';

/** Options of {@link findBlockingPairs} and {@link summarizeMatching}. */
export interface MatchingOptions<P> extends PreferenceOptions<P> {
  /** Three people who share, as `pairEveryone` gives them. Each counts as having the better of their two roommates. */
  trio?: readonly P[];
  /** Any number of trios. `trio` may be given too, and may be one of them. */
  trios?: readonly (readonly P[])[];
}

export const MATCHING_KEYS = ['trio', 'trios'];

/**
 * Checks that the pairs and trios are a matching of these people. Gives everyone's partner, and their rank of
 * them. In a trio, that is the better of the two roommates.
 */
export function readMatching<P>(
  profile: Profile<P>,
  pairs: unknown,
  options: MatchingOptions<unknown> = {},
): { partner: Int32Array; partnerRanks: Float64Array } {
  const { roster, constraints } = profile;
  const partner = new Int32Array(roster.people.length).fill(NOBODY);
  const partnerRanks = new Float64Array(partner.length).fill(Infinity);
  /** The pair or trio that each person is in, by its place in the input. */
  const roomOf = partner.slice();
  const problems = new Problems();
  const read = (name: string, list: unknown) =>
    readPairs(name, list, roster, problems, { code: 'INVALID_MATCHING' });
  const refuse = (a: number, b: number, why: Message, verb = 'is paired with') =>
    problems.add(
      'INVALID_MATCHING',
      () => message`${roster.label(a)} ${verb} ${roster.label(b)}, but ${why}.`,
    );
  const match = (person: number, other: number, room: number) => {
    if (roomOf[person] !== NOBODY && roomOf[person] !== room)
      refuse(person, other, 'is in an earlier pair too');
    roomOf[person] = room;
    const rank = profile.rank(person, other);
    if (rank === Infinity && constraints.isFree(person)) {
      refuse(person, other, [
        'does not list them',
        advice` (set ${option('unlisted')} to 'last' to allow that)`,
      ]);
    }
    if (rank > partnerRanks[person]) return;
    partner[person] = other;
    partnerRanks[person] = rank;
  };

  // A room is the pairs within it: one for two people, three for a trio.
  const rooms = read('pairs', pairs).map((pair) => [pair]);
  for (const trio of allTrios(options)) rooms.push(read('trio', pairsWithin(trio)));
  for (const [room, within] of rooms.entries()) {
    for (const [a, b] of within) {
      if (constraints.areApart(a, b)) refuse(a, b, 'they are to be kept apart');
      if (!constraints.inSameGroup(a, b)) refuse(a, b, 'they are in different groups');
      match(a, b, room);
      match(b, a, room);
    }
  }
  for (const [a, b] of constraints.together) {
    if (a < b && (roomOf[a] === NOBODY || roomOf[a] !== roomOf[b]))
      refuse(a, b, 'they are to be kept together', 'is not paired with');
  }
  problems.throwIfAny();
  return { partner, partnerRanks };
}

/** The trios of the options `trio` and `trios`, each once. */
export function allTrios({ trio, trios = [] }: MatchingOptions<unknown>): unknown[][] {
  const isTrio = (value: unknown): value is unknown[] => Array.isArray(value) && value.length === 3;
  if (!Array.isArray(trios) || !trios.every(isTrio))
    throw invalidOption('trios', 'an array of trios, each of three people', trios);
  if (trio === undefined) return trios;
  if (!isTrio(trio)) throw invalidOption('trio', 'three people', trio);
  const isRepeated = trios.some((other) => other.every((person) => trio.includes(person)));
  return isRepeated ? trios : [trio, ...trios];
}
