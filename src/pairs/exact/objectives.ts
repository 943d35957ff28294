import { maxOf, sumOf } from '../../support/arrays';
import { UNMATCHED } from '../graph/graph';

/**
 * What to ask of {@link optimizeRoommates}, and the `cost` that it reports. All but the last choose among the
 * stable matchings. Ranks start at 1, a tie is one rank, and only people with a partner have one;
 * `keepTogether` pairs are not counted. Someone who listed nobody has everyone in one tie, so any partner is at rank 1.
 *
 * - `'stable'`: any. The cost is 0.
 * - `'egalitarian'`: the lowest sum of ranks, which is the cost.
 * - `'minimum-regret'`: the lowest worst rank, which is the cost.
 * - `'rank-maximal'`: the most first choices, then the most second, and so on. The cost is how many miss their first.
 * - `'most-pairs'`: the largest. The cost is how many are unmatched.
 * - `'fewest-blocking-pairs'`: among all matchings with as many pairs as possible. The cost is their number.
 */
export type Objective =
  'stable' | 'egalitarian' | 'minimum-regret' | 'rank-maximal' | 'most-pairs' | 'fewest-blocking-pairs';

/**
 * Gives the cost of a matching, followed by any costs that break ties in it. `partnerTiers` has the tier of each free
 * person's partner, or UNMATCHED, and `blocking` is the number of blocking pairs.
 */
type CostFunction = (partnerTiers: number[], blocking: number) => number[];

const partnerRanks = (partnerTiers: number[]) =>
  partnerTiers.filter((tier) => tier < UNMATCHED).map((tier) => tier + 1);

export const COSTS: Record<Objective, CostFunction> = {
  stable: () => [0],
  egalitarian: (partnerTiers) => [sumOf(partnerRanks(partnerTiers))],
  'minimum-regret': (partnerTiers) => [maxOf(partnerRanks(partnerTiers))],
  'rank-maximal': (partnerTiers) => {
    // Each count is negated, so that lower is better. The first starts from the number of people.
    const costs = [partnerTiers.length];
    for (const rank of partnerRanks(partnerTiers)) {
      while (costs.length < rank) costs.push(0);
      costs[rank - 1]--;
    }
    return costs;
  },
  'most-pairs': (partnerTiers) => [partnerTiers.length - partnerRanks(partnerTiers).length],
  'fewest-blocking-pairs': (_, blocking) => [blocking],
};

export const OBJECTIVES = Object.keys(COSTS) as Objective[];
