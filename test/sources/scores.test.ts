import { expect, test } from 'vitest';
import {
  denseSource,
  findBlockingPairs,
  pairEveryone,
  RoommatesError,
  scoreSource,
  solveRoommates,
  stableMatchings,
  summarizeMatching,
} from '../../src';
import {
  errorOf,
  forRandom,
  leastBytesForScores,
  listsFromScores,
  listsOf,
  randomNumbers,
  range,
} from '../helpers/instances';
import { tally, uniformityZ } from '../helpers/statistics';

/** Scores from popularity, noise and nulls in some mixture, and rounded to `levels` if that is given. */
function randomScores(n, random, levels) {
  const [fame, nulls] = [
    [0, 3, 100],
    [0, 0.3, 0.9],
  ].map((values) => values[Math.floor(random() * 3)]);
  const popularity = range(n).map(() => fame * random());
  const draw = (y) => (popularity[y] + random()) / (fame + 1);
  const round = (score) => (levels ? Math.floor(levels * score) : score);
  const rows = range(n).map(() => range(n).map((y) => (random() < nulls ? null : round(draw(y)))));
  return (x, y) => rows[x][y];
}

/** The result, and everything that these hooks were told. */
function watched(source, names, options) {
  const events = [];
  const hooks = Object.fromEntries(
    names.map((name) => [name, (...details) => events.push(name + JSON.stringify(details))]),
  );
  return { result: solveRoommates(source, { ...options, hooks }), events: events.join() };
}
const STEP_HOOKS = ['onProposal', 'onRotation', 'onPhase'];
const ALL_HOOKS = [...STEP_HOOKS, 'onGetData', 'onTableRead'];

test('with no equal scores, it gives the result, counts and hooks of the table that sorting gives', () =>
  forRandom(120, (random) => {
    const n = Math.floor(random() ** 2 * 200);
    const score = randomScores(n, random);
    const source = scoreSource(n, score, random() < 0.7 ? { maxBytes: leastBytesForScores(n) } : {});
    const table = denseSource(listsFromScores(n, score));
    for (const names of n < 60 ? [STEP_HOOKS, ALL_HOOKS] : [STEP_HOOKS])
      expect(watched(source, names)).toEqual(watched(table, names));
  }));

test('with equal scores and any options, watching the reads changes nothing', () =>
  forRandom(120, (random) => {
    const n = 4 + Math.floor(random() * 50);
    const source = scoreSource(n, randomScores(n, random, 2 + Math.floor(random() * 6)), {
      maxBytes: leastBytesForScores(n),
    });
    const options = {
      unlisted: random() < 0.5 ? 'last' : 'unacceptable',
      keepApart: [
        [0, 1],
        [0, 3],
        [2, 3],
      ],
      groups: range(n).map(() => Number(random() < 0.1)),
    };
    const seen = { getDataCalls: 0, tableReads: 0 };
    const hooks = { onGetData: () => seen.getDataCalls++, onTableRead: () => seen.tableReads++ };
    const result = solveRoommates(source, options);
    expect(solveRoommates(source, { ...options, hooks })).toEqual(result);
    expect(result.stats).toMatchObject(seen);
  }));

test('getData gives equal scores in an order that the seed fixes and that favours nobody', () => {
  const score = randomScores(40, randomNumbers(1), 3);
  const lists = listsOf(scoreSource(40, score, { seed: 5 }));
  expect(listsOf(scoreSource(40, score, { seed: '5' }))).toEqual(lists);
  expect(listsOf(scoreSource(40, score, { seed: 6 }))).not.toEqual(lists);
  for (const [x, tiers] of listsFromScores(40, score).entries())
    expect(lists[x].map((y) => score(x, y))).toEqual(tiers.flat().map((y) => score(x, y)));

  const orderOfThree = (seed) => listsOf(scoreSource(4, () => 1, { seed }))[1].join();
  expect(uniformityZ(tally(1200, orderOfThree), 6)).toBeLessThan(4);
});

test('a source too large to keep its lists counts the same ranks in return', () => {
  const n = 400;
  const score = randomScores(n, randomNumbers(4), 5);
  const [kept, counted] = [{}, { maxBytes: leastBytesForScores(n) }].map((limit) =>
    scoreSource(n, score, limit),
  );
  const entries = (source) =>
    range(20).flatMap((x) => range(source.listLength(x)).map((rank) => source.getData(x, rank)));
  expect(entries(counted)).toEqual(entries(kept));
});

test("infinite scores are scores, above null, and best: 'lowest' turns them round", () => {
  const given = [null, -Number.MAX_VALUE, Infinity, undefined, -Infinity, 0, Number.MAX_VALUE];
  const listOf = (best) => listsOf(scoreSource(7, (_, y) => given[y], { best }))[0];
  expect([listOf('highest'), listOf('lowest')]).toEqual([
    [2, 6, 5, 1, 4],
    [4, 1, 5, 6, 2],
  ]);
  expect(solveRoommates(scoreSource(2, () => -Infinity)).pairs).toEqual([[0, 1]]);
});

