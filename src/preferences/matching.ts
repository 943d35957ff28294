import { NOBODY } from '../irving/scanner';
import type { Instance } from './instance';
import type { Matching } from './types';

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

/** A copy with the `keepTogether` pairs, who took no part in solving, put back. */
export function withFixedPairs({ constraints }: Instance<unknown>, partner: Int32Array): Int32Array {
  const all = partner.slice();
  for (const [person, other] of constraints.together) all[person] = other;
  return all;
}

/** The free people's matching as the user sees it: by name, with the `keepTogether` pairs. */
export function namedMatching<P>(instance: Instance<P>, partner: Int32Array): Matching<P> {
  return matchingOf(withFixedPairs(instance, partner), (index) => instance.roster.people[index]);
}
