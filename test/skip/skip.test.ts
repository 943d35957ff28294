import { expect, test } from 'vitest';
import { isStablePartition, randomDenseSource, solveRandomInstance, solveRoommates } from '../../src';
import { solutionOf, strictOutcome } from '../../src/pairs/solution';
import { Streams } from '../../src/random/streams';
import { IntervalLog } from '../../src/skip/interval-log';
import { CUT_FELL, NO_RECORD } from '../../src/skip/log-layout';
import { SkipScanner } from '../../src/skip/skip-scanner';
import { runIrving } from '../../src/sources/run-irving';
import { allStable, isPartition, model, partitionOf } from '../helpers/brute-force';
import { randomNumbers, range } from '../helpers/instances';
import { differenceZ, EXACT_P, tally, uniformityZ, zScore } from '../helpers/statistics';

/**
 * Solves with the sampler while keeping a record of what each scan ruled out, then finishes the table: every
 * unrevealed pair gets a point drawn uniformly outside its strips.
 */
function solveAndFinish(n, seed, random) {
  const scanner = new SkipScanner(n, new Streams(seed, n).forSample(0));
  const score = range(n).map(() => []);
  const strips = range(n).map(() => []);
  const advance = scanner.advance.bind(scanner);
  scanner.advance = (x) => {
    const intervals = range(n).map((y) => [scanner.scan(y), scanner.cut(y)]);
    const y = advance(x);
    strips[x].push({ from: intervals[x][0], to: scanner.scan(x), intervals });
    if (y >= 0 && score[x][y] === undefined) [score[x][y], score[y][x]] = [scanner.scan(x), scanner.offer(x)];
    return y;
  };
  const result = solutionOf(strictOutcome(runIrving(scanner)), (x) => x, {}, []);

  const ruledOut = (x, y, mine, theirs) =>
    strips[x].some(
      ({ from, to, intervals }) =>
        from <= mine && mine <= to && intervals[y][0] <= theirs && theirs <= intervals[y][1],
    );
  for (const x of range(n)) {
    for (const y of range(x)) {
      while (score[x][y] === undefined) {
        const [a, b] = [random(), random()];
        if (!ruledOut(x, y, a, b) && !ruledOut(y, x, b, a)) [score[x][y], score[y][x]] = [a, b];
      }
    }
  }
  const lists = range(n).map((x) =>
    range(n)
      .filter((y) => y !== x)
      .sort((a, b) => score[x][a] - score[x][b]),
  );
  return { result, lists };
}

test('on every finished table, brute force gives the same verdict and the partition is stable', () => {
  const random = randomNumbers(1);
  for (const seed of range(3500)) {
    const { result, lists } = solveAndFinish(2 + (seed % 7), seed, random);
    const group = model(lists);
    expect(result.status).toBe(allStable(group).length > 0 ? 'stable' : 'unsolvable');
    expect(isPartition(group, partitionOf(result))).toBe(true);
  }
});

test.each([
  [15, 2000],
  [40, 300],
  [200, 12],
])('with %i people, the dense solver repeats the run on the finished table', (n, runs) => {
  const random = randomNumbers(n);
  for (const seed of range(runs)) {
    const { result, lists } = solveAndFinish(n, seed, random);
    expect(partitionOf(solveRoommates(lists))).toEqual(partitionOf(result));
    expect(isStablePartition(lists, partitionOf(result))).toBe(true);
  }
});

test('finished tables of four people are uniform', () => {
  const random = randomNumbers(2);
  const counts = tally(40_000, (seed) => solveAndFinish(4, seed, random).lists.join());
  expect(uniformityZ(counts, 1296)).toBeLessThan(4);
});

test.each([3, 4, 5, 6, 7, 8, 10])('it gives the exact p_%i', (n) => {
  const counts = tally(30_000, (seed) => solveRandomInstance(n, { seed }).status);
  expect(zScore(counts.get('stable'), 30_000, EXACT_P[n])).toBeLessThan(4);
});

test.each([
  [12, 20_000],
  [31, 8000],
  [160, 2500],
])('with %i people, odd cycles and proposals are distributed as on dense tables', (n, samples) => {
  const skip = range(samples).map((seed) => solveRandomInstance(n, { seed }));
  const dense = range(samples).map((seed) => solveRoommates(randomDenseSource(n, { seed })));
  const cycleLengths = ({ oddCycles = [] }) =>
    oddCycles
      .map((cycle) => cycle.length)
      .sort()
      .join();
  for (const key of [cycleLengths, ({ stats }) => Math.round(stats.proposals / Math.sqrt(n))]) {
    const [one, two] = [skip, dense].map((results) => tally(samples, (at) => key(results[at])));
    expect(differenceZ(one, two)).toBeLessThan(4);
  }
});

test.each([0, 1, 2, 70_001])(
  'it places each of %i people once, reads no table, and repeats for a seed',
  (n) => {
    let proposals = 0;
    const result = solveRandomInstance(n, { seed: 5, hooks: { onProposal: () => proposals++ } });
    expect(
      partitionOf(result)
        .flat()
        .sort((a, b) => a - b),
    ).toEqual(range(n));
    expect(result.stats).toMatchObject({ getDataCalls: 0, tableReads: 0, proposals });
    expect(solveRandomInstance(n, { seed: 5 })).toEqual(result);
  },
);

test('the log outgrows its first size, and sums each rise times the width at that moment', () => {
  const log = new IntervalLog(1, 1);
  log.reset(1);
  let mine = log.append(NO_RECORD, 0.25, 7);
  let theirs = log.append(NO_RECORD, 0.5, CUT_FELL);
  for (const _ of range(500)) theirs = log.append(theirs, 0.125, 3);
  mine = log.append(mine, 0.75, 8);
  expect(log.sweptArea(mine, theirs)).toBe(0.25 * 1 + 0.5 * 0.375);
  expect([7, 8, 3].map((partner) => log.revealed(mine, partner))).toEqual([true, true, false]);
});