test.each([
  ['independent', 2, (table) => (x, y) => table[x][y]],
  ['one order for all', 8, (table) => (_, y) => table[0][y]],
  ['one order for all, worst first', 8, () => (_, y) => y],
])('%s: a solve calls the function at most %i n^2 times, never for a score of oneself', (_, bound, make) => {
  const n = 600;
  const random = randomNumbers(2);
  const score = make(range(n).map(() => range(n).map(random)));
  const calls = { all: 0, own: 0 };
  solveRoommates(
    scoreSource(n, (x, y) => {
      calls[x === y ? 'own' : 'all']++;
      return score(x, y);
    }),
  );
  expect(calls.all).toBeLessThan(bound * n * n);
  expect(calls.own).toBe(0);
});

const USES = [
  solveRoommates,
  (source) => solveRoommates(source, { hooks: { onGetData() {} } }),
  (source) => pairEveryone(source, { oddPerson: 'trio' }),
  (source) => findBlockingPairs(source, []),
  (source) =>
    summarizeMatching(
      source,
      source.people.slice(1, 2).map((person) => [source.people[0], person]),
    ),
  stableMatchings,
  denseSource,
];

test('what the function throws reaches the caller unchanged', () => {
  const thrown = new RangeError('mine');
  const source = scoreSource(4, () => {
    throw thrown;
  });
  for (const use of USES) expect(errorOf(() => use(source))).toBe(thrown);
});

test.each([
  [Number.NaN, 'NaN'],
  ['3', '"3"'],
  [true, 'true'],
  [Promise.resolve(1), 'a Promise'],
  [1n, '1n'],
])('the score %o is an error that names both people', (value, text) => {
  const source = scoreSource(['Ann', 'Bo', 'Cy'], (a, b) =>
    a + b === 'AnnCy' ? value : a.length + b.length,
  );
  for (const use of USES) {
    expect(errorOf(() => use(source))).toMatchObject({
      code: 'INVALID_SOURCE',
      message: `The score that "Ann" gives "Cy" must be a number, null or undefined, but is ${text}.`,
    });
  }
});

test('people who are objects are named by their position too', () => {
  const source = scoreSource([{}, {}, {}], () => Number.NaN);
  expect(() => solveRoommates(source, { groups: ['a', 'b', 'a'] })).toThrow(
    '{} (people[0]) gives {} (people[2])',
  );
});

test('a function that adds random noise is told so', () => {
  const source = scoreSource(['Ann', 'Bo', 'Cy'], randomNumbers(1));
  expect(() => solveRoommates(source)).toThrow(
    'must always give the same answer, but gave two for "Ann" and "Bo"',
  );
});

test('a function that contradicts itself ends in an error of ours or in an answer, after few calls', () =>
  forRandom(300, (random) => {
    const n = 2 + Math.floor(random() * 40);
    const honest = randomScores(n, random, random() < 0.5 ? 4 : undefined);
    const rate = random() ** 3;
    let calls = 0;
    const lie = [() => calls, () => -calls, random, () => null][Math.floor(random() * 4)];
    const score = (x, y) => {
      if (++calls > 100 * n ** 3) throw new Error('It does not end.');
      // The one score that is asked for twice stays the same, so that the lies reach the algorithm.
      return y !== (x + 1) % n && random() < rate ? lie() : honest(x, y);
    };
    for (const use of USES) {
      const error = errorOf(() => use(scoreSource(n, score, { maxBytes: leastBytesForScores(n) })));
      if (error !== undefined) expect(error).toBeInstanceOf(RoommatesError);
    }
  }));

test.each([
  [['abc', () => 1], 'people must be an array of people, or their number'],
  [[new Set([1]), () => 1], 'but got a Set'],
  [[2.5, () => 1], 'people must be an integer of at least 0'],
  [[2, [[0, 1]]], 'score must be a function'],
  [[2, () => 1, { best: 'low' }], 'best must be one of "highest", "lowest"'],
  [[2, () => 1, { sead: 1 }], 'Did you mean "seed"?'],
  [[['a', 'b', 'a'], () => 1], 'people has "a" twice, at positions 0 and 2'],
  [[1e9, () => 1], 'A source of 1000000000 people needs about'],
])('the arguments %j are refused', (args, text) => {
  expect(() => scoreSource(...args)).toThrow(text);
});

test('lists above maxBytes are refused after a few rows, and short lists of as many people are made', () => {
  const n = 2000;
  let calls = 0;
  const options = { maxBytes: 1e7 };
  const dense = scoreSource(
    n,
    (_, y) => {
      calls++;
      return y;
    },
    options,
  );
  expect(errorOf(() => stableMatchings(dense)).code).toBe('TOO_LARGE');
  expect(calls).toBeLessThan(50 * n);
  expect(errorOf(() => solveRoommates(dense, { maxBytes: 1e5 })).code).toBe('TOO_LARGE');
  const [{ pairs }] = stableMatchings(scoreSource(n, (x, y) => ((x ^ 1) === y ? 1 : null), options));
  expect(pairs).toHaveLength(n / 2);
});
