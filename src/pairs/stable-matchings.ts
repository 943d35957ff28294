import { type Graph, graphOf } from '../preferences/graph';
import { type Instance, readInstance } from '../preferences/instance';
import { namedMatching } from '../preferences/matching';
import type {
  ListsByName,
  Matching,
  NameOf,
  PersonOf,
  PreferenceOptions,
  Preferences,
} from '../preferences/types';
import { tieBreaker } from '../random/tie-breaker';
import { RoommatesError } from '../support/error';
import { enumerateStable, phase1Graph } from './enumerate-stable';
import { pairUnlisted } from './pair-unlisted';

/**
 * Every stable matching of strict lists, once each. They are found as they are asked for, with polynomial
 * delay, so it is cheap to take a few of very many.
 *
 * @throws RoommatesError at once, with the code `TIES_NOT_SUPPORTED`, if there are ties.
 */
export function stableMatchings<Key extends PropertyKey, Input>(
  preferences: Input & ListsByName<Key>,
  options?: PreferenceOptions<NoInfer<NameOf<Key>>>,
): IterableIterator<Matching<NameOf<Key> & PersonOf<Input>>>;
/** The same, for a `Map` or index lists. */
export function stableMatchings<Input extends Preferences>(
  preferences: Input,
  options?: PreferenceOptions<PersonOf<Input>>,
): IterableIterator<Matching<PersonOf<Input>>>;
export function stableMatchings<Input extends Preferences>(
  preferences: Input,
  options: PreferenceOptions<PersonOf<Input>> = {},
): IterableIterator<Matching<PersonOf<Input>>> {
  const instance = readInstance<PersonOf<Input>>(preferences, options);
  const graph = graphOf(instance);
  if (graph.hasTies) {
    throw new RoommatesError(
      'TIES_NOT_SUPPORTED',
      `Listing all stable matchings needs strict lists, but these have ties${instance.unlistedLast ? ' (the unlisted are tied in last place)' : ''}. Use solveRoommates for one stable matching, or optimizeRoommates for the best.`,
    );
  }
  return matchingsOf(instance, graph);
}

function* matchingsOf<P>(instance: Instance<P>, graph: Graph): IterableIterator<Matching<P>> {
  const random = tieBreaker(instance.seed);
  for (const partner of enumerateStable(phase1Graph(graph))) {
    if (partner) yield namedMatching(instance, pairUnlisted(graph, partner, random));
  }
}
