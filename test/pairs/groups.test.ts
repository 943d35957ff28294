import { expect, test } from 'vitest';
import {
  findBlockingPairs,
  isStablePartition,
  lazyRandomSource,
  pairEveryone,
  solveRoommates,
  stableMatchings,
  summarizeMatching,
} from '../../src';
import {
  allMatchings,
  allStable,
  blockingPairs,
  fewestBlocking,
  isMatching,
  isPartition,
  keyOf,
  largestMatchings,
} from '../helpers/brute-force';
import {
  errorOf,
  forRandom,
  groupedInstance,
  manySolutions,
  randomNumbers,
  range,
  shuffled,
} from '../helpers/instances';

test('with groups, the solver, pairEveryone and the checkers agree with brute force', () =>
  forRandom(600, (random) => {
    const { lists, options, definition } = groupedInstance(random);
    const solved = solveRoommates(lists, options);
    expect(solved.status).toBe(allStable(definition).length > 0 ? 'stable' : 'unsolvable');
    expect(isMatching(definition, solved.fallback ?? solved)).toBe(true);
    if (solved.status === 'stable') expect(blockingPairs(definition, solved.pairs)).toEqual([]);
    else {
      expect(isPartition(definition, solved.partition)).toBe(true);
      expect(isStablePartition(lists, solved.partition, options)).toBe(true);
    }

    const largest = largestMatchings(definition);
    const paired = pairEveryone(lists, options);
    expect(isMatching(definition, paired)).toBe(true);
    expect([paired.pairs.length, paired.optimal]).toEqual([largest[0].length, true]);
    expect(paired.blockingPairs).toHaveLength(fewestBlocking(definition, largest));

    const [any] = shuffled(allMatchings(definition), random);
    expect(findBlockingPairs(lists, any, options)).toEqual(blockingPairs(definition, any));
  }));

test('stableMatchings lists what brute force lists for groups', () =>
  forRandom(500, (random) => {
    const { lists, options, definition } = groupedInstance(random, { ties: false });
    const found = Array.from(stableMatchings(lists, options), ({ pairs }) => keyOf(pairs));
    expect(found.sort()).toEqual(allStable(definition).map(keyOf).sort());
  }));

test('stableMatchings combines the matchings of the groups in every way', () => {
  const lists = manySolutions(5);
  const keys = (options) => Array.from(stableMatchings(lists, options), ({ pairs }) => keyOf(pairs)).sort();
  expect(keys({ groups: lists.map((_, person) => (person >> 2) % 3) })).toEqual(keys());
  expect(keys()).toHaveLength(32);
});

test("people of other groups are not tied in last place under unlisted: 'last'", () => {
  const options = { unlisted: 'last', groups: ['x', 'y', 'x', 'y'] };
  expect([...stableMatchings([[], [], [], []], options)].map(({ pairs }) => keyOf(pairs))).toEqual([
    '0-2 1-3',
  ]);
});

test('each of 2,000 groups of odd size gets a trio', () => {
  const random = randomNumbers(4);
  const groups = range(10_000).map((person) => person % 2000);
  const lists = groups.map((group) => range(2).map(() => group + 2000 * Math.floor(random() * 5)));
  const options = { unlisted: 'last', groups };
  const { pairs, trio, trios, unmatched } = pairEveryone(lists, { ...options, oddPerson: 'trio' });
  expect([pairs.length, trios.length, unmatched, trio]).toEqual([2000, 2000, [], trios[0]]);
  expect([...pairs, ...trios].filter((room) => room.some((x) => groups[x] !== groups[room[0]]))).toEqual([]);
  expect(findBlockingPairs(lists, pairs, { ...options, trio, trios })).toEqual([]);
  expect(summarizeMatching(lists, pairs, { ...options, trios }).alone).toEqual([]);
});

test('hooks name the people of every group', () => {
  const proposals = [];
  const hooks = { onProposal: (from, to) => proposals.push(from + to) };
  solveRoommates({ a: ['c'], b: ['d'], c: ['a'], d: ['b'] }, { groups: { a: 1, b: 2, c: 1, d: 2 }, hooks });
  expect(proposals).toEqual(['ac', 'ca', 'bd', 'db']);
});

const wishes = { a: ['b', 'c'], b: ['a'], c: ['a'] };

test.each([
  [{ a: 'Year 7', b: 'Year 8', c: ' year7\u00a0' }],
  [new Map(Object.entries({ c: 7, b: 8, a: '7' }))],
  [{ a: 'Große', b: 'Kleine', c: 'GROSSE' }],
])('labels that differ only in case or spacing are one: %o', (groups) => {
  expect(solveRoommates(wishes, { groups }).pairs).toEqual([['a', 'c']]);
});

test('a record gives the groups of people who are numbers, and unknown people can be ignored', () => {
  const groups = { 0: 'x', 1: 'y', 2: 'x', 3: 'x' };
  expect(solveRoommates([[1, 2], [0], [0]], { groups, unknown: 'ignore' }).pairs).toEqual([[0, 2]]);
});

test.each([
  [{ groups: { a: 'x', b: 'x' } }, 'INVALID_OPTION', 'groups needs a label for "c".'],
  [{ groups: { a: 'x', b: ' ', c: 'x' } }, 'INVALID_OPTION', 'a label for "b", but got " "'],
  [{ groups: { a: 'x', b: null, c: 'x' } }, 'INVALID_OPTION', 'a label for "b", but got null'],
  [{ groups: { a: 'x', b: 'x', c: 'x', d: 'x' } }, 'UNKNOWN_PERSON', 'groups names "d"'],
  [{ groups: 'class' }, 'INVALID_OPTION', 'groups must be a record, a Map or an array of labels'],
  [
    { groups: { a: 1, b: 2, c: 1 }, keepTogether: [['a', 'b']] },
    'CONFLICTING_CONSTRAINTS',
    'different groups',
  ],
])('%j is refused', (options, code, cause) => {
  expect(errorOf(() => solveRoommates(wishes, options))).toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
});

test('a room across groups is no matching, and a source takes no groups', () => {
  const options = { groups: { a: 1, b: 2, c: 1 }, unlisted: 'last' };
  expect(() => findBlockingPairs(wishes, [['a', 'b']], options)).toThrow('different groups');
  expect(() => summarizeMatching(wishes, [], { ...options, trios: [['a', 'c', 'b']] })).toThrow(
    'different groups',
  );
  expect(isStablePartition(wishes, [['a', 'b'], ['c']], options)).toBe(false);
  expect(() => solveRoommates(lazyRandomSource(2), { groups: [1, 2] })).toThrow('not to a source');
});
