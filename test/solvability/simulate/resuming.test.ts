import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { readResults } from '../../../src/solvability/simulate';
import solveChunk from '../../../src/solvability/simulate/worker';
import { scratch } from '../../helpers/command';
import { fixturePath } from '../../helpers/files';
import { range } from '../../helpers/instances';
import { simulateHere } from './in-process';

const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n');
const countsOf = (rows) => rows.map(({ n, samples, solvable }) => [n, samples, solvable]);

function fileOf(lines) {
  const file = join(scratch(), 'run.jsonl');
  writeFileSync(file, lines.map((line) => `${line}\n`).join(''));
  return file;
}

test("the first release's run, broken off, is finished with the very same lines", async () => {
  const name = 'results-v1-extended.jsonl';
  const whole = linesOf(fixturePath(name));
  const file = fileOf(whole.slice(0, 4));
  const estimates = await simulateHere({ sizes: [10, 100, 600, 3000], samples: 60, seed: 1, file });
  expect(countsOf(estimates)).toEqual(countsOf(readResults([fixturePath(name)]).measurements));
  const untimed = (lines) => lines.map((line) => line.replace(/"seconds".*/, '')).sort();
  expect(untimed(linesOf(file))).toEqual(untimed(whole));
});

test('a version 2 file opens whole, with a row for each model and size', () => {
  const path = fixturePath('results-v2.jsonl');
  const lines = linesOf(path).map((line) => JSON.parse(line));
  const rows = lines.map(({ n, samples, solvable, model, sums }) => ({
    n,
    samples,
    solvable,
    ...(model && { model }),
    ...(sums && { inOddCycles: { mean: sums.inOddCycles[0] / samples } }),
  }));
  expect(readResults([path])).toMatchObject({ measurements: rows, warnings: [] });
});

test('the samples of stream version 2 never change; if this fails, raise STREAM_VERSION', () => {
  for (const line of linesOf(fixturePath('results-v2.jsonl'))) {
    const { solvable, sums, ...chunk } = JSON.parse(line);
    const result = solveChunk({ ...chunk, partition: sums && true });
    expect([result.solvable, result.sums]).toEqual([solvable, sums]);
  }
});

test('a run begun in stream version 1 is refused if that version needs more than maxBytes', async () => {
  const options = { sizes: [3000], samples: 1, seed: 1, maxBytes: 850_000 };
  expect(await simulateHere(options)).toHaveLength(1);
  const file = fileOf(linesOf(fixturePath('results-v1-extended.jsonl')));
  await expect(simulateHere({ ...options, file })).rejects.toThrow(/at n = 3000 needs .* maxBytes/);
});

/** A run on made-up verdicts, which depend on the sample's number alone. At this size a chunk is 14 samples. */
function pretend(options, capacity) {
  const isSolvable = (sample) => Math.sin(sample * sample) > 0.5 - sample / 600;
  const run = async (chunk) => {
    const solvable = range(chunk.samples).filter((at) => isSolvable(chunk.start + at)).length;
    return { ...chunk, solvable, seconds: 0 };
  };
  return simulateHere({ sizes: [24_000], method: 'skip', ...options }, run, capacity);
}

test.each([{ targetError: 0.03 }, { targetError: 0.03, samples: 250 }])(
  'a run to %j ends at one count, wherever it was broken off and whichever chunks were lost',
  async (goal) => {
    const file = fileOf([]);
    const unbroken = countsOf(await pretend({ ...goal, file }, 1));
    const lines = linesOf(file);
    expect(lines.length).toBeGreaterThan(15);
    for (const kept of range(lines.length + 1)) {
      const withGap = lines.slice(0, kept).filter((_, at) => at !== kept - 3);
      for (const left of [lines.slice(0, kept), withGap])
        expect(countsOf(await pretend({ ...goal, file: fileOf(left) }, 3))).toEqual(unbroken);
    }
  },
);

test('a time limit waits for slow chunks, so that the samples that count are an unbroken run', async () => {
  const [started, finished] = [[], []];
  const run = async (chunk) => {
    await setTimeout(started.push(chunk) % 3 === 0 ? 150 : 5);
    finished.push(chunk);
    return { ...chunk, solvable: 0, seconds: 0 };
  };
  const [{ samples }] = await simulateHere({ sizes: [100], timeLimit: 0.05 }, run, 3);
  expect(finished).toHaveLength(started.length);
  expect(samples).toBe(started.at(-1).start + started.at(-1).samples);
});

test('a runner that gives up ends the run with the samples so far', async () => {
  expect(await simulateHere({ sizes: [10], timeLimit: 1e-9 }, async () => undefined)).toEqual([]);
});
