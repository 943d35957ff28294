import { oddCyclesOf } from '../../../irving/partition';
import { NOBODY } from '../../../irving/scanner';
import type { IrvingState } from '../../../irving/state';
import { reportingProposals } from '../../../sources/run-irving';
import { sumOf } from '../../../support/arrays';
import type { Sampler } from './samplers';

export const STATISTICS = ['oddCycles', 'inOddCycles', 'partnerRank'] as const;

/** For each statistic of a stable partition, its sum over some samples, and the sum of its squares. */
export type PartitionSums = Record<(typeof STATISTICS)[number], [sum: number, squares: number]>;

/** Notes the ranks of proposals as they pass, and then measures the stable partition. */
export class PartitionMeter {
  /** The sampler, watched. Irving's algorithm must run on this. */
  readonly scanner = reportingProposals(this.sampler, (person) => {
    this.firstRank[person] = this.sampler.rankReached(person);
  });
  readonly sums: PartitionSums = { oddCycles: [0, 0], inOddCycles: [0, 0], partnerRank: [0, 0] };
  /** The rank at which each person last proposed. In the end, that is the rank of their successor. */
  private readonly firstRank = new Float64Array(this.sampler.size);

  constructor(private readonly sampler: Sampler) {}

  /** Adds a sample whose phase 2 has run to its end. */
  measure({ first, holder }: IrvingState): void {
    let [ranks, partnered] = [0, 0];
    for (let person = 0; person < first.length; person++) {
      if (first[person] === NOBODY) continue;
      // In an odd cycle each neighbour is half a partner. The predecessor is the second choice, where the scan stopped.
      const holderRank =
        first[person] === holder[person] ? this.firstRank[person] : this.sampler.rankReached(person);
      ranks += (this.firstRank[person] + holderRank) / 2;
      partnered++;
    }
    const oddCycles = oddCyclesOf(first);
    const members = sumOf(oddCycles, (cycle) => cycle.length);
    this.add('oddCycles', oddCycles.length);
    this.add('inOddCycles', members);
    if (partnered > 0) this.add('partnerRank', ranks / partnered);
  }

  private add(statistic: keyof PartitionSums, value: number): void {
    this.sums[statistic][0] += value;
    this.sums[statistic][1] += value * value;
  }
}
