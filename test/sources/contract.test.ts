import { describe, expect, test, vi } from 'vitest';
import {
  denseSource,
  isStablePartition,
  keyedRandomSource,
  lazyRandomSource,
  randomDenseSource,
  scoreSource,
  solveRoommates,
} from '../../src';
import { Streams } from '../../src/random/streams';
import { SparseLazyTable } from '../../src/sources/lazy/sparse-lazy-table';
import { partitionOf } from '../helpers/brute-force';
import {
  customSource,
  IS_FULL_RUN,
  leastBytesForScores,
  listsOf,
  randomLists,
  randomNumbers,
  range,
  scoresOf,
  shareOf,
  shuffled,
} from '../helpers/instances';

const shortLists = (n, seed) => randomLists(n, randomNumbers(seed), { keep: 0.7 });

describe.each([
  ['denseSource', (n, seed) => denseSource(shortLists(n, seed))],
  ['randomDenseSource', (n, seed) => randomDenseSource(n, { seed })],
  ['lazyRandomSource', (n, seed) => lazyRandomSource(n, { seed })],
  [
    'the lazy source as stored for large n',
    (n, seed) => new SparseLazyTable(n, new Streams(seed, n).forSample(0)),
  ],
  ['keyedRandomSource', (n, seed) => keyedRandomSource(n, { seed })],
  ['scoreSource', (n, seed) => scoreSource(n, scoresOf(shortLists(n, seed)))],
  [
    'scoreSource with the least memory',
    (n, seed) => scoreSource(n, scoresOf(shortLists(n, seed)), { maxBytes: leastBytesForScores(n) }),
  ],
  ["a user's own source", (n, seed) => customSource(shortLists(n, seed))],
])('%s', (_, make) => {
  test.each([0, 1, 2, 3, 7, 40, ...(IS_FULL_RUN ? [150] : [])])(
    'agrees with one table of %i people, however it is read',
    (n) => {
      const source = make(n, n);
      const cells = range(n).flatMap((x) => range(source.listLength(x)).map((rank) => [x, rank]));
      const random = randomNumbers(n);
      // Some at random, then the tops of the lists, then all at random.
      const order = [
        ...shuffled(cells, random).slice(0, 3 * n),
        ...cells.filter(([, rank]) => rank < n / 2),
        ...shuffled(cells, random),
      ];
      const answers = order.map(([x, rank]) => source.getData(x, rank));
      const lists = listsOf(source);
      for (const [x, list] of lists.entries()) expect(new Set([x, ...list]).size).toBe(list.length + 1);
      const truth = customSource(lists);
      expect(answers).toEqual(order.map(([x, rank]) => truth.getData(x, rank)));
    },
  );

  // Above 512 people, the lazy source changes its way of storing.
  test.each([0, 1, 2, 5, 30, 101, ...(IS_FULL_RUN ? [600] : [])])(
    'solves as its dense copy and its lists do, stats included (n = %i)',
    (n) => {
      for (const seed of range(n > 200 ? 1 : shareOf(10))) {
        const source = make(n, seed);
        const result = solveRoommates(source);
        expect(solveRoommates(source)).toEqual(result);
        expect(isStablePartition(source, partitionOf(result))).toBe(true);
        expect(solveRoommates(denseSource(source))).toEqual(result);
        expect(solveRoommates(listsOf(source))).toEqual(result);
      }
    },
  );

  test('fires hooks as often as the stats count, and they change nothing', () => {
    for (const seed of range(shareOf(200))) {
      const seen = { getDataCalls: 0, tableReads: 0, proposals: 0, rotations: 0 };
      const entries = new Set();
      const phases = [];
      const result = solveRoommates(make(30, seed), {
        hooks: {
          onGetData(person, _rank, answer) {
            seen.getDataCalls++;
            entries.add(`${person} ${answer.person}`).add(`${answer.person} ${person}`);
          },
          onTableRead: () => seen.tableReads++,
          onProposal: () => seen.proposals++,
          onRotation: () => seen.rotations++,
          onPhase: (phase) => phases.push([phase, seen.getDataCalls, seen.tableReads]),
        },
      });
      const { phase1, phase2, ...totals } = result.stats;
      expect(totals).toEqual(seen);
      expect(totals.tableReads).toBe(entries.size);
      expect(phases).toEqual([
        [1, 0, 0],
        [2, phase1.getDataCalls, phase1.tableReads],
      ]);
      expect(phase1.getDataCalls + phase2.getDataCalls).toBe(totals.getDataCalls);
      expect(solveRoommates(make(30, seed))).toEqual(result);
    }
  });

  test('is called exactly as often as the stats say', () => {
    const source = make(30, 1);
    const spy = vi.spyOn(source, 'getData');
    const { stats } = solveRoommates(source);
    expect(spy).toHaveBeenCalledTimes(stats.getDataCalls);
  });
});

test('hooks are given people by name', () => {
  const events = [];
  const log = (...details) => events.push(details);
  solveRoommates({ a: ['b'], b: [] }, { hooks: { onGetData: log, onTableRead: log } });
  expect(events).toEqual([
    ['a', 0, { person: 'b', rank: Infinity }],
    ['a', 0, 'b'],
    ['b', Infinity, 'a'],
  ]);
});
