import { partnersOf } from '../../irving/partition';
import { NOBODY } from '../../irving/scanner';
import { isHigher, isListed } from '../../preferences/scores';
import { tieBreaker } from '../../random/tie-breaker';
import { Marks } from '../../sources/scores/scored-group';
import { indexOfMin } from '../../support/arrays';
import { unmatchedIn } from '../graph/graph';
import { pairUnlisted } from '../graph/open-cycles';
import { MAX_LEFT_OUT_TRIES } from '../tuning';
import type { CountedMatching, ScoredPartition } from './scored-partition';

/** Makes a matching of the stable partition, with few blocking pairs. No pair can be added to it. */
export function openPartition(partition: ScoredPartition): CountedMatching {
  const first = partition.withBlocking(openScoredCycles(partition));
  const unmatched = unmatchedIn(first.partner);
  return first.blocking > 0 && unmatched.length === 1
    ? leaveOutAnother(partition, first, unmatched[0])
    : first;
}

/** As `openCycles` does for lists. */
function openScoredCycles(partition: ScoredPartition): Int32Array {
  const { group, held } = partition;
  const dropped: number[] = [];
  const partner = partnersOf(partition.successor, partition.oddCycles, (cycle) => {
    // Drop a member who loses nothing by it, or else the one whom the fewest would miss.
    let at = cycle.findIndex((member) => !isListed(held.score[member]));
    if (at < 0) at = indexOfMin(cycle.map((member) => partition.admirersOf(member, held).length));
    dropped.push(cycle[at]);
    return at;
  });

  const unmatched = unmatchedIn(partner);
  for (const person of dropped) {
    if (partner[person] !== NOBODY) continue;
    const best = group.bestOf(
      person,
      unmatched.filter((other) => partner[other] === NOBODY),
    );
    partner[person] = best;
    if (best !== NOBODY) partner[best] = person;
  }
  return pairUnlisted(group, partner, tieBreaker(group.options.seed));
}

/** Tries the one who is left out in the place of others. With long ties, someone is often missed by nobody. */
function leaveOutAnother(
  partition: ScoredPartition,
  first: CountedMatching,
  leftOut: number,
): CountedMatching {
  const { group } = partition;
  const partners = new Marks(group, first.partner);
  const isWilling = (other: number) => !isHigher(partners.score[other], group.scores.get(other, leftOut));
  const willing = new Set(group.neighboursOf(leftOut).filter(isWilling));
  // Each try reads the scores of one person for each odd cycle, so all of them cost no more than a solve does.
  const maxTries = Math.min(MAX_LEFT_OUT_TRIES, group.size / partition.oddCycles.length);
  let best = first;
  for (let tries = 0; tries < maxTries && best.blocking > 0; tries++) {
    const chosen = group.bestOf(leftOut, willing);
    if (chosen === NOBODY) break;
    willing.delete(chosen);
    const partner = first.partner.slice();
    partner[partner[chosen]] = NOBODY;
    partner[chosen] = leftOut;
    partner[leftOut] = chosen;
    const found = partition.withBlocking(partner);
    if (found.blocking < best.blocking) best = found;
  }
  return best;
}
