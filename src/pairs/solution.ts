import { cyclesOf, oddCyclesOf, partnersOf } from '../irving/partition';
import type { Instance } from '../preferences/instance';
import type { Matching } from '../preferences/types';
import { type Hooks, hooksOnIndices, type Stats } from '../sources/instrumentation';
import type { Warning } from '../support/error';
import { type Group, joinGroups } from './graph/group-graphs';
import { matchingOf, type Namer } from './graph/matching';

/** A result, as plain data. Check `status` to learn which fields it has. */
export type Solution<P> = {
  /** The work it took. */
  stats: Stats;
  /** What was corrected in the input. */
  warnings: Warning[];
} & (
  | ({
      /** No two people would both rather have each other. */
      status: 'stable';
    } & Matching<P>)
  | {
      /** It is proved that no stable matching exists. */
      status: 'unsolvable';
      /** The cycles of `partition` with an odd length of 3 or more. Strict lists have the same ones in every partition. */
      oddCycles: P[][];
      /** Tan's stable partition. Each member prefers the next to the previous; a pair is a cycle of 2. */
      partition: P[][];
      /** Leaves out one person of each odd cycle, and is stable among those who are matched. */
      fallback: Matching<P>;
    }
  | {
      /** With ties only: a bounded search neither found a stable matching nor ruled one out. Use `optimizeRoommates`. */
      status: 'undecided';
      /** A matching that is stable among those who are matched. */
      fallback: Matching<P>;
    }
);

/** A solution before people get their names. `successor` is a stable partition, and so a matching if it is stable. */
export interface IndexSolution {
  status: Solution<unknown>['status'];
  successor: Int32Array;
}

export function strictSolution(successor: Int32Array): IndexSolution {
  return { status: oddCyclesOf(successor).length > 0 ? 'unsolvable' : 'stable', successor };
}

/** Solves each group by itself, with hooks that speak of the instance's people. */
export function solveEachGroup<G extends Group>(
  instance: Pick<Instance<unknown>, 'constraints'>,
  groups: G[],
  hooks: Hooks,
  solve: (group: G, hooks: Hooks) => IndexSolution,
): IndexSolution {
  let status: IndexSolution['status'] = 'stable';
  const successors = groups.map((group) => {
    const groupHooks = hooksOnIndices(hooks, (person) => group.people[person]);
    const solution = solve(group, groupHooks);
    // The worst group decides for all, and unsolvable is worse than undecided.
    if (status === 'stable' || solution.status === 'unsolvable') status = solution.status;
    return solution.successor;
  });
  return { status, successor: joinGroups(instance, groups, successors) };
}

export function solutionOf<P>(
  { status, successor }: IndexSolution,
  name: Namer<P>,
  stats: Stats,
  warnings: Warning[],
): Solution<P> {
  if (status === 'stable') return { status, ...matchingOf(successor, name), stats, warnings };
  const partition = cyclesOf(successor);
  const odd = partition.filter((cycle) => cycle.length > 2);
  const fallback = matchingOf(partnersOf(successor, odd), name);
  if (status === 'undecided') return { status, fallback, stats, warnings };

  const oddCycles = odd.map((cycle) => cycle.map(name));
  // Named in place, since a second copy of millions of cycles would set the peak of memory.
  const named: unknown[][] = partition;
  for (const cycle of named) for (let at = 0; at < cycle.length; at++) cycle[at] = name(cycle[at] as number);
  return { status, oddCycles, partition: named as P[][], fallback, stats, warnings };
}
