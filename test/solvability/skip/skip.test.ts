import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { solveRandomInstance } from '../../../src';
import { IntervalLog } from '../../../src/solvability/skip/interval-log';
import { NO_RECORD } from '../../../src/solvability/skip/log-layout';
import { allStable, isPartition, model, partitionOf } from '../../helpers/brute-force';
import { randomNumbers, range } from '../../helpers/instances';
import { tally } from '../../helpers/statistics';
import { solveAndFinish } from './finish-table';

test.each([
  [1, 3500, [1]],
  [0.85, 800, [1, 2]],
])(
  'at a horizon of %d, brute force on every finished table agrees with the result',
  (horizon, samples, expectedRuns) => {
    const random = randomNumbers(1);
    const counts = tally(samples, (seed) => {
      const { result, lists, runs } = solveAndFinish(2 + (seed % 7), seed, random, { horizon });
      const group = model(lists);
      expect(result.status).toBe(allStable(group).length > 0 ? 'stable' : 'unsolvable');
      expect(isPartition(group, partitionOf(result))).toBe(true);
      return runs;
    });
    expect([...counts.keys()].sort()).toEqual(expectedRuns);
  },
);

test.each([0, 1, 2, 70_001])(
  'it places each of %i people once, reads no table, and repeats for a seed',
  (n) => {
    let proposals = 0;
    const result = solveRandomInstance(n, { seed: 5, hooks: { onProposal: () => proposals++ } });
    // On arrays this long, `toEqual` is much slower.
    deepStrictEqual(Int32Array.from(partitionOf(result).flat()).sort(), Int32Array.from(range(n)));
    expect(result.stats).toMatchObject({ getDataCalls: 0, tableReads: 0, proposals });
    deepStrictEqual(solveRandomInstance(n, { seed: 5 }), result);
  },
);

test('the log outgrows its first size, and sums each rise times the width at that moment', () => {
  const log = new IntervalLog(1, 1);
  let mine = log.appendScan(NO_RECORD, 0.25, 7);
  let theirs = log.appendCut(NO_RECORD, 0.5);
  for (const _ of range(500)) theirs = log.appendScan(theirs, 0.125, 3);
  mine = log.appendScan(mine, 0.75, 8);
  expect(log.sweptArea(mine, theirs)).toBe(0.25 * 1 + 0.5 * 0.375);
  expect([7, 8, 3].map((partner) => log.revealed(mine, partner))).toEqual([true, true, false]);
});

test('the log starts each cut at the horizon, and tells a cut of 0 from a scan', () => {
  const log = new IntervalLog(1, 0.5);
  let mine = log.appendScan(NO_RECORD, 0.25, 7);
  const theirs = log.appendCut(NO_RECORD, 0);
  mine = log.appendScan(mine, 0.375, 8);
  expect(log.sweptArea(mine, theirs)).toBe(0.25 * 0.5);
  // The word after a cut is the start of the next record, and no partner.
  expect(range(20).some((partner) => log.revealed(theirs, partner))).toBe(false);
});
