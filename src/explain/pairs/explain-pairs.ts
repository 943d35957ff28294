import { readInstance } from '../../preferences/instance';
import type { PreferenceOptions } from '../../preferences/types';
import { type NamedLists, ranksOf, type Wish, wishesMet, withoutWishes } from '../ranks';

/** What became of one wish in a matching. */
export type PairsReason =
  | { kind: 'met' | 'groups' | 'keepApart' }
  /** One of the two is fixed in a pair with `partner`. */
  | { kind: 'keepTogether'; person: string; partner: string }
  /** The other does not list the person, and so may not be paired with them. */
  | { kind: 'notListed' }
  /** The person has a partner, or the other has, whom they like at least as much. */
  | { kind: 'ownPartner' | 'theirPartner'; partner: string; isTie: boolean }
  /** Nothing stands in the way: the two are a blocking pair. */
  | { kind: 'blocking' };

/** Each wish of one person, best first, with the first thing that stood in its way. Rooms hold pairs or trios. */
export function explainPairs(
  preferences: NamedLists,
  rooms: readonly (readonly string[])[],
  options: PreferenceOptions<string>,
  person: string,
): (Wish & { reason: PairsReason })[] {
  const { roster, constraints, unlistedLast } = readInstance<string>(withoutWishes(preferences), options);
  const roomOf = new Map(rooms.flatMap((room) => room.map((member) => [member, room] as const)));

  /** The partner whom `chooser` likes at least as much as `rival`, if there is one. In a trio, the better of the two counts. */
  const partnerOver = (chooser: string, rival: string) => {
    const roommates = (roomOf.get(chooser) ?? []).filter((member) => member !== chooser);
    if (roommates.length === 0) return undefined;
    // Someone who is not listed ranks below everyone who is.
    const best = wishesMet(preferences, chooser, roommates)[0] ?? { other: roommates[0], rank: Infinity };
    const rivalRank = wishesMet(preferences, chooser, [rival])[0]?.rank ?? Infinity;
    return best.rank <= rivalRank ? { partner: best.other, isTie: best.rank === rivalRank } : undefined;
  };

  const reasonFor = (other: string): PairsReason => {
    if (roomOf.get(person)?.includes(other)) return { kind: 'met' };
    const [a, b] = [roster.indexOf(person), roster.indexOf(other)];
    if (!constraints.inSameGroup(a, b)) return { kind: 'groups' };
    if (constraints.areApart(a, b)) return { kind: 'keepApart' };
    for (const either of [a, b]) {
      const partner = constraints.together.get(either);
      if (partner !== undefined)
        return { kind: 'keepTogether', person: roster.people[either], partner: roster.people[partner] };
    }
    if (!unlistedLast && wishesMet(preferences, other, [person]).length === 0) return { kind: 'notListed' };
    const own = partnerOver(person, other);
    if (own) return { kind: 'ownPartner', ...own };
    const theirs = partnerOver(other, person);
    return theirs ? { kind: 'theirPartner', ...theirs } : { kind: 'blocking' };
  };

  return Array.from(ranksOf(preferences.get(person)), ([other, rank]) => ({
    other,
    rank,
    reason: reasonFor(other),
  }));
}
