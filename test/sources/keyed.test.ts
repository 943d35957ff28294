import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { denseSource, isStablePartition, keyedRandomSource, solveRoommates } from '../../src';
import { Streams } from '../../src/random/streams';
import { MAX_SIMD_CELLS } from '../../src/sources/keyed/constants';
import { KeyedTable } from '../../src/sources/keyed/keyed-table';
import { Network } from '../../src/sources/keyed/network';
import { plainKernel } from '../../src/sources/keyed/plain-kernel';
import { simdKernel } from '../../src/sources/keyed/simd-kernel';
import { partitionOf } from '../helpers/brute-force';
import { errorOf, listsOf, randomNumbers, range } from '../helpers/instances';

/** Every shape of grid: sizes on both sides of each power of two. */
const SIZES = range(31)
  .flatMap((power) => [-1, 0, 1, 2].map((more) => 2 ** (power + 1) + more))
  .filter((n) => n >= 2 && n < 2 ** 31);

/** Where x ranks y, as "The function" in docs/keyed-source.md defines it, with no thought for speed. */
function rankByDefinition(n, seed, x, y) {
  const cells = n - 1;
  const bits = range(32).find((power) => 2 ** power >= cells);
  const columns = 2 ** Math.max(Math.floor(bits / 2), bits - 15);
  const rows = Math.ceil(cells / columns);
  const rounds = [48, 24, 16, 12, 10, 8, 24][[4, 6, 8, 10, 14, 26, 31].findIndex((max) => bits <= max)];
  const random = new Streams(seed, n).forSample(0);
  const stir = (value, key) => {
    const product = ((value ^ key) * 0x9e3b) % 65_536;
    return product ^ Math.floor(product / 256);
  };
  const keys = [Math.floor(x / columns), x % columns];
  while (keys.length < rounds + 4) {
    keys.push((keys.at(-2) + stir(keys.at(-1), random.next() >>> 16) * 0x6a6d) % 65_536);
  }
  const hash = (value, round) => (stir(value, keys[round + 3]) * (keys[round + 4] | 1)) % 65_536;

  let cell = y === n - 1 ? x : y;
  do {
    let [row, column] = [Math.floor(cell / columns), cell % columns];
    for (let round = 0; round < rounds; round += 2) {
      row = (row + Math.round((Math.floor(hash(column, round) / 2) * rows) / 32_768)) % rows;
      column = (column + Math.floor((hash(row, round + 1) * columns) / 65_536)) % columns;
    }
    cell = row * columns + column;
  } while (cell >= cells);
  return cell;
}

test('getData is the function that the manual defines, at every shape of grid', () => {
  const random = randomNumbers(1);
  for (const n of SIZES) {
    const source = keyedRandomSource(n, { seed: n });
    for (const x of [0, n - 1, ...range(6).map(() => Math.floor(random() * n))]) {
      const ranks = [n - 2, Math.floor(random() * (n - 1))];
      if (x !== n - 1) ranks.push(rankByDefinition(n, n, x, n - 1));
      for (const rank of ranks) {
        const { person: y, rank: back } = source.getData(x, rank);
        expect([y === x, rankByDefinition(n, n, x, y), rankByDefinition(n, n, y, x)]).toEqual([
          false,
          rank,
          back,
        ]);
      }
    }
  }
});

// These are never to be regenerated: a change to any of them breaks the promise.
test('a seed gives the same table in every release', () => {
  expect(listsOf(keyedRandomSource(5, { seed: 1 })).join(' ')).toBe(
    '3,4,2,1 4,2,3,0 4,3,0,1 0,4,1,2 2,3,0,1',
  );
  const entry = (n, options) => Object.values(keyedRandomSource(n, options).getData(n >> 1, n >> 2));
  for (const [n, person, rank] of [
    [17, 16, 14],
    [18, 4, 12],
    [65, 48, 42],
    [66, 35, 44],
    [257, 123, 137],
    [258, 84, 137],
    [1025, 524, 385],
    [1026, 187, 901],
    [16_385, 13_702, 10_896],
    [16_386, 4402, 10_127],
    [458_752, 259_013, 151_447],
    [67_108_865, 34_561_483, 61_765_894],
    [67_108_866, 38_636_968, 8_506_479],
    [2_147_483_647, 511_114_100, 284_138_110],
  ]) {
    expect(entry(n, { seed: 'spring' }), `n = ${n}`).toEqual([person, rank]);
  }
  expect(entry(1000, { random: xoroshiro128plus(1) })).toEqual([975, 333]);
  expect(solveRoommates(keyedRandomSource(5000, { seed: 1 })).stats).toMatchObject({
    getDataCalls: 354_017,
    proposals: 24_199,
  });
});

