import { expect, test } from 'vitest';
import { isStablePartition, solveRoommates } from '../../../src';
import { Streams } from '../../../src/random/streams';
import { horizonFor, NO_HORIZON } from '../../../src/solvability/skip/horizon';
import { SkipScanner } from '../../../src/solvability/skip/skip-scanner';
import { runSampler } from '../../../src/solvability/skip/solve-random-instance';
import { emptyStats } from '../../../src/sources/instrumentation';
import { runIrving } from '../../../src/sources/run-irving';
import { partitionOf } from '../../helpers/brute-force';
import { randomNumbers, range } from '../../helpers/instances';
import { scannerFor, solveAndFinish } from './finish-table';

test('lists are cut off from 764 people on', () => {
  expect([0, 1, 2, 763].map((n) => horizonFor(n))).toEqual([1, 1, 1, 1]);
  expect(horizonFor(764)).toBeLessThan(1);
});

test.each([70, 71])(
  'at a margin of 1, %i people often run out, and only a restart keeps the partition stable',
  (n) => {
    const random = randomNumbers(n);
    const horizon = horizonFor(n, 1);
    let restarts = 0;
    let unstableWithout = 0;
    for (const seed of range(40)) {
      const { result, lists, runs } = solveAndFinish(n, seed, random, { horizon });
      expect(isStablePartition(lists, partitionOf(result))).toBe(true);
      expect(result.oddCycles).toEqual(solveRoommates(lists).oddCycles);
      if (runs === 1) continue;
      restarts++;
      const first = solveAndFinish(n, seed, random, { horizon, run: runIrving });
      if (!isStablePartition(first.lists, partitionOf(first.result))) unstableWithout++;
    }
    expect(restarts).toBeGreaterThan(4);
    expect(unstableWithout).toBeGreaterThan(restarts / 2);
  },
);

test('someone whom the whole lists leave alone is no cause for another restart', () => {
  const scanner = scannerFor(1, 1, NO_HORIZON);
  expect([...runIrving(scanner)]).toEqual([-1]);
  expect(scanner.restartAfterRunOut()).toBe(false);
});

test('after a run-out, hooks see both runs and the counts include both', () => {
  const stats = emptyStats();
  const seen = { phases: [], proposals: 0, rotations: 0 };
  const hooks = {
    onPhase: (phase) => seen.phases.push(phase),
    onProposal: () => seen.proposals++,
    onRotation: () => seen.rotations++,
  };
  const successor = runSampler(scannerFor(400, 1, horizonFor(400, -3)), hooks, stats);
  expect(seen).toEqual({ phases: [1, 2, 1, 2], proposals: stats.proposals, rotations: stats.rotations });
  expect(successor).not.toContain(-1);
});

test('a scanner that has restarted goes back to its horizon for the next instance', () => {
  const horizon = horizonFor(300, 0);
  const used = scannerFor(300, 0, horizon);
  const phases = [];
  const hooks = { onPhase: (phase) => phases.push(phase) };
  for (const seed of range(12)) {
    used.reset(new Streams(seed, 300).forSample(0));
    expect(runSampler(used, hooks)).toEqual(runSampler(scannerFor(300, seed, horizon)));
  }
  const restarts = phases.length / 2 - 12;
  expect(restarts).toBeGreaterThan(1);
});

/** The first two are what solveRandomInstance(n, { seed: 1 }) counted in the release that had stream version 1. */
test.each([
  [1001, 'whole lists', 3993, 90],
  [20000, 'whole lists', 111087, 611],
  [1001, 'a horizon', 3912, 76],
  [20000, 'a horizon', 80093, 298],
])('with %i people and %s, a seed always gives the same run', (n, lists, proposals, rotations) => {
  const stats = emptyStats();
  runSampler(scannerFor(n, 1, lists === 'whole lists' ? NO_HORIZON : horizonFor(n)), {}, stats);
  expect(stats).toMatchObject({ proposals, rotations });
});

test('the memory estimate admits 2^25 people in 10 GB, and its log is large enough', () => {
  expect(SkipScanner.bytes(2 ** 25, horizonFor(2 ** 25))).toBeLessThan(1e10);
  const scanner = scannerFor(20_000, 1);
  const { words } = scanner.log;
  runSampler(scanner);
  expect(scanner.log.words === words).toBe(true);
});
