import { expect, test } from 'vitest';
import { findBlockingPairs, isStablePartition, lazyRandomSource, solveRoommates } from '../../../src';
import { countBlockingPairs } from '../../../src/pairs/check/find-blocking-pairs';
import { allMatchings, blockingPairs, isPartition, model, partitionOf } from '../../helpers/brute-force';
import {
  customSource,
  errorOf,
  forRandom,
  groupedInstance,
  mixedInstance,
  randomLists,
  range,
  shareOf,
  shuffled,
} from '../../helpers/instances';

test('findBlockingPairs agrees with the definition on any matching', () =>
  forRandom(3000, (random) => {
    const { lists, options } = mixedInstance(random, { maxSize: 7 });
    const definition = model(lists, options);
    const [pairs] = shuffled(allMatchings(definition), random);
    expect(findBlockingPairs(lists, pairs, options)).toEqual(blockingPairs(definition, pairs));
  }));

test('both checkers agree with the definition on lists and on sources', async () => {
  let stable = 0;
  await forRandom(5000, (random) => {
    const lists = randomLists(2 + Math.floor(random() * 4), random, { keep: 0.85 });
    const cycles = [];
    for (const person of shuffled(range(lists.length), random)) {
      if (cycles.length === 0 || random() < 0.35) cycles.push([]);
      cycles.at(-1).push(person);
    }
    const definition = model(lists);
    const expected = isPartition(definition, cycles);
    stable += expected;
    expect(isStablePartition(lists, cycles)).toBe(expected);
    expect(isStablePartition(customSource(lists), cycles)).toBe(expected);
    const [pairs] = shuffled(allMatchings(definition), random);
    expect(findBlockingPairs(customSource(lists), pairs)).toEqual(blockingPairs(definition, pairs));
  });
  expect(stable).toBeGreaterThan(shareOf(300));
});

test.each([[[]], [[[0]]], [[[0, 1], [1]]], [[[0, 2]]], [[[0, 1], []]]])(
  '%j is not a partition of two people',
  (cycles) => {
    expect(isStablePartition([[1], [0]], cycles)).toBe(false);
  },
);

test('a partition must honour the constraints, and be an array of cycles', () => {
  expect(isStablePartition([[], []], [[0], [1]], { keepTogether: [[0, 1]] })).toBe(false);
  expect(isStablePartition([[1], [0]], [[0, 1]], { keepApart: [[0, 1]] })).toBe(false);
  expect(() => isStablePartition([[1], [0]], [0, 1])).toThrow('array of cycles');
});

test.each([
  [
    [
      ['a', 'b'],
      ['b', 'c'],
    ],
    {},
    'is in an earlier pair too',
  ],
  [[['a', 'c']], {}, '"a" is paired with "c", but does not list them'],
  [[['a', 'z']], {}, 'names "z", who is not in the group'],
  [[['a', 'b']], { keepApart: [['a', 'b']] }, 'kept apart'],
  [[], { keepTogether: [['a', 'c']] }, 'kept together'],
])('%j is refused as a matching', (pairs, options, cause) => {
  expect(() => findBlockingPairs({ a: ['b'], b: ['a', 'c'], c: ['a', 'b'] }, pairs, options)).toThrow(cause);
});

test('the checkers read only the tops of the lists of a source', () => {
  const lazy = lazyRandomSource(1000, { seed: 2 });
  const partition = partitionOf(solveRoommates(lazy));
  let calls = 0;
  const counting = { size: 1000, getData: (person, rank) => ++calls && lazy.getData(person, rank) };
  expect(isStablePartition(counting, partition)).toBe(true);
  expect(calls).toBeLessThan(3 * 1000 ** 1.5);
});

test('blocking pairs are counted, and the first few given, as the definition has them', () =>
  forRandom(600, (random) => {
    const { lists, options, definition } = groupedInstance(random);
    const pairs = shuffled(allMatchings(definition), random)[0].filter(
      ([x]) => definition.fixed.has(x) || random() < 0.5,
    );
    const all = blockingPairs(definition, pairs);
    expect(countBlockingPairs(lists, pairs, options, 2)).toEqual({
      count: all.length,
      first: all.slice(0, 2),
    });
  }));

test('450 million blocking pairs are counted, but not listed', () => {
  const lists = range(30_000).map((person) => [person ^ 1]);
  const options = { unlisted: 'last' };
  expect(countBlockingPairs(lists, [[0, 1]], options, 1)).toEqual({
    count: (29_998 * 29_997) / 2,
    first: [[2, 3]],
  });
  expect(errorOf(() => findBlockingPairs(lists, [[0, 1]], options)).code).toBe('TOO_LARGE');
  expect(findBlockingPairs(lists.slice(0, 200), [], options)).toHaveLength((200 * 199) / 2);
});
