import { expect, test } from 'vitest';
import { findBlockingPairs, stableMatchings } from '../../src';
import { allStable, isMatching, keyOf, model } from '../helpers/brute-force';
import {
  errorOf,
  forRandom,
  manySolutions,
  mixedInstance,
  permutations,
  randomLists,
  range,
  shuffled,
} from '../helpers/instances';

const keysOf = (matchings) => matchings.map(keyOf).sort();
function expectAllOf(lists, options) {
  const definition = model(lists, options);
  const found = [...stableMatchings(lists, options)];
  expect(keysOf(found.map(({ pairs }) => pairs))).toEqual(keysOf(allStable(definition)));
  expect(found.every((matching) => isMatching(definition, matching))).toBe(true);
}

test('it lists what brute force lists, once each', () =>
  forRandom(2000, (random) => {
    const { lists, options } = mixedInstance(random, { maxSize: 9, ties: false });
    expectAllOf(lists, options);
  }));

test("unlisted: 'last' is strict while nobody leaves out more than one person", () =>
  forRandom(1000, (random) => {
    const lists = randomLists(2 + Math.floor(random() * 6), random);
    expectAllOf(
      lists.map((list) => (random() < 0.7 ? list.slice(0, -1) : list)),
      { unlisted: 'last' },
    );
  }));

test('two-sided lists give the stable marriages', () =>
  forRandom(200, (random) => {
    const men = range(6).map(() => shuffled(range(6), random));
    const women = range(6).map(() => shuffled(range(6), random));
    const marriages = permutations(range(6)).filter((wife) =>
      men.every((list, man) =>
        list
          .slice(0, list.indexOf(wife[man]))
          .every((woman) => women[woman].indexOf(wife.indexOf(woman)) < women[woman].indexOf(man)),
      ),
    );
    const found = [...stableMatchings([...men.map((list) => list.map((woman) => woman + 6)), ...women])];
    expect(keysOf(found.map(({ pairs }) => pairs))).toEqual(
      keysOf(marriages.map((wife) => wife.map((woman, man) => [man, woman + 6]))),
    );
  }));

test('the first ten of 2^50 arrive without the rest', () => {
  const lists = manySolutions(50);
  const matchings = stableMatchings(lists);
  const first = range(10).map(() => matchings.next().value.pairs);
  expect(new Set(first.map(keyOf)).size).toBe(10);
  expect(first.flatMap((pairs) => findBlockingPairs(lists, pairs))).toEqual([]);
});

test('ties are refused at the call, with what to use', () => {
  const error = errorOf(() => stableMatchings([[[1, 2]], [0], [0]]));
  expect(error.code).toBe('TIES_NOT_SUPPORTED');
  expect(error.message).toContain('optimizeRoommates');
});
