import { describe, expect, test } from 'vitest';
import { keyedRandomSource, lazyRandomSource, randomDenseSource, solveRoommates } from '../../src';
import { Streams } from '../../src/random/streams';
import { SparseLazyTable } from '../../src/sources/lazy/sparse-lazy-table';
import { listsOf, randomNumbers, range, shuffled } from '../helpers/instances';
import { EXACT_P, tally, uniformityZ, zScore } from '../helpers/statistics';

describe.each([
  ['randomDenseSource', randomDenseSource],
  ['lazyRandomSource', lazyRandomSource],
  [
    'the lazy source as stored for large n',
    (n, { seed }) => new SparseLazyTable(n, new Streams(seed, n).forSample(0)),
  ],
])('%s', (_, make) => {
  test('is uniform over the profiles of four people, read in mixed orders', () => {
    const random = randomNumbers(1);
    const counts = tally(40_000, (seed) => {
      const source = make(4, { seed });
      if (seed % 3 === 0) solveRoommates(source);
      for (const cell of shuffled(range(12), random).slice(0, seed % 13)) source.getData(cell % 4, cell >> 2);
      return listsOf(source).join();
    });
    expect(counts.size).toBe(1296);
    expect(uniformityZ(counts, 1296)).toBeLessThan(4);
  });

  test.each([4, 5, 6, 7, 8, 10])('gives the exact p_%i with consecutive seeds', (n) => {
    const counts = tally(20_000, (seed) => solveRoommates(make(n, { seed })).status);
    expect(zScore(counts.get('stable'), 20_000, EXACT_P[n])).toBeLessThan(4);
  });

  test('puts everyone at every rank equally often in a longer list', () => {
    const counts = tally(12_000, (seed) => `${seed % 24} ${make(25, { seed }).getData(7, seed % 24).person}`);
    expect(uniformityZ(counts, 24 * 24)).toBeLessThan(4);
  });
});

test.each([randomDenseSource, lazyRandomSource, keyedRandomSource])(
  "the paper's counts hold for %o",
  (make) => {
    const n = 1024;
    const runs = range(40).map((seed) => solveRoommates(make(n, { seed })).stats);
    const mean = (count) => runs.reduce((sum, stats) => sum + count(stats), 0) / runs.length;
    const harmonic = range(n).reduce((sum, k) => sum + 1 / (k + 1), 0);
    expect(mean((stats) => stats.getDataCalls) / n ** 1.5).toBeCloseTo(1, 1);
    expect(mean((stats) => stats.tableReads) / (2 * n ** 1.5)).toBeCloseTo(1, 1);
    expect(Math.abs(mean((stats) => stats.phase1.tableReads) / (2 * n * harmonic) - 1)).toBeLessThan(0.1);
  },
);
