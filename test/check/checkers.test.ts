import { expect, test } from 'vitest';
import { findBlockingPairs, isStablePartition, lazyRandomSource, solveRoommates } from '../../src';
import { allMatchings, blockingPairs, isPartition, model, partitionOf } from '../helpers/brute-force';
import { customSource, forRandom, randomLists, range, shuffled, untidyGroup } from '../helpers/instances';

test('findBlockingPairs agrees with the definition on any matching', () =>
  forRandom(3000, (random) => {
    const { lists, options } = untidyGroup(random, { most: 7 });
    const group = model(lists, options);
    const [pairs] = shuffled(allMatchings(group), random);
    expect(findBlockingPairs(lists, pairs, options)).toEqual(blockingPairs(group, pairs));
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
    const group = model(lists);
    const expected = isPartition(group, cycles);
    stable += expected;
    expect(isStablePartition(lists, cycles)).toBe(expected);
    expect(isStablePartition(customSource(lists), cycles)).toBe(expected);
    const [pairs] = shuffled(allMatchings(group), random);
    expect(findBlockingPairs(customSource(lists), pairs)).toEqual(blockingPairs(group, pairs));
  });
  expect(stable).toBeGreaterThan(300);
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
