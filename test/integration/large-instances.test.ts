// Instances that are too large for brute force, and too slow for `npm test`.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  findBlockingPairs,
  isStablePartition,
  lazyRandomSource,
  pairEveryone,
  solveRoommates,
  stableMatchings,
} from '../../src';
import { optimizeRoommates } from '../../src/optimize';
import { blockingPairs, isMatching, model, partitionOf } from '../helpers/brute-force';
import { ROOT } from '../helpers/command';
import {
  everyPair,
  forRandom,
  listsFromScores,
  randomLists,
  randomNumbers,
  range,
} from '../helpers/instances';

/** Twice the size of a largest matching: the rank of the Tutte matrix, with random entries modulo a prime. */
function tutteRank({ n, allowed }, random) {
  const prime = 67_108_859;
  const rows = range(n).map(() => new Array(n).fill(0));
  for (const x of range(n)) {
    for (const y of range(x).filter((y) => allowed[x][y])) {
      rows[x][y] = 1 + Math.floor(random() * (prime - 1));
      rows[y][x] = prime - rows[x][y];
    }
  }
  return range(n).filter((column) => {
    const at = rows.findIndex((row) => row[column] !== 0);
    if (at < 0) return false;
    const [pivot] = rows.splice(at, 1);
    for (const [index, row] of rows.entries()) {
      rows[index] = row.map((value, y) => (value * pivot[column] - pivot[y] * row[column]) % prime || 0);
    }
    return true;
  }).length;
}

test('larger groups get as many pairs as the Tutte matrix allows, and optimal is never claimed wrongly', async () => {
  const gaps = [];
  await forRandom(40, async (random) => {
    const n = 17 + Math.floor(random() * 20);
    const lists = randomLists(n, random, { keep: 0.22 + 0.3 * random(), tie: random() < 0.5 ? 0 : 0.2 });
    const keepApart = everyPair(n).filter(() => random() < 0.88);
    const options = random() < 0.3 ? { unlisted: 'last', keepApart } : {};
    const definition = model(lists, options);
    const result = pairEveryone(lists, options);
    expect(isMatching(definition, result)).toBe(true);
    expect(2 * result.pairs.length).toBe(tutteRank(definition, random));
    const exact = await optimizeRoommates(lists, { ...options, objective: 'fewest-blocking-pairs' });
    gaps.push(result.blockingPairs.length - exact.cost);
    expect(gaps.at(-1)).toBeGreaterThanOrEqual(0);
    if (result.optimal) expect(gaps.at(-1)).toBe(0);
  });
  expect(gaps.filter((gap) => gap === 0).length).toBeGreaterThan(33);
});

test('larger tied groups get a stable matching, or a fallback that is stable among the matched', async () => {
  const statuses = [];
  await forRandom(300, (random) => {
    const lists = randomLists(20 + Math.floor(random() * 20), random, {
      keep: 0.2 + random(),
      tie: 0.2 * random(),
    });
    const options = random() < 0.4 ? { unlisted: 'last' } : {};
    const result = solveRoommates(lists, options);
    const { pairs, unmatched } = result.fallback ?? result;
    const counts = (pair) => result.status === 'stable' || !pair.some((person) => unmatched.includes(person));
    expect(blockingPairs(model(lists, options), pairs).filter(counts)).toEqual([]);
    expect(result.warnings.some(({ message }) => message.includes('optimizeRoommates'))).toBe(
      result.status === 'undecided',
    );
    statuses.push(result.status);
  });
  expect(new Set(statuses)).toEqual(new Set(['stable', 'unsolvable', 'undecided']));
});

test('long ties use up the effort of the tie search in few tries, and many groups share it', () => {
  // Each of three teams likes the next best, and the number of people is odd.
  const teams = (n) => listsFromScores(n, (x, y) => (y + 2 * x + 1) % 3);
  const tries = (lists, options) => {
    let phases = 0;
    const { status } = solveRoommates(lists, { ...options, hooks: { onPhase: () => phases++ } });
    expect(status).toBe('undecided');
    return phases / 2;
  };
  expect(tries(teams(603))).toBeLessThan(100);

  const groups = range(200 * 33).map((person) => Math.floor(person / 33));
  const one = teams(33);
  const many = groups.map((group, person) =>
    one[person % 33].map((tie) => tie.map((other) => 33 * group + other)),
  );
  expect(tries(many, { groups })).toBeLessThan(100 * tries(one));
});

test('8,000 people with scores are solved, paired and checked in less memory than two bytes for each score', () => {
  // The source comes from the CommonJS build, and the solvers from the other.
  const script = `
    import * as esm from './dist/index.js';
    import cjs from './dist/index.cjs';
    const people = Array.from({ length: 8000 }, (_, id) => ({ id }));
    const source = cjs.scoreSource(people, (a, b) => Math.imul(Math.imul(a.id, a.id + 7) ^ (b.id * 40503), 0x9e3779b1));
    const before = process.resourceUsage().maxRSS;
    const { status } = esm.solveRoommates(source);
    const { pairs, blockingPairs } = esm.pairEveryone(source);
    const { alone } = esm.summarizeMatching(source, pairs);
    const bytes = 1024 * (process.resourceUsage().maxRSS - before);
    console.log(JSON.stringify({ status, first: pairs[0][0], blocking: blockingPairs.length, alone, bytes }));`;
  const result = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT }),
  );
  expect(result).toMatchObject({ status: 'unsolvable', first: { id: 0 }, alone: [] });
  expect(result.blocking).toBeLessThan(10);
  expect(result.bytes).toBeLessThan(2 * 8000 ** 2);
});

test('HiGHS is stopped by the time limit on a group far beyond its reach', async () => {
  const lists = randomLists(200, randomNumbers(1), { tie: 0.9 });
  const result = await optimizeRoommates(lists, { objective: 'rank-maximal', timeLimit: 1 });
  expect(result.status).toBe('feasible');
  expect(findBlockingPairs(lists, result.pairs)).toEqual([]);
});

test.each([
  [4, 10],
  [8, 268],
  [16, 195_472],
])("Irving and Leather's %i couples have %i stable marriages", (n, count) => {
  const men = range(n).map((man) => range(n).map((rank) => n + (man ^ rank)));
  const women = range(n).map((woman) => range(n).map((rank) => woman ^ (n - 1 - rank)));
  const keys = Array.from(stableMatchings([...men, ...women]), ({ pairs }) => pairs.join());
  expect([keys.length, new Set(keys).size]).toEqual([count, count]);
});

test("unlisted: 'last' pairs 100,000 people with three choices each", () => {
  const random = randomNumbers(3);
  const lists = range(100_000).map(() => range(3).map(() => Math.floor(random() * 100_000)));
  const result = solveRoommates(lists, { unlisted: 'last' });
  expect(result.unmatched).toEqual([]);
  expect(findBlockingPairs(lists, result.pairs, { unlisted: 'last' })).toEqual([]);
});

test('a ring of 200,001 people is one odd cycle, found without recursion or n^2 memory', () => {
  const n = 200_001;
  const ring = range(n).map((x) => [(x + 1) % n, (x + n - 1) % n]);
  const result = solveRoommates(ring);
  expect(result.oddCycles.map((cycle) => cycle.length)).toEqual([n]);
  expect(result.stats.getDataCalls).toBe(2 * n);
  expect(findBlockingPairs(ring, result.fallback.pairs)).toHaveLength(1);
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
