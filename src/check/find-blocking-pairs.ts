import type { ListsByName, NameOf, Pairs, PersonOf, Preferences } from '../preferences/types';
import type { PreferenceSource } from '../sources/source';
import { type Profile, profileOf } from './profile';
import { type MatchingOptions, readMatching } from './read-matching';

/**
 * The pairs who both strictly prefer each other to their partner, in input order. None means that the matching is
 * stable. It shares no logic with the solver, and reads each list of a source only down to the partner.
 *
 * @throws RoommatesError if `pairs` is not a matching of acceptable pairs that honours the constraints.
 */
export function findBlockingPairs<Key extends PropertyKey, Input>(
  input: Input & ListsByName<Key>,
  pairs: Pairs<NoInfer<NameOf<Key>>>,
  options?: MatchingOptions<NoInfer<NameOf<Key>>>,
): [NameOf<Key> & PersonOf<Input>, NameOf<Key> & PersonOf<Input>][];
/** The same, for a `Map`, index lists or a source. */
export function findBlockingPairs<Input extends Preferences | PreferenceSource>(
  input: Input,
  pairs: Pairs<PersonOf<Input>>,
  options?: MatchingOptions<PersonOf<Input>>,
): [PersonOf<Input>, PersonOf<Input>][];
export function findBlockingPairs<Input extends Preferences | PreferenceSource>(
  input: Input,
  pairs: Pairs<PersonOf<Input>>,
  options: MatchingOptions<PersonOf<Input>> = {},
): [PersonOf<Input>, PersonOf<Input>][] {
  const profile = profileOf<PersonOf<Input>>(input, options);
  return blockingPairsOf(profile, readMatching(profile, pairs, options.trio).partnerRanks);
}

export function blockingPairsOf<P>(profile: Profile<P>, partnerRanks: Float64Array): [P, P][] {
  const { people } = profile.roster;
  return profile
    .blockingPairs(partnerRanks)
    .sort((one, two) => one[0] - two[0] || one[1] - two[1])
    .map(([a, b]) => [people[a], people[b]]);
}
