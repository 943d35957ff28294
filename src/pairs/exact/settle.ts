import { runHighs } from './run-highs';
import type { MatchingSearch } from './search';
import { tryShortcuts } from './shortcuts';

/**
 * Works on the searches of all groups until `deadline`: the shortcuts for each, then integer programs for those
 * that are left. Returns whether the question was settled, which one group without a stable matching does at once.
 */
export async function settle(searches: MatchingSearch[], deadline: number): Promise<boolean> {
  const people = searches.reduce((sum, { graph }) => sum + graph.size, 0);
  let open: MatchingSearch[] = [];
  for (const search of searches) {
    if (!tryShortcuts(search, search.graph.size / people)) open.push(search);
    else if (!search.best) return true;
  }

  // The open searches share the time equally. Any that one round leaves over goes to another round.
  while (open.length > 0 && performance.now() < deadline) {
    const round = open.sort((one, two) => one.graph.other.length - two.graph.other.length);
    open = [];
    for (const [at, search] of round.entries()) {
      const now = performance.now();
      search.deadline = now + (deadline - now) / (round.length - at);
      if (search.secondsLeft <= 0 || !(await runHighs(search))) open.push(search);
      else if (!search.best) return true;
    }
  }
  return open.length === 0;
}
