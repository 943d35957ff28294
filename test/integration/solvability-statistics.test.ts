import { expect, test } from 'vitest';
import { simulate } from '../../dist/simulate.js';
import { randomDenseSource, solveRandomInstance, solveRoommates } from '../../src';
import { cyclesOf } from '../../src/irving/partition';
import { horizonFor, NO_HORIZON } from '../../src/solvability/skip/horizon';
import { runSampler } from '../../src/solvability/skip/solve-random-instance';
import { runIrving } from '../../src/sources/run-irving';
import { randomNumbers, range } from '../helpers/instances';
import { differenceZ, EXACT_P, tally, uniformityZ, zScore } from '../helpers/statistics';
import { meanOf } from '../solvability/simulate/partitions';
import { scannerFor, solveAndFinish } from '../solvability/skip/finish-table';

test.each(['dense', 'lazy', 'skip'])('method %s measures the exact p_10 and p_7', async (method) => {
  for (const { n, solvable, samples } of await simulate({
    sizes: [10, 7],
    samples: 100_000,
    seed: 1,
    method,
  })) {
    expect(samples).toBe(100_000);
    expect(zScore(solvable, samples, EXACT_P[n])).toBeLessThan(4);
  }
});

// The rest are tests of the skip sampler.

test('finished tables of four people are uniform', () => {
  const random = randomNumbers(2);
  const counts = tally(40_000, (seed) => solveAndFinish(4, seed, random).lists.join());
  expect(uniformityZ(counts, 1296)).toBeLessThan(4);
});

test.each([3, 4, 5, 6, 7, 8, 10])('it gives the exact p_%i', (n) => {
  const counts = tally(30_000, (seed) => solveRandomInstance(n, { seed }).status);
  expect(zScore(counts.get('stable'), 30_000, EXACT_P[n])).toBeLessThan(4);
});

test.each([
  [12, 20_000],
  [31, 8000],
  [160, 2500],
])('with %i people, odd cycles and proposals are distributed as on dense tables', (n, samples) => {
  const skip = range(samples).map((seed) => solveRandomInstance(n, { seed }));
  const dense = range(samples).map((seed) => solveRoommates(randomDenseSource(n, { seed })));
  const cycleLengths = ({ oddCycles = [] }) =>
    oddCycles
      .map((cycle) => cycle.length)
      .sort()
      .join();
  for (const key of [cycleLengths, ({ stats }) => Math.round(stats.proposals / Math.sqrt(n))]) {
    const [one, two] = [skip, dense].map((results) => tally(samples, (at) => key(results[at])));
    expect(differenceZ(one, two)).toBeLessThan(4);
  }
});

test('before any restart, finished tables of four people are uniform', () => {
  const random = randomNumbers(2);
  const options = { horizon: 0.8, run: runIrving };
  const counts = tally(20_000, (seed) => solveAndFinish(4, seed, random, options).lists.join());
  expect(uniformityZ(counts, 1296)).toBeLessThan(4);
});

test('with the usual horizon, scores and odd cycles are as on whole lists', () => {
  const n = 1025;
  const samples = 150;
  const [cutOff, whole] = [horizonFor(n), NO_HORIZON].map((horizon) =>
    range(samples).map((seed) => {
      const scanner = scannerFor(n, seed, horizon);
      const successor = runSampler(scanner);
      return { score: meanOf(range(n).map((x) => scanner.cut(x))), cycles: cyclesOf(successor, 3).length };
    }),
  );
  const gaps = range(samples).map((at) => cutOff[at].score - whole[at].score);
  const standardError = Math.sqrt(meanOf(gaps.map((gap) => gap ** 2)) / samples);
  expect(Math.abs(meanOf(gaps)) / standardError).toBeLessThan(4);
  const [one, two] = [cutOff, whole].map((runs) => tally(samples, (at) => runs[at].cycles));
  expect(differenceZ(one, two)).toBeLessThan(4);
});
