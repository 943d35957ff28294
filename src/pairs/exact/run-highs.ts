import { columnValuesOf, type Highs, openHighs, runFor, withSolver } from '../../optimize/highs';
import { sumOf } from '../../support/arrays';
import { advice, option } from '../../support/message';
import { formulate } from './formulate';
import type { MatchingModel } from './matching-model';
import type { Sum } from './program';
import type { MatchingSearch } from './search';

/** Finishes a search by integer programming. Returns whether the question was settled in time. */
export async function runHighs(search: MatchingSearch): Promise<boolean> {
  const highs = await openHighs();
  const { model, costs } = formulate(search);
  let stage = 0;
  while (stage < costs.length) {
    if (search.secondsLeft <= 0) return false;
    const { status, values } = minimise(highs, model, costs[stage], search);
    const partner = values && model.matchingOf(values);
    if (partner) search.offer(partner);
    if (status === 'timeout') return false;
    // Without values, it is proved that there is no matching.
    if (!values) return true;
    // Values that make no matching have been cut off by `matchingOf`, and the stage is solved again.
    if (!partner) continue;

    // Later stages may not give up what this one reached.
    const minimum = sumOf(costs[stage], ([column, weight]) => weight * Math.round(values[column]));
    model.program.require(-Infinity, costs[stage], minimum);
    stage++;
  }
  return true;
}

/** One run of the solver, which starts from the best matching so far if there is one. */
function minimise(highs: Highs, model: MatchingModel, cost: Sum, search: MatchingSearch) {
  const otherwise = advice` For a good answer at any size, use ${option('pairEveryone')}, without ${option('objective')}.`;
  return withSolver(highs, model.program.minimising(cost), otherwise, (solver) => {
    const start = search.best && model.valuesOf(search.best.partner);
    if (start?.size) solver.setSolution({ indices: [...start.keys()], values: [...start.values()] });
    const status = runFor(highs, solver, search.secondsLeft);
    if (status !== 'infeasible') return { status, values: columnValuesOf(solver) };
    if (start) throw new Error('it ruled out a matching that is known');
    return { status, values: undefined };
  });
}
