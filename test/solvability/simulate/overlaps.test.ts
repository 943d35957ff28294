import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readResults } from '../../../src/solvability/simulate';
import { withoutOverlaps } from '../../../src/solvability/simulate/results/overlaps';
import { command, scratch } from '../../helpers/command';
import { range } from '../../helpers/instances';
import { simulateHere } from './in-process';

const SERIES = { stream: 1, seed: '1', method: 'lazy', n: 100 };
const samplesOf = (chunks) => chunks.flatMap(({ start, samples }) => range(samples).map((at) => start + at));
const hasNoRepeat = (samples) => new Set(samples).size === samples.length;

test('as many samples count as in the best of all choices of chunks, and any others are warned of', () => {
  const chunk = fc
    .record({ start: fc.nat(12), samples: fc.integer({ min: 1, max: 6 }) })
    .map((cut) => ({ ...SERIES, ...cut, solvable: 0, seconds: 0 }));
  fc.assert(
    fc.property(fc.array(chunk, { maxLength: 7 }), (chunks) => {
      const choices = range(2 ** chunks.length).map((bits) =>
        samplesOf(chunks.filter((_, at) => (bits >> at) & 1)),
      );
      const warnings = [];
      const kept = withoutOverlaps(chunks, warnings);
      const counted = samplesOf(kept);
      expect(hasNoRepeat(counted)).toBe(true);
      expect(counted).toHaveLength(Math.max(...choices.filter(hasNoRepeat).map(({ length }) => length)));
      expect(warnings.length > 0).toBe(new Set(samplesOf(chunks)).size > counted.length);
      expect(withoutOverlaps(chunks.toReversed(), [])).toEqual(kept);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a run that was extended with partitions, in other cuts, is reported whole', async () => {
  const options = { sizes: [10], seed: 1, file: join(scratch(), 'run.jsonl') };
  await simulateHere({ ...options, samples: 300 });
  await simulateHere({ ...options, samples: 100, partition: true });
  expect(readResults([options.file]).measurements).toMatchObject([{ samples: 300, partitionSamples: 100 }]);
  expect((await command(['report', options.file])).stdout).toMatch(/samples in means\n *10 +300 .* 100\n/);

  const last = await simulateHere({ ...options, samples: 1000, partition: true });
  const results = readResults([options.file]);
  expect(results).toEqual({ measurements: [{ ...last[0], seconds: expect.any(Number) }], warnings: [] });
});

test('a repeat with another count is refused, even where neither would be counted', () => {
  const file = join(scratch(), 'run.jsonl');
  const line = (start, samples, solvable) =>
    JSON.stringify({ format: 1, ...SERIES, start, samples, solvable, seconds: 0 });
  writeFileSync(file, [line(2, 3, 1), line(0, 9, 4), line(2, 3, 2)].join('\n'));
  expect(() => readResults([file])).toThrow('Samples 2 to 4 of n = 100 are recorded twice');
});
