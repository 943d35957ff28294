import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { denseSource, lazyRandomSource, randomDenseSource, solveRandomInstance } from '../../src';
import { errorOf, listsOf, range } from '../helpers/instances';

test('a seed gives randomDenseSource the same table in every release', () => {
  const lists = listsOf(randomDenseSource(5, { seed: 1 }));
  expect(lists.join(' ')).toBe('2,1,4,3 4,0,3,2 4,3,1,0 2,1,0,4 3,1,0,2');
  const large = randomDenseSource(1000, { seed: 'spring' });
  expect(range(5).map((k) => large.getData(200 * k, 249 * k).person)).toEqual([440, 685, 245, 457, 976]);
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
