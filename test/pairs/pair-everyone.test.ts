import { expect, test } from 'vitest';
import { findBlockingPairs, pairEveryone, solveRoommates } from '../../src';
import {
  allMatchings,
  blockingPairs,
  fewestBlocking,
  isMatching,
  largestMatchings,
  model,
} from '../helpers/brute-force';
import { forRandom, mixedInstance, randomLists, randomNumbers, range } from '../helpers/instances';

test('small instances with ties and rules get the most pairs and the fewest blocking pairs of brute force', () =>
  forRandom(4000, (random) => {
    const { lists, options } = mixedInstance(random);
    const definition = model(lists, options);
    const largest = largestMatchings(definition);
    const result = pairEveryone(lists, options);
    expect(isMatching(definition, result)).toBe(true);
    expect(result.pairs.length).toBe(largest[0].length);
    expect(result.blockingPairs).toEqual(blockingPairs(definition, result.pairs));
    expect(result.blockingPairs.length).toBe(fewestBlocking(definition, largest));
    expect(result.optimal).toBe(true);
  }));

test.each([8, 9, 10, 11, 12])('unsolvable complete groups of %i get the optimum', (n) => {
  const random = randomNumbers(n);
  const matchings = allMatchings(model(randomLists(n, random)), n % 2);
  for (let found = 0; found < 40; ) {
    const lists = randomLists(n, random);
    if (solveRoommates(lists).status === 'stable') continue;
    found++;
    expect(pairEveryone(lists).blockingPairs.length).toBe(fewestBlocking(model(lists), matchings));
  }
});

test('large unsolvable groups are all paired, with very few blocking pairs', () => {
  const random = randomNumbers(5);
  const groups = range(20)
    .map(() => randomLists(100, random))
    .filter((lists) => solveRoommates(lists).status !== 'stable');
  expect(groups.length).toBeGreaterThan(4);
  for (const lists of groups) {
    const result = pairEveryone(lists);
    expect(result.unmatched).toEqual([]);
    expect(blockingPairs(model(lists), result.pairs).length).toBeLessThanOrEqual(2);
  }
});

test('no one-sided wish is passed over among people who are all in unlisted pairs', () =>
  forRandom(1500, (random) => {
    const lists = randomLists(2 * (2 + Math.floor(random() * 6)), random, { keep: 0.2 });
    const { pairs } = pairEveryone(lists, { unlisted: 'last' });
    const unlisted = pairs.filter(([x, y]) => !lists[x].includes(y) && !lists[y].includes(x)).flat();
    expect(unlisted.filter((x) => lists[x].some((y) => unlisted.includes(y)))).toEqual([]);
  }));

test('the odd one joins the pair that suits best, unless another trio has fewer blocking pairs', () =>
  forRandom(500, (random) => {
    const lists = randomLists(7, random, { tie: 0.2 });
    const { rank } = model(lists);
    const {
      pairs,
      unmatched: [odd],
    } = pairEveryone(lists);
    const suit = ([x, y]) => rank[odd][x] + rank[odd][y] + rank[x][odd] + rank[y][odd];
    const result = pairEveryone(lists, { oddPerson: 'trio' });
    expect([...result.pairs.flat(), ...result.trio, ...result.unmatched].sort()).toEqual(range(7));
    const bestSuit = Math.min(...pairs.map(suit));
    const blockingIfJoined = (joined) =>
      findBlockingPairs(
        lists,
        pairs.filter((pair) => pair !== joined),
        { trio: [...joined, odd] },
      ).length;
    const isBetter = pairs.some(
      (pair) => suit(pair) === bestSuit && result.blockingPairs.length < blockingIfJoined(pair),
    );
    if (!isBetter) expect([result.trio[2], suit(result.trio)]).toEqual([odd, bestSuit]);
  }));

test('a trio never breaks keepApart, and a warning says when there is none', () => {
  const result = pairEveryone(
    { a: ['b'], b: ['a'], c: [] },
    { unlisted: 'last', oddPerson: 'trio', keepApart: [['a', 'c']] },
  );
  expect(result).toMatchObject({ pairs: [['a', 'b']], unmatched: ['c'], warnings: [{ code: 'NO_TRIO' }] });
  expect(result).not.toHaveProperty('trio');
});
