import { phase1 } from '../irving/phase1';
import { phase2 } from '../irving/phase2';
import type { Scanner } from '../irving/scanner';
import { IrvingState } from '../irving/state';
import { CountingScanner } from './counting-scanner';
import { emptyStats, type Hooks, type ReadCounts, type Stats } from './instrumentation';
import { ObservedTable } from './observed-table';
import type { PreferenceTable } from './preference-table';
import { TableScanner } from './table-scanner';

/** Runs both phases, adds the work to `stats`, and returns each person's successor in the stable partition. */
export function runIrving(
  scanner: Scanner & { counts?(): ReadCounts },
  hooks: Hooks = {},
  stats = emptyStats(),
): Int32Array {
  const { onProposal, onRotation, onPhase } = hooks;
  const watched = onProposal ? reportingProposals(scanner, onProposal) : scanner;
  const state = new IrvingState(scanner.size);

  onPhase?.(1);
  phase1(state, watched);
  const afterPhase1 = scanner.counts?.();
  onPhase?.(2);
  phase2(state, watched, { onRotation: onRotation && ((members) => onRotation(Array.from(members))) });
  const afterPhase2 = scanner.counts?.();

  stats.proposals += state.proposals;
  stats.rotations += state.rotations;
  if (afterPhase1 && afterPhase2) {
    for (const count of ['getDataCalls', 'tableReads'] as const) {
      stats[count] += afterPhase2[count];
      stats.phase1[count] += afterPhase1[count];
      stats.phase2[count] += afterPhase2[count] - afterPhase1[count];
    }
  }
  return state.first;
}

/** Whether the hooks need to be told of each entry that is read. */
export const watchesReads = (hooks: Hooks) => Boolean(hooks.onGetData || hooks.onTableRead);

/** Runs both phases on a table, with its reads counted and reported to the hooks. */
export function runOnTable(table: PreferenceTable, hooks: Hooks = {}, stats?: Stats): Int32Array {
  const observed = watchesReads(hooks) ? new ObservedTable(table, hooks) : table;
  return runIrving(new CountingScanner(new TableScanner(observed)), hooks, stats);
}

/** A scanner that also calls `onProposal`. */
export function reportingProposals(
  scanner: Scanner,
  onProposal: (from: number, to: number) => void,
): Scanner {
  return {
    size: scanner.size,
    advance: (person) => scanner.advance(person),
    wouldAccept: (person, target) => scanner.wouldAccept(person, target),
    accept(person, target) {
      scanner.accept(person, target);
      onProposal(person, target);
    },
  };
}
