import { expect, test } from 'vitest';
import { isStablePartition, solveRoommates } from '../../src';
import { graphsOf } from '../../src/pairs/graph/group-graphs';
import { hasForcedOddCycle } from '../../src/pairs/ties/forced-cycles';
import { readInstance } from '../../src/preferences/instance';
import { allStable, blockingPairs, isMatching, isPartition, model } from '../helpers/brute-force';
import {
  errorOf,
  forRandom,
  listsFromScores,
  mixedInstance,
  randomLists,
  randomNumbers,
  range,
  shareOf,
} from '../helpers/instances';
import { tally, uniformityZ } from '../helpers/statistics';

test('small instances with ties and rules are always decided, as brute force decides them', () =>
  forRandom(5000, (random) => {
    const { lists, options } = mixedInstance(random);
    const definition = model(lists, options);
    const result = solveRoommates(lists, options);
    expect(result.status).toBe(allStable(definition).length > 0 ? 'stable' : 'unsolvable');
    expect(isMatching(definition, result.fallback ?? result)).toBe(true);
    if (result.status === 'stable') expect(blockingPairs(definition, result.pairs)).toEqual([]);
    else {
      expect(result.oddCycles.length).toBeGreaterThan(0);
      expect(isPartition(definition, result.partition)).toBe(true);
      expect(isStablePartition(lists, result.partition, options)).toBe(true);
    }
  }));

test('a forced odd cycle is claimed only where brute force finds nothing stable', async () => {
  let proofs = 0;
  await forRandom(6000, (random) => {
    const { lists, options } = mixedInstance(random, { maxSize: 7 });
    if (options.unlisted === 'last' && lists.length % 2 === 0) return;
    const strict = solveRoommates(
      lists.map((list) => list.flat()),
      { ...options, unlisted: undefined },
    );
    if (strict.status === 'stable') return;
    const [graph] = graphsOf(readInstance(lists, options));
    const inGraph = (cycle) => cycle.map((person) => graph.people.indexOf(person));
    const successor = new Int32Array(graph.size).fill(-1);
    for (const cycle of strict.partition.map(inGraph)) {
      if (cycle.length === 1 || cycle.includes(-1)) continue;
      for (const [at, person] of cycle.entries()) successor[cycle.at(at - 1)] = person;
    }
    if (!hasForcedOddCycle(graph, successor, strict.oddCycles.map(inGraph))) return;
    proofs++;
    expect(allStable(model(lists, options))).toEqual([]);
  });
  expect(proofs).toBeGreaterThan(shareOf(200));
});

test('the order within a tie favours nobody, and a seed fixes the choice', () => {
  const lists = [[[1, 2, 3]], [0], [0], [0]];
  const chosen = (seed) => solveRoommates(lists, { seed }).pairs[0][1];
  expect(uniformityZ(tally(900, chosen), 3)).toBeLessThan(4);
  expect(range(20).map(chosen)).toEqual(range(20).map(chosen));
});

test('constraints that contradict each other are named', () => {
  const wishes = { a: [], b: [], c: [] };
  const error = errorOf(() =>
    solveRoommates(wishes, {
      keepApart: [['b', 'a']],
      keepTogether: [
        ['a', 'b'],
        ['c', 'a'],
      ],
    }),
  );
  expect(error.code).toBe('CONFLICTING_CONSTRAINTS');
  expect(error.message).toContain('"a" and "b" are in both keepApart and keepTogether');
  expect(error.message).toContain('pairs "a" with both "b" and "c"');
});

test("long lists that are strict under unlisted: 'last' are decided in one run", async () => {
  let unsolvable = 0;
  await forRandom(150, (random) => {
    const complete = randomLists(17 + Math.floor(random() * 4), random);
    const expected = solveRoommates(complete).status;
    let phases = 0;
    const hooks = { onPhase: () => phases++ };
    const { status } = solveRoommates(
      complete.map((list) => list.slice(0, -1)),
      { unlisted: 'last', hooks },
    );
    expect([status, phases]).toEqual([expected, 2]);
    unsolvable += status === 'unsolvable';
  });
  expect(unsolvable).toBeGreaterThan(shareOf(20));
});

test('odd numbers of people with long tied lists are paired stably', () => {
  const random = randomNumbers(6);
  for (const lists of range(8).map(() => randomLists(61, random, { tie: 0.8 }))) {
    const { status, pairs } = solveRoommates(lists);
    expect(status).toBe('stable');
    expect(blockingPairs(model(lists), pairs)).toEqual([]);
  }
});

test('tied lists from mutual scores are stable at the first try', () =>
  forRandom(100, (random) => {
    const n = 20 + Math.floor(random() * 60);
    const levels = 2 + Math.floor(random() * 30);
    const half = range(n).map((x) =>
      range(x).map(() => (random() < 0.2 ? null : Math.floor(random() * levels))),
    );
    const lists = listsFromScores(n, (x, y) => half[Math.max(x, y)][Math.min(x, y)]);
    let phases = 0;
    const { pairs, stats } = solveRoommates(lists, { hooks: { onPhase: () => phases++ } });
    expect([phases, stats.rotations]).toEqual([2, 0]);
    expect(blockingPairs(model(lists), pairs)).toEqual([]);
  }));
