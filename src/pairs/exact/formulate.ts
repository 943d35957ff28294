import { NOBODY } from '../../irving/scanner';
import { maxOf } from '../../support/arrays';
import { MatchingModel } from './matching-model';
import { type Sum, sumOfColumns } from './program';
import { withoutUnstableEdges } from './reduce';
import type { MatchingSearch } from './search';
import { forbidUnmatchedUnlistedPairs } from './unlisted-pairs';

/** The integer program of a search, and its costs: each is minimised while those before it keep their best value. */
export function formulate(search: MatchingSearch): { model: MatchingModel; costs: Sum[] } {
  const { graph, objective } = search;
  if (objective === 'fewest-blocking-pairs') {
    // Any edge may be needed here, so nothing is dropped. The search already holds a largest matching.
    const model = new MatchingModel(graph);
    const { program } = model;
    const unmatched = search.best?.partner.filter((partner) => partner === NOBODY).length ?? 0;
    program.requireEqual(sumOfColumns(model.unmatched), unmatched);
    const blocking = Array.from(model.stabilitySums(), (sum) => {
      const blocks = program.integer();
      program.require(1, [...sum, [blocks, 1]]);
      return blocks;
    });
    program.require(search.lowerBound, sumOfColumns(blocking));
    return { model, costs: [sumOfColumns(blocking)] };
  }

  const model = new MatchingModel(withoutUnstableEdges(graph));
  for (const sum of model.stabilitySums()) model.program.require(1, sum);
  if (graph.unlistedLast) forbidUnmatchedUnlistedPairs(model.program, model.unmatched, graph);
  return { model, costs: STABLE_COST_SUMS[objective](model) };
}

const STABLE_COST_SUMS = {
  stable: (): Sum[] => [[]],
  'most-pairs': (model: MatchingModel) => [sumOfColumns(model.unmatched)],
  egalitarian: (model: MatchingModel) => [
    combineTerms(model.choices.flat().map(({ column, tier }) => [column, tier + 1])),
  ],
  'minimum-regret'({ program, choices }: MatchingModel): Sum[] {
    // Ranks are as written, so they can be above the size of the group.
    const worstTier = maxOf(choices.flat(), ({ tier }) => tier);
    const regret = program.integer(worstTier + 1);
    // The regret is at least each person's rank.
    for (const own of choices) {
      program.require(0, [[regret, 1], ...own.map(({ column, tier }): Sum[number] => [column, -tier - 1])]);
    }
    return [[[regret, 1]]];
  },
  'rank-maximal'(model: MatchingModel): Sum[] {
    const byTier: Sum[] = [[]];
    for (const { column, tier } of model.choices.flat()) {
      byTier[tier] ??= [];
      byTier[tier].push([column, -1]);
    }
    return Object.values(byTier).map(combineTerms);
  },
};

/** An edge's column is a choice of both its people, so their two terms are added. */
function combineTerms(terms: Sum): Sum {
  const sum = new Map<number, number>();
  for (const [column, coefficient] of terms) sum.set(column, (sum.get(column) ?? 0) + coefficient);
  return [...sum];
}
