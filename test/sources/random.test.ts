import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { describe, expect, test } from 'vitest';
import {
  denseSource,
  isStablePartition,
  keyedRandomSource,
  lazyRandomSource,
  randomDenseSource,
  solveRandomInstance,
  solveRoommates,
} from '../../src';
import { Streams } from '../../src/random/streams';
import { SparseLazyTable } from '../../src/sources/lazy/sparse-lazy-table';
import { partitionOf } from '../helpers/brute-force';
import { errorOf, listsOf, randomNumbers, range, shuffled } from '../helpers/instances';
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

test('a seed gives randomDenseSource the same table in every release', () => {
  expect(listsOf(randomDenseSource(5, { seed: 1 }))).toMatchInlineSnapshot(`
    [
      [
        2,
        1,
        4,
        3,
      ],
      [
        4,
        0,
        3,
        2,
      ],
      [
        4,
        3,
        1,
        0,
      ],
      [
        2,
        1,
        0,
        4,
      ],
      [
        3,
        1,
        0,
        2,
      ],
    ]
  `);
  expect(
    range(5)
      .map((k) => randomDenseSource(1000, { seed: 'spring' }).getData(200 * k, 249 * k).person)
      .join(),
  ).toMatchInlineSnapshot(`"440,685,245,457,976"`);
});

test('a seed is its text, a generator can stand in for it, and without either each instance is new', () => {
  const table = (options) => listsOf(randomDenseSource(9, options)).join();
  expect(new Set([7, 7n, '7'].map((seed) => table({ seed }))).size).toBe(1);
  expect(new Set([0, 2 ** 32, -1, 2n ** 64n, ''].map((seed) => table({ seed }))).size).toBe(5);
  const random = xoroshiro128plus(1);
  expect(table({ random })).toBe(table({ random: xoroshiro128plus(1) }));
  expect(table({ random })).not.toBe(table({ random }));
  expect(table()).not.toBe(table());
});

test('a lazy source of more than 65,535 people keeps whole lists, read backwards or forwards', () => {
  const n = 66_000;
  const source = lazyRandomSource(n, { seed: 1 });
  const backwards = range(n - 1).map((k) => source.getData(n - 1, n - 2 - k));
  const forwards = range(n - 1).map((rank) => source.getData(5, rank));
  expect(new Set(backwards.map(({ person }) => person)).size).toBe(n - 1);
  expect(new Set(forwards.map(({ person }) => person)).size).toBe(n - 1);
  expect(backwards.every(({ person, rank }) => source.getData(person, rank).person === n - 1)).toBe(true);
});

test('a lazy solve with more than 65,535 changes of reader is still right', () => {
  const source = lazyRandomSource(16_000, { seed: 1 });
  const result = solveRoommates(source);
  expect(result.stats.proposals).toBeGreaterThan(70_000);
  expect(isStablePartition(source, partitionOf(result))).toBe(true);
});

test.each([
  [() => randomDenseSource(100_000), 'TOO_LARGE', /74.5 GiB, above maxBytes \(4 GiB\).*lazyRandomSource/],
  [() => randomDenseSource(70_000, { maxBytes: Infinity }), 'TOO_LARGE', /not enough memory/],
  [() => lazyRandomSource(1e7), 'TOO_LARGE', /maxBytes.*solveRandomInstance/],
  [() => solveRandomInstance(1000, { maxBytes: 1000 }), 'TOO_LARGE', /maxBytes \(1000 bytes\)/],
  [() => denseSource(lazyRandomSource(5000), { maxBytes: 1e6 }), 'TOO_LARGE', /dense table at n = 5000/],
  [() => denseSource([[], [[0, 2]], []]), 'TIES_NOT_SUPPORTED', /person 1 has a tie/],
  [() => denseSource({ a: [] }), 'INVALID_INPUT', /index lists or a source/],
  [() => lazyRandomSource(2.5), 'INVALID_OPTION', /n must be an integer/],
  [() => lazyRandomSource(4, 7), 'INVALID_OPTION', /options must be an object/],
  [() => lazyRandomSource(4, { maxBytes: Number.NaN }), 'INVALID_OPTION', /maxBytes must be/],
  [() => lazyRandomSource(4, { random: Math.random }), 'INVALID_OPTION', /pure-rand/],
  [() => lazyRandomSource(4, { seed: 1, random: xoroshiro128plus(1) }), 'INVALID_OPTION', /not both/],
  [() => lazyRandomSource(4).getData(0, 3), 'INVALID_OPTION', /rank must be an integer from 0 to 2/],
  [() => randomDenseSource(4).getData(4, 0), 'INVALID_OPTION', /person must be an integer from 0 to 3/],
])('bad arguments %# are refused', (call, code, message) => {
  expect(errorOf(call)).toMatchObject({ code, message: expect.stringMatching(message) });
});
