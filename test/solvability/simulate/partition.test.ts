import { join } from 'node:path';
import { expect, test } from 'vitest';
import { labelOf } from '../../../src/random/models/model';
import { readResults } from '../../../src/solvability/simulate';
import { scratch } from '../../helpers/command';
import { profilesOfFour } from '../../helpers/instances';
import { meanOf, measure, STATISTICS, statisticsOf, summaryOf } from './in-process';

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
