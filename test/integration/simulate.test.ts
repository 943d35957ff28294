import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { estimateSolvability } from '../../dist/simulate.js';
import { randomPreferences } from '../../src';
import { command, scratch } from '../helpers/command';
import { fixture } from '../helpers/files';
import { range } from '../helpers/instances';
import { measure, STATISTICS, statisticsOf, summaryOf } from '../solvability/simulate/partitions';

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

test('with its horizon, the skip sampler gives the means that a table gives', async () => {
  const options = { n: 1500, samples: 1000, partition: true };
  const skip = await estimateSolvability({ ...options, method: 'skip' });
  const keyed = await estimateSolvability({ ...options, method: 'keyed' });
  for (const key of STATISTICS) {
    const error = Math.hypot(skip[key].standardError, keyed[key].standardError);
    expect(Math.abs(skip[key].mean - keyed[key].mean) / error, key).toBeLessThan(4);
  }
});

test("the first release's run to a target error, broken off, is finished with its count", async () => {
  const file = join(scratch(), 'run.jsonl');
  const whole = fixture('results-v1-target-error.jsonl').toString();
  writeFileSync(file, whole.split('\n')[0]);
  await command(['simulate', '600', '--seed', '1', '--target-error', '0.03', '--out', file]);
  const untimed = (text) => text.replace(/"seconds".*/g, '');
  expect(untimed(readFileSync(file, 'utf8'))).toBe(untimed(whole));
});

test('generate writes its largest file within a heap of 1 GB', async () => {
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=1024' };
  const { code, stdout } = await command(['generate', '3000'], { env });
  expect([code, stdout.trim().split('\n').length]).toEqual([0, 3001]);
});
