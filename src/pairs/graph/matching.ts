import { NOBODY } from '../../irving/scanner';
import type { Instance } from '../../preferences/instance';
import type { Matching } from '../../preferences/types';
import { type Group, joinGroups } from './group-graphs';

export type Namer<P> = (index: number) => P;

export function matchingOf<P>(partner: Int32Array, name: Namer<P>): Matching<P> {
  const pairs: [P, P][] = [];
  const unmatched: P[] = [];
  for (let person = 0; person < partner.length; person++) {
    if (partner[person] === NOBODY) unmatched.push(name(person));
    else if (person < partner[person]) pairs.push([name(person), name(partner[person])]);
  }
  return { pairs, unmatched };
}

/** The matchings of the groups as the user sees them: as one, by name, with the `keepTogether` pairs. */
export function namedMatching<P>(
  instance: Omit<Instance<P>, 'lists'>,
  graphs: Group[],
  partners: Int32Array[],
): Matching<P> {
  return matchingOf(joinGroups(instance, graphs, partners), (index) => instance.roster.people[index]);
}
