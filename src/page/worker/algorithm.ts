import { solveRoommates } from '../../pairs/solve-roommates';
import { randomDenseSource } from '../../sources/dense/random-dense-source';
import type { Stats } from '../../sources/instrumentation';

/** One thing that Irving's algorithm did, as its hooks report it. */
export type Step =
  | { kind: 'phase'; phase: 1 | 2 }
  | { kind: 'refusal' | 'proposal'; from: number; to: number }
  | { kind: 'rotation'; members: number[] }
  | { kind: 'elimination'; moves: [from: number, to: number][] }
  | { kind: 'stable'; pairs: [number, number][] }
  | { kind: 'unsolvable'; oddCycles: number[][] };

export interface Trace {
  seed: number;
  lists: number[][];
  steps: Step[];
}

/** Tries seeds until an instance has the outcome asked for. A solvable one must have a rotation, to show phase 2. */
export function traceSteps({ n, solvable, seed }: { n: number; solvable: boolean; seed: number }): Trace {
  for (; ; seed++) {
    const trace = traceOf(n, seed);
    const has = (kind: Step['kind']) => trace.steps.some((step) => step.kind === kind);
    if (solvable ? has('stable') && has('rotation') : has('unsolvable')) return trace;
  }
}

function traceOf(n: number, seed: number): Trace {
  const source = randomDenseSource(n, { seed });
  const steps: Step[] = [];
  let phase = 1;
  const result = solveRoommates(source, {
    hooks: {
      onPhase(next) {
        phase = next;
        steps.push({ kind: 'phase', phase: next });
      },
      // In phase 1 each read is a proposal, which counts as refused unless `onProposal` follows.
      onGetData(from, _, { person: to }) {
        if (phase === 1) steps.push({ kind: 'refusal', from, to });
      },
      onProposal(from, to) {
        const last = steps[steps.length - 1];
        if (last.kind === 'elimination') last.moves.push([from, to]);
        else steps[steps.length - 1] = { kind: 'proposal', from, to };
      },
      onRotation: (members) => steps.push({ kind: 'rotation', members }, { kind: 'elimination', moves: [] }),
    },
  });
  if (result.status === 'stable') steps.push({ kind: 'stable', pairs: result.pairs });
  if (result.status === 'unsolvable') steps.push({ kind: 'unsolvable', oddCycles: result.oddCycles });
  const listFor = (person: number) =>
    Array.from({ length: n - 1 }, (_, rank) => source.getData(person, rank).person);
  return { seed, lists: Array.from({ length: n }, (_, person) => listFor(person)), steps };
}

export interface TableReads {
  n: number;
  /** For each person, a row of n - 1 ranks: 1 where the entry was read, and otherwise 0. */
  read: Uint8Array;
  stats: Stats;
  solvable: boolean;
}

export function tableReads({ n, seed }: { n: number; seed: number }): TableReads {
  const read = new Uint8Array(n * (n - 1));
  const onTableRead = (owner: number, rank: number) => {
    read[owner * (n - 1) + rank] = 1;
  };
  const { stats, status } = solveRoommates(randomDenseSource(n, { seed }), { hooks: { onTableRead } });
  return { n, read, stats, solvable: status === 'stable' };
}
