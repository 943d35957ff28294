import { blockingPairsOf } from '../check/find-blocking-pairs';
import { instanceProfile } from '../check/profile';
import { readMatching } from '../check/read-matching';
import { graphOf } from '../preferences/graph';
import { readInstance } from '../preferences/instance';
import { namedMatching } from '../preferences/matching';
import type {
  ListsByName,
  Matching,
  NameOf,
  PersonOf,
  PreferenceOptions,
  Preferences,
} from '../preferences/types';
import { checkChoice } from '../support/arguments';
import type { Warning } from '../support/error';
import { fewBlockingPairs } from './fewest-blocking/fewest-blocking';
import { bestTrio } from './fewest-blocking/trio';

/** The values that the option `oddPerson` takes. */
export const ODD_PERSON_VALUES = ['alone', 'trio'] as const;

/** Options of {@link pairEveryone}. */
export interface PairEveryoneOptions<P> extends PreferenceOptions<P> {
  /** In a group of odd size, `'trio'` has the odd one join the pair that suits best. Default: `'alone'`. */
  oddPerson?: 'alone' | 'trio';
}

/** The answer of {@link pairEveryone}. Everyone is in exactly one of `pairs`, `trio` and `unmatched`. */
export interface PairEveryoneResult<P> extends Matching<P> {
  /** With `oddPerson: 'trio'`: a pair, and last the one who joins them. */
  trio?: [P, P, P];
  /** Every trio: with `groups`, one for each group of odd size. It is there whenever `trio` is, which is the first. */
  trios?: [P, P, P][];
  /** The pairs who would both rather have each other. */
  blockingPairs: [P, P][];
  /** Whether it is proved that no matching of this size has fewer blocking pairs. */
  optimal: boolean;
  /** What was mended in the input, or could not be done. */
  warnings: Warning[];
}

/**
 * As many pairs as are possible, with as few blocking pairs as a bounded search finds, whether or not a stable
 * matching exists. Only people who list each other are paired, unless you pass `unlisted: 'last'`.
 * The same input and seed give the same result on every machine.
 */
export function pairEveryone<Key extends PropertyKey, Input>(
  preferences: Input & ListsByName<Key>,
  options?: PairEveryoneOptions<NoInfer<NameOf<Key>>>,
): PairEveryoneResult<NameOf<Key> & PersonOf<Input>>;
/** The same, for a `Map` or index lists. */
export function pairEveryone<Input extends Preferences>(
  preferences: Input,
  options?: PairEveryoneOptions<PersonOf<Input>>,
): PairEveryoneResult<PersonOf<Input>>;
export function pairEveryone<Input extends Preferences>(
  preferences: Input,
  options: PairEveryoneOptions<PersonOf<Input>> = {},
): PairEveryoneResult<PersonOf<Input>> {
  type P = PersonOf<Input>;
  const instance = readInstance<P>(preferences, options, ['oddPerson']);
  const oddPerson = checkChoice('oddPerson', options.oddPerson ?? 'alone', ODD_PERSON_VALUES);
  const { roster, warnings } = instance;
  const graph = graphOf(instance);
  const { best, least } = fewBlockingPairs(graph, instance.seed);
  const matching: Matching<P> & { trio?: [P, P, P]; trios?: [P, P, P][] } = namedMatching(
    instance,
    best.partner,
  );

  if (oddPerson === 'trio' && graph.size % 2 === 1) {
    const trio = bestTrio(graph, best.partner);
    if (trio) {
      const outside = (person: P) => !trio.includes(roster.indexOf(person));
      matching.pairs = matching.pairs.filter(([person]) => outside(person));
      matching.unmatched = matching.unmatched.filter(outside);
      matching.trio = trio.map((person) => roster.people[person]) as [P, P, P];
      matching.trios = [matching.trio];
    } else {
      warnings.push({
        code: 'NO_TRIO',
        message: 'There is no trio: nobody who is alone may share with both people of a pair.',
      });
    }
  }

  const profile = instanceProfile(instance);
  const blockingPairs = blockingPairsOf(
    profile,
    readMatching(profile, matching.pairs, matching.trio).partnerRanks,
  );
  // The bound is one on pairs alone, and a trio can beat it.
  return {
    ...matching,
    blockingPairs,
    optimal: blockingPairs.length === (matching.trio ? 0 : least),
    warnings,
  };
}
