import { join } from 'node:path';
import { expect, test } from 'vitest';
import { estimateSolvability } from '../../dist/simulate.js';
import { randomPreferences, solveRoommates } from '../../src';
import { labelOf } from '../../src/random/models/model';
import { readResults } from '../../src/simulate';
import { partitionOf } from '../helpers/brute-force';
import { scratch } from '../helpers/command';
import { profilesOfFour, range } from '../helpers/instances';
import { simulateHere } from './in-process';

const STATISTICS = ['oddCycles', 'inOddCycles', 'partnerRank'];
const meanOf = (numbers) => numbers.reduce((a, b) => a + b, 0) / numbers.length;

/** The statistics of one instance, from its lists and the solver's public answer. */
function statisticsOf(lists) {
  const cycles = partitionOf(solveRoommates(lists)).filter((cycle) => cycle.length > 1);
  const odd = cycles.filter((cycle) => cycle.length > 2);
  const ranks = cycles.flatMap((cycle) =>
    cycle.flatMap((x, at) =>
      [cycle.at(at - 1), cycle[(at + 1) % cycle.length]].map((y) => lists[x].indexOf(y) + 1),
    ),
  );
  return { oddCycles: odd.length, inOddCycles: odd.flat().length, partnerRank: meanOf(ranks) };
}

function summaryOf(values) {
  const mean = meanOf(values);
  return { mean, deviation: Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2))) };
}

const measure = async (n, samples, options) =>
  (await simulateHere({ sizes: [n], samples, partition: true, ...options }))[0];

const EXHAUSTIVE = profilesOfFour().map(statisticsOf);

test.each(['dense', 'lazy', 'skip'])(
  'method %s gives the means of all 1,296 profiles of four',
  async (method) => {
    const samples = 20_000;
    const estimate = await measure(4, samples, { method });
    expect(meanOf(EXHAUSTIVE.map(({ inOddCycles }) => inOddCycles))).toBeCloseTo(3 / 27, 12);
    for (const key of STATISTICS) {
      const { mean, deviation } = summaryOf(EXHAUSTIVE.map((statistics) => statistics[key]));
      expect(Math.abs(estimate[key].mean - mean) / estimate[key].standardError, key).toBeLessThan(4);
      // The skip sampler's ranks come from scores, which scatter more.
      if (method !== 'skip' || key !== 'partnerRank')
        expect((estimate[key].standardError * Math.sqrt(samples)) / deviation, key).toBeCloseTo(1, 1);
    }
  },
);

test.each([
  [9, 600, ['lazy', 'skip', 'keyed'], undefined],
  [16, 400, ['dense'], { name: 'attributes', dimensions: 5 }],
  [10, 400, ['dense'], { name: 'two-groups' }],
])('at n = %d the means are those of solving whole lists', async (n, samples, methods, model) => {
  const solved = range(samples).map((seed) => statisticsOf(randomPreferences(n, { model, seed })));
  for (const method of methods) {
    const estimate = await measure(n, 4 * samples, { method, model });
    for (const key of STATISTICS) {
      const { mean, deviation } = summaryOf(solved.map((statistics) => statistics[key]));
      const error = Math.hypot(estimate[key].standardError, deviation / Math.sqrt(samples));
      expect(Math.abs(estimate[key].mean - mean), `${method} ${key}`).toBeLessThanOrEqual(4 * error);
    }
  }
});

test('measuring partitions changes no count, and the workers change no digit', async () => {
  const options = { n: 30, samples: 6000, seed: 2 };
  const measured = await estimateSolvability({ ...options, partition: true, workers: 3 });
  expect(await measure(30, 6000, { seed: 2 })).toEqual(measured);
  const { oddCycles, inOddCycles, partnerRank, ...plain } = measured;
  expect(await measure(30, 6000, { seed: 2, partition: false })).toEqual(plain);
});

test('where nobody has a partner there is no rank', async () => {
  expect(await measure(1, 5)).not.toHaveProperty('partnerRank');
  expect((await measure(2, 5)).partnerRank).toEqual({ mean: 1, standardError: 0 });
});

test('samples in a file that stopped at their verdict run again for their partition, and count once', async () => {
  const file = join(scratch(), 'run.jsonl');
  const { solvable } = await measure(12, 500, { file, partition: false });
  const { partnerRank, samples } = await measure(12, 300, { file });
  expect([samples, partnerRank]).toEqual([300, (await measure(12, 300)).partnerRank]);
  expect(readResults([file])).toMatchObject({
    measurements: [{ samples: 500, solvable, partnerRank }],
    warnings: [],
  });
});

test('each model in a file is a series of its own, however its default was written', async () => {
  const file = join(scratch(), 'run.jsonl');
  const models = [
    undefined,
    { name: 'euclidean' },
    { name: 'euclidean', dimensions: 2 },
    { name: 'euclidean', dimensions: 3 },
    { name: 'two-groups' },
  ];
  for (const model of models) await measure(10, 200, { file, model, method: 'dense' });
  const rows = readResults([file]).measurements.map(({ model, samples, p }) => [labelOf(model), samples, p]);
  expect(rows).toEqual([
    ['uniform', 200, expect.closeTo(0.89, 0.8)],
    ['euclidean:2', 200, 1],
    ['euclidean:3', 200, 1],
    ['two-groups:0.5', 200, expect.closeTo((4075 / 6912) ** 2, 0.6)],
  ]);
});
