import type { ScoredGroup } from '../../sources/scores/scored-group';
import { strictLowerBound } from '../fewest-blocking/fewest-blocking';
import { type Pairing, pairGraph } from '../fewest-blocking/pair-graph';
import { unmatchedIn } from '../graph/graph';
import { augmentScored } from './augment-scored';
import { openPartition } from './open-partition';
import { type CountedMatching, partitionsInOtherOrders, ScoredPartition } from './scored-partition';
import { scoredTrio } from './scored-trio';
import { searchNear, wholeGraph } from './search-on-lists';

/** Pairs as many of one group as possible, as `pairGraph` does for lists. */
export function pairScoredGroup(group: ScoredGroup, wantsTrio: boolean): Pairing {
  const partition = new ScoredPartition(group);
  const { partner, blocking: blockingAtFirst } = openPartition(partition);
  if (!wantsTrio && unmatchedIn(partner).length < 2 && blockingAtFirst === 0)
    return { partner, blocking: 0, optimal: true };
  const whole = wholeGraph(group);
  if (whole) return pairGraph(whole, group.options.seed, group.share, wantsTrio);

  augmentScored(group, partner);
  const pairing = withFewBlockingPairs(partition, partition.withBlocking(partner));
  if (!wantsTrio) return pairing;
  const withTrio = scoredTrio(group, pairing.partner);
  if (!withTrio) return { ...pairing, noTrio: 'unproved' };
  const { blocking } = partition.withBlocking(withTrio.partner);
  return { ...withTrio, blocking, optimal: blocking === 0 };
}

/** A matching as large as `largest`, which came from the partition, with as few blocking pairs as the searches find. */
function withFewBlockingPairs(partition: ScoredPartition, largest: CountedMatching): Pairing {
  if (largest.blocking === 0) return { ...largest, optimal: true };
  const tiesMatter = !partition.holdsForEveryOrder();
  const lowerBound = tiesMatter ? 0 : strictLowerBound(largest.blocking, partition.oddCycles.length);
  let best = largest.blocking > lowerBound ? searchNear(partition, largest, lowerBound) : largest;

  // Another order is of use only if the matching that it gives is large enough as it is.
  const unmatched = unmatchedIn(best.partner).length;
  for (const other of tiesMatter && best.blocking > 0 ? partitionsInOtherOrders(partition.group) : []) {
    const found = openPartition(other);
    if (unmatchedIn(found.partner).length > unmatched) break;
    if (found.blocking < best.blocking) best = found;
    if (best.blocking === 0) break;
  }
  return { ...best, optimal: best.blocking === lowerBound };
}
