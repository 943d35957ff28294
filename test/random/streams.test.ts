import fc from 'fast-check';
import { expect, test } from 'vitest';
import { below, roughlyBelow, shuffle } from '../../src/random/draw';
import { multiplyHigh } from '../../src/random/multiply';
import { splitMix64 } from '../../src/random/splitmix64';
import { Streams } from '../../src/random/streams';
import { oneMinusExp } from '../../src/solvability/skip/event-batch';
import { UnitStream } from '../../src/solvability/skip/unit-stream';
import { WordStream } from '../../src/solvability/skip/word-stream';
import { tally, uniformityZ } from '../helpers/statistics';

const wrap = (value) => BigInt.asUintN(64, value);
const joined = (high, low) => (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);

test('SplitMix64 on 32-bit halves equals its definition on BigInt', () => {
  const out = [0, 0];
  splitMix64(0, 0, 1, out, 0);
  expect(joined(...out)).toBe(0xe220a8397b1dcdafn);
  fc.assert(
    fc.property(fc.integer(), fc.integer(), fc.maxSafeNat(), (high, low, index) => {
      let z = wrap(joined(high, low) + BigInt(index) * 0x9e3779b97f4a7c15n);
      z = wrap((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
      z = wrap((z ^ (z >> 27n)) * 0x94d049bb133111ebn);
      splitMix64(high, low, index, out, 0);
      expect(joined(...out)).toBe(z ^ (z >> 31n));
      expect(BigInt(multiplyHigh(high, low) >>> 0)).toBe((joined(0, high) * joined(0, low)) >> 32n);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a bounded draw is unbiased where a plain multiply would favour some values by half', () => {
  const random = new Streams(1, 1).forSample(0);
  expect(
    uniformityZ(
      tally(30_000, () => below(random, 3 * 2 ** 29) % 3),
      3,
    ),
  ).toBeLessThan(4);
});

test.each([below, roughlyBelow])(
  'a shuffle by %o gives every order equally often, within its range',
  (draw) => {
    const random = new Streams(1, 1).forSample(0);
    const counts = tally(2400, () => {
      const items = [0, 1, 2, 3, 4, 5];
      shuffle(random, items, 1, 5, draw);
      return items.join('');
    });
    expect([...counts.keys()].filter((order) => /^0[1-4]{4}5$/.test(order))).toHaveLength(24);
    expect(uniformityZ(counts, 24)).toBeLessThan(4);
  },
);

test('neighbouring seeds, sizes and samples give unrelated first draws', () => {
  const draw = (seed, n, sample) => below(new Streams(seed, n).forSample(sample), 8);
  const neighbours = [(k) => draw(k, 4, 0), (k) => draw(1, k, 0), (k) => draw(1, 4, k)];
  for (const at of neighbours)
    expect(
      uniformityZ(
        tally(6400, (k) => 8 * at(2 * k) + at(2 * k + 1)),
        64,
      ),
    ).toBeLessThan(4);
});

test("the skip sampler's uniform numbers are made of pure-rand's own outputs", () => {
  const random = new Streams(1, 1).forSample(0);
  const units = new UnitStream();
  units.continueFrom(random);
  for (const count of [1, 50, 7]) {
    const numbers = new Float64Array(count);
    units.fill(numbers, count);
    expect(numbers).toEqual(
      numbers.map(() => ((random.next() >>> 6) * 2 ** 26 + (random.next() >>> 6) + 0.5) / 2 ** 52),
    );
  }
});

test('the words under a horizon are those of xoshiro128++, as written plainly on BigInt', () => {
  const state = [0x9e3779b9n, 0x243f6a88n, 0xb7e15162n, 5n];
  const seeds = state.map(Number);
  const stream = new WordStream(50);
  stream.seedFrom({ next: () => seeds.shift() });
  const word = (value) => BigInt.asUintN(32, value);
  const rotate = (value, bits) => word(value << bits) | (value >> (32n - bits));
  const next = () => {
    const [a, b, c, d] = state;
    state.splice(0, 4, a ^ b ^ d, a ^ b ^ c, a ^ c ^ word(b << 9n), rotate(b ^ d, 11n));
    return Number(BigInt.asIntN(32, rotate(word(a + d), 7n) + a));
  };
  for (const count of [1, 50, 7]) {
    expect([...stream.draw(count).subarray(0, count)]).toEqual(Array.from({ length: count }, next));
  }
});

test('the series for 1 - exp(-x) agrees with Math.expm1 to rounding', () => {
  for (let x = 1e-12; x < 4; x *= 1.01)
    expect(Math.abs(oneMinusExp(x) / Math.expm1(-x) + 1)).toBeLessThan(5e-16);
});
