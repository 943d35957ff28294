import { instanceProfile } from '../../check/profile';
import { type MatchingOptions, readMatching } from '../../check/read-matching';
import { NOBODY } from '../../irving/scanner';
import { readInstance } from '../../preferences/instance';
import type { ListsByName, NameOf, Pairs, PersonOf, Preferences } from '../../preferences/types';
import { formatCsv } from './csv';

/** Those who share, each with their rank, from 1, of the best of the others. It is null if they list none. */
export type Room<P> = { person: P; rank: number | null }[];

/** Gives the rooms of any matching of these preferences: the pairs, then the trio, then those alone. */
export function roomsReader<P>(preferences: Preferences, options: MatchingOptions<P>) {
  const profile = instanceProfile(readInstance<P>(preferences, options));
  const { roster } = profile;
  return (pairs: Pairs<P>, trio?: readonly P[]): Room<P>[] => {
    const { partner, partnerRanks } = readMatching(profile, pairs, trio);
    const alone = roster.people.filter((_, index) => partner[index] === NOBODY).map((person) => [person]);
    return [...pairs, ...(trio ? [trio] : []), ...alone].map((room) =>
      room.map((person) => {
        const index = roster.indexOf(person);
        return {
          person,
          rank: partnerRanks[index] < profile.unlistedRank(index) ? partnerRanks[index] + 1 : null,
        };
      }),
    );
  };
}

export function roomTable(rooms: Room<unknown>[]): (string | number)[][] {
  const places = rooms.some((room) => room.length > 2) ? [0, 1, 2] : [0, 1];
  return [
    [...places.map((place) => `Person ${place + 1}`), ...places.map((place) => `Rank given by ${place + 1}`)],
    ...rooms.map((room) => [
      ...places.map((place) => String(room[place]?.person ?? '')),
      ...places.map((place) => room[place]?.rank ?? ''),
    ]),
  ];
}

/**
 * A matching as CSV that opens in Excel: a row for each pair, with each one's rank of the other, and one for each
 * person alone. A name that starts like a formula stays text.
 */
export function formatPairs<Key extends PropertyKey, Input>(
  preferences: Input & ListsByName<Key>,
  pairs: Pairs<NoInfer<NameOf<Key>>>,
  options?: MatchingOptions<NoInfer<NameOf<Key>>>,
): string;
/** The same, for a `Map` or index lists. */
export function formatPairs<Input extends Preferences>(
  preferences: Input,
  pairs: Pairs<PersonOf<Input>>,
  options?: MatchingOptions<PersonOf<Input>>,
): string;
export function formatPairs<Input extends Preferences>(
  preferences: Input,
  pairs: Pairs<PersonOf<Input>>,
  options: MatchingOptions<PersonOf<Input>> = {},
): string {
  return formatCsv(roomTable(roomsReader(preferences, options)(pairs, options.trio)));
}