test('the SIMD kernel and the plain one give the same bits, at every shape of grid', () => {
  const random = randomNumbers(2);
  const [simd, plain] = [simdKernel(), plainKernel()];
  for (const n of SIZES.filter((size) => size - 1 <= MAX_SIMD_CELLS)) {
    const network = new Network(n - 1);
    network.reseed(new Streams(1, n).forSample(0));
    for (const from of [0, Math.max(0, n - 20), Math.floor(random() * (n - 1))]) {
      const owner = Math.floor(random() * (n - 1));
      const entriesOf = (kernel) => {
        const entries = [];
        kernel.open(network, owner);
        while (entries.length < simd.cells.length) {
          kernel.computeBlock(owner, from + entries.length, network.rounds, network.rows, network.columnBits);
          for (const [lane, cell] of kernel.cells.entries()) entries.push([cell, kernel.ranks[lane]]);
        }
        return entries.slice(0, n - 1 - from).join(' ');
      };
      expect(entriesOf(simd), `n = ${n}`).toBe(entriesOf(plain));
    }
  }
});

test('a scan stops where getData says that it should, at every shape of grid', () => {
  for (const n of SIZES) {
    const table = new KeyedTable(n, new Streams(3, n).forSample(0));
    // Everyone has the same cut, without the memory for it.
    const cut = new Proxy({}, { get: () => n / 40 });
    for (const person of [0, n >> 1, n - 1]) {
      const from = Math.max(0, n - 61);
      let expected = from;
      while (expected < n - 1 && table.getData(person, expected).rank > n / 40) expected++;
      expect(table.seek(person, from, n - 1, cut), `n = ${n}`).toBe(expected);
    }
  }
});

test('its dense copy is the same instance before and after it is solved', () => {
  const source = keyedRandomSource(300, { seed: 4 });
  const before = denseSource(keyedRandomSource(300, { seed: 4 }));
  expect(solveRoommates(source)).toEqual(solveRoommates(before));
  expect(listsOf(denseSource(source)).join()).toBe(listsOf(before).join());
});

test('a solve of 3,000 people passes the checker', () => {
  const source = keyedRandomSource(3001, { seed: 5 });
  expect(isStablePartition(source, partitionOf(solveRoommates(source)))).toBe(true);
});

test.each(['onProposal', 'onGetData'])('sources can be read and solved from within %s', (hook) => {
  const [outer, ...others] = [400, 400, 70].map((n, seed) => keyedRandomSource(n, { seed }));
  const sources = [outer, ...others];
  const alone = sources.map((source) => solveRoommates(source));
  const within = [];
  let calls = 0;
  const interrupt = () => {
    sources[calls % 3].getData(calls % 70, 0);
    if (calls++ % 100 === 0 && within.length < 9) within.push(solveRoommates(sources[within.length % 3]));
  };
  expect(solveRoommates(outer, { hooks: { [hook]: interrupt } })).toEqual(alone[0]);
  expect(within).toEqual([...alone, ...alone, ...alone]);
});

test('a table that is reset is the instance of its new generator', () => {
  const streams = new Streams(6, 50);
  const table = new KeyedTable(50, streams.forSample(0));
  const first = listsOf(table);
  table.reset(streams.forSample(1));
  expect(listsOf(table)).toEqual(listsOf(new KeyedTable(50, streams.forSample(1))));
  expect(listsOf(table)).not.toEqual(first);
});

test("the limit of a solve is its own maxBytes, or else the source's", () => {
  const source = keyedRandomSource(1000, { seed: 1, maxBytes: 1000 });
  expect(errorOf(() => solveRoommates(source)).code).toBe('TOO_LARGE');
  expect(solveRoommates(source, { maxBytes: 1e6 })).toEqual(
    solveRoommates(keyedRandomSource(1000, { seed: 1 })),
  );
});

test.each([
  [() => solveRoommates(keyedRandomSource(1e9)), 'TOO_LARGE', /119 GiB, above maxBytes \(4 GiB\)/],
  [() => solveRoommates(keyedRandomSource(1e4), { maxBytes: 1e5 }), 'TOO_LARGE', /maxBytes \(97.7 KiB\)/],
  [() => isStablePartition(keyedRandomSource(1e9), []), 'TOO_LARGE', /maxBytes/],
  [() => denseSource(keyedRandomSource(1e6)), 'TOO_LARGE', /dense table at n = 1000000/],
  [() => keyedRandomSource(2 ** 31), 'INVALID_OPTION', /n must be an integer from 0 to 2147483647/],
  [() => keyedRandomSource(4, { maxBytes: -1 }), 'INVALID_OPTION', /maxBytes must be/],
  [() => keyedRandomSource(4, { sed: 1 }), 'INVALID_OPTION', /seed/],
  [() => keyedRandomSource(4).getData(0, 3), 'INVALID_OPTION', /rank must be an integer from 0 to 2/],
])('bad arguments %# are refused', (call, code, message) => {
  expect(errorOf(call)).toMatchObject({ code, message: expect.stringMatching(message) });
});
