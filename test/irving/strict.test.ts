import { expect, test } from 'vitest';
import { isStablePartition, solveRoommates } from '../../src';
import { allStable, blockingPairs, isPartition, keyOf, model, partitionOf } from '../helpers/brute-force';
import { forRandom, profilesOfFour, randomLists, range } from '../helpers/instances';

function checkAgainstBruteForce(lists) {
  const definition = model(lists);
  const result = solveRoommates(lists);
  const stable = allStable(definition);
  expect(result.status).toBe(stable.length > 0 ? 'stable' : 'unsolvable');
  expect(isPartition(definition, partitionOf(result))).toBe(true);
  expect(isStablePartition(lists, partitionOf(result))).toBe(true);
  if (result.status === 'stable') expect(stable.map(keyOf)).toContain(keyOf(result.pairs));
  else {
    const { oddCycles, partition, fallback } = result;
    expect(oddCycles).toEqual(partition.filter((cycle) => cycle.length % 2 === 1 && cycle.length > 1));
    expect(fallback.unmatched).toHaveLength(partition.filter((cycle) => cycle.length % 2 === 1).length);
    const amongMatched = (pair) => !pair.some((person) => fallback.unmatched.includes(person));
    expect(blockingPairs(definition, fallback.pairs).filter(amongMatched)).toEqual([]);
  }
  return result;
}

test('exactly 48 of the 1,296 profiles of four people are unsolvable', () => {
  const results = profilesOfFour().map(checkAgainstBruteForce);
  expect(results).toHaveLength(1296);
  expect(results.filter((result) => result.status === 'unsolvable')).toHaveLength(48);
});

test('small instances, complete or not, odd or even, agree with brute force', () =>
  forRandom(5000, (random) => {
    checkAgainstBruteForce(
      randomLists(Math.floor(random() * 10), random, { keep: Math.min(1, 0.3 + random()) }),
    );
  }));

test('larger instances end in a stable partition', () =>
  forRandom(250, (random) => {
    const lists = randomLists(10 + Math.floor(random() * 50), random, {
      keep: Math.min(1, 0.1 + 1.3 * random()),
    });
    expect(isPartition(model(lists), partitionOf(solveRoommates(lists)))).toBe(true);
  }));

test.each([
  [[], [], []],
  [[[]], [], [0]],
  [[[1], [0]], [[0, 1]], []],
  [[[1], []], [], [0, 1]],
])('the smallest groups are solved: %j', (lists, pairs, unmatched) => {
  expect(solveRoommates(lists)).toMatchObject({ status: 'stable', pairs, unmatched });
});

test.each([
  ['one shared ranking', (n) => range(n).map((x) => range(n).filter((y) => y !== x))],
  [
    'one shared ranking, reversed',
    (n) =>
      range(n).map((x) =>
        range(n)
          .reverse()
          .filter((y) => y !== x),
      ),
  ],
  ['a cyclic shift', (n) => range(n).map((x) => range(n - 1).map((step) => (x + step + 1) % n))],
])('%s stays within one call for each entry', (_, make) => {
  for (const n of [300, 301]) {
    const lists = make(n);
    const result = solveRoommates(lists);
    expect(result.stats.getDataCalls).toBeGreaterThan((n * n) / 4);
    expect(result.stats.getDataCalls).toBeLessThanOrEqual(n * (n - 1));
    expect(isStablePartition(lists, partitionOf(result))).toBe(true);
  }
});
