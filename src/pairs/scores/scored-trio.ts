import { isHigher } from '../../preferences/scores';
import type { ScoredGroup } from '../../sources/scores/scored-group';
import { unpaired } from '../fewest-blocking/trio';
import type { Trio } from '../fewest-blocking/trio-candidates';
import { unmatchedIn } from '../graph/graph';
import { MIN_TRIO_TRIES } from '../tuning';
import { augmentScored } from './augment-scored';

/**
 * Looks for a trio that matches one person more than `largest`, a largest matching. In the matching that it gives,
 * each member of the trio has the better of their two roommates.
 */
export function scoredTrio(
  group: ScoredGroup,
  largest: Int32Array,
): { trio: Trio; partner: Int32Array } | undefined {
  const unmatched = unmatchedIn(largest);
  const joined = bestJoinedPair(group, largest, unmatched);
  const candidates = joined
    ? [joined]
    : unmatched.slice(0, MIN_TRIO_TRIES).map((third) => anyTrioWith(group, third));
  for (const trio of candidates) {
    if (!trio) continue;
    const partner = unpaired(largest, trio);
    if (!joined) augmentScored(group, partner, trio);
    for (const member of trio) {
      const [one, two] = trio.filter((person) => person !== member);
      partner[member] = isHigher(group.scores.get(member, two), group.scores.get(member, one)) ? two : one;
    }
    if (unmatchedIn(partner).length < unmatched.length) return { trio, partner };
  }
  return undefined;
}

/** The unmatched person and the pair who suit each other best, by the lowest of the four scores between them. */
function bestJoinedPair(group: ScoredGroup, partner: Int32Array, unmatched: number[]): Trio | undefined {
  const { scores } = group;
  let best: { trio: Trio; lowest: number } | undefined;
  for (const third of unmatched) {
    for (const [one, two] of partner.entries()) {
      // Visit each pair from its lower member. This also skips the unmatched.
      if (two < one || !group.mayPair(third, one) || !group.mayPair(third, two)) continue;
      // If one of the four is UNLISTED, so is their minimum.
      const lowest = Math.min(
        scores.get(third, one),
        scores.get(one, third),
        scores.get(third, two),
        scores.get(two, third),
      );
      if (!best || isHigher(lowest, best.lowest)) best = { trio: [one, two, third], lowest };
    }
  }
  return best?.trio;
}

function anyTrioWith(group: ScoredGroup, third: number): Trio | undefined {
  const neighbours = group.neighboursOf(third);
  for (const one of neighbours) {
    const two = neighbours.find((other) => other > one && group.mayPair(one, other));
    if (two !== undefined) return [one, two, third];
  }
  return undefined;
}
