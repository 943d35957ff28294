import { sumOf } from '../../support/arrays';
import { runHighs } from './run-highs';
import type { MatchingSearch } from './search';
import { tryShortcuts } from './shortcuts';

/**
 * Works on the searches of all groups until `deadline`: the shortcuts for each, then integer programs for those
 * that are left. Returns whether the question was settled, as it is at once if any group has no stable matching.
 */
export async function settle(searches: MatchingSearch[], deadline: number): Promise<boolean> {
  const people = sumOf(searches, ({ graph }) => graph.size);
  let open: MatchingSearch[] = [];
  for (const search of searches) {
    if (!tryShortcuts(search, search.graph.size / people)) open.push(search);
    else if (!search.best) return true;
  }

  // The open searches share the time equally. Time that is left after one pass goes to another.
  while (open.length > 0 && performance.now() < deadline) {
    const pass = open.sort((one, two) => one.graph.other.length - two.graph.other.length);
    open = [];
    for (const [at, search] of pass.entries()) {
      const now = performance.now();
      search.deadline = now + (deadline - now) / (pass.length - at);
      if (search.secondsLeft <= 0 || !(await runHighs(search))) open.push(search);
      else if (!search.best) return true;
    }
  }
  return open.length === 0;
}
