import { expect, test } from 'vitest';
import { estimateSolvability } from '../../../dist/simulate.js';
import solveChunk from '../../../dist/worker.js';
import { estimateOf } from '../../../src/solvability/simulate/results/estimate';
import { workerCount } from '../../../src/solvability/simulate/run/pool';
import { streamOf } from '../../../src/solvability/simulate/sampling/chunk';
import { range } from '../../helpers/instances';
import { EXACT_P, zScore } from '../../helpers/statistics';

// Threads cannot start from TypeScript, so whatever needs the pool runs on the build. So do the
// samplers, which are several times as fast there.

const verdict = (n, method, start, stream = streamOf(method, undefined)) =>
  solveChunk({ stream, n, method, seed: '0', start, samples: 1 }).solvable;
const verdicts = (n, method, count, stream) => range(count).map((start) => verdict(n, method, start, stream));

test('method keyed measures the exact p_7', () => {
  const { solvable } = solveChunk({ stream: 2, n: 7, method: 'keyed', seed: '1', start: 0, samples: 5000 });
  expect(zScore(solvable, 5000, EXACT_P[7])).toBeLessThan(4);
});

test('different sizes have independent streams', () => {
  const [five, seven] = [5, 7].map((n) => verdicts(n, 'dense', 20_000));
  expect(
    zScore(five.filter((solvable, at) => solvable && seven[at]).length, 20_000, EXACT_P[5] * EXACT_P[7]),
  ).toBeLessThan(4);
});

test('a chunk counts the same however it is cut, so reused buffers carry nothing over', () => {
  for (const [n, method] of [
    [15, 'dense'],
    [100, 'lazy'],
    [700, 'lazy'],
    [100, 'skip'],
    [100, 'keyed'],
  ]) {
    const backwards = range(60)
      .reverse()
      .map((start) => verdict(n, method, start));
    expect(backwards.reverse()).toEqual(verdicts(n, method, 60));
  }
});

test('the samples of stream version 1 never change; if this fails, raise STREAM_VERSION', () => {
  const cases = [
    [15, 'dense'],
    [101, 'lazy'],
    [700, 'lazy'],
    [101, 'skip'],
    [3000, 'skip'],
  ];
  expect(cases.map(([n, method]) => verdicts(n, method, 60, 1).join(''))).toMatchInlineSnapshot(`
    [
      "000010011001100000011000000000010011010000000000101000000000",
      "000000000000000001000000000000000000000000000000000000000000",
      "100110010000001011000001010110110010101111000000100100010101",
      "000000000000000000000000000000000000000000000000000000000000",
      "000001100001001111000010010011000100100001100001000000110111",
    ]
  `);
});

test("the interval is Wilson's, as in Newcombe's (1998) examples", () => {
  const rounded = (solvable, samples) =>
    estimateOf(1, samples, solvable).interval.map((end) => Number(end.toFixed(4)));
  expect([rounded(81, 263), rounded(0, 20), rounded(1, 29)]).toEqual([
    [0.2553, 0.3662],
    [0, 0.1611],
    [0.0061, 0.1718],
  ]);
  expect(estimateOf(1, 100, 20).standardError).toBeCloseTo(0.04, 12);
});

test('no more workers run than memory allows', () => {
  expect([10, 2.6, 0.1].map((free) => workerCount(4, 2 ** 30, free * 2 ** 30))).toEqual([4, 2, 1]);
});

test('progress rises to the whole', async () => {
  const reports = [];
  const { solvable } = await estimateSolvability({
    n: 20,
    samples: 50_000,
    onProgress: (progress) => reports.push(progress),
  });
  expect(reports.length).toBeGreaterThan(3);
  expect(reports.at(-1)).toEqual({ samples: 50_000, solvable, fraction: 1, secondsLeft: 0 });
});

test.each([
  [{ n: 10, samples: 0 }, /samples/],
  [{ n: 1.5, samples: 1 }, /n must/],
  [{ n: 10, samples: 1, method: 'lasy' }, /"lazy"/],
  [{ n: 10, samples: 1, method: 'skip', model: { name: 'urn' } }, /'dense' for the model 'urn'/],
  [{ n: 10, samples: 1, partition: 'yes' }, /partition must/],
  [{ n: 1e6, samples: 1, method: 'dense' }, /maxBytes.*'skip'/],
])('%j is refused', async (options, cause) => {
  await expect(estimateSolvability(options)).rejects.toThrow(cause);
});
