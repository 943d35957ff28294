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

/** From the free people's tiers (UNMATCHED for the unmatched) and the blocking pairs: the cost, then what breaks ties in it. */
type Score = (partnerTiers: number[], blocking: number) => number[];

const partnerRanks = (partnerTiers: number[]) =>
  partnerTiers.filter((tier) => tier < UNMATCHED).map((tier) => tier + 1);

export const SCORES: Record<Objective, Score> = {
  stable: () => [0],
  egalitarian: (partnerTiers) => [partnerRanks(partnerTiers).reduce((sum, rank) => sum + rank, 0)],
  'minimum-regret': (partnerTiers) => [
    partnerRanks(partnerTiers).reduce((worst, rank) => Math.max(worst, rank), 0),
  ],
  'rank-maximal': (partnerTiers) => {
    const missed = [partnerTiers.length];
    for (const rank of partnerRanks(partnerTiers)) {
      while (missed.length < rank) missed.push(0);
      missed[rank - 1]--;
    }
    return missed;
  },
  'most-pairs': (partnerTiers) => [partnerTiers.length - partnerRanks(partnerTiers).length],
  'fewest-blocking-pairs': (_, blocking) => [blocking],
};

export const OBJECTIVES = Object.keys(SCORES) as Objective[];
