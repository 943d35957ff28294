import { NOBODY } from '../../irving/scanner';
import type { ScoredGroup } from '../../sources/scores/scored-group';
import { range } from '../../support/arrays';
import { augmentAlong } from '../fewest-blocking/augment';
import { fewBlockingPairs, strictLowerBound } from '../fewest-blocking/fewest-blocking';
import { type Pairing, pairGraph } from '../fewest-blocking/pair-graph';
import { nearGraph, wholeGraph } from './scored-graphs';
import { ScoredPartition } from './scored-partition';
import { scoredTrio } from './scored-trio';

/** Pairs as many of one group as possible, as `pairGraph` does for lists. */
export function pairScoredGroup(group: ScoredGroup, effortShare: number, wantsTrio: boolean): Pairing {
  const { seed } = group.options;
  const partition = new ScoredPartition(group);
  let partner = partition.opened();
  const unmatched = range(group.size).filter((person) => partner[person] === NOBODY);
  if (!wantsTrio && unmatched.length < 2 && partition.countBlocking(partner) === 0)
    return { partner, blocking: 0, optimal: true };
  const whole = wholeGraph(group);
  if (whole) return pairGraph(whole, seed, effortShare, wantsTrio);

  augmentAlong((person) => group.neighboursOf(person), partner, unmatched);
  let blocking = partition.countBlocking(partner);
  const isBoundKnown = blocking > 0 && partition.holdsForEveryOrder();
  const lowerBound = isBoundKnown ? strictLowerBound(blocking, partition.oddCycles.length) : 0;
  if (blocking > lowerBound) {
    // The graph has the pairs of `partner`, so a largest matching of it is a largest matching of the group.
    const found = fewBlockingPairs(nearGraph(group, partition, partner), seed, effortShare).best.partner;
    const count = partition.countBlocking(found);
    if (count < blocking) [partner, blocking] = [found, count];
  }
  const pairing = { partner, blocking, optimal: blocking === lowerBound };
  if (!wantsTrio) return pairing;

  const withTrio = scoredTrio(group, partner);
  if (!withTrio) return { ...pairing, noTrio: 'unproved' };
  blocking = partition.countBlocking(withTrio.partner);
  return { ...withTrio, blocking, optimal: blocking === 0 };
}
