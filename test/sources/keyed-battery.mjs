// Statistical tests of a random source, which see nothing but its getData. `make(n, seed)` gives the source.
// Each test returns a z-score: about 0 give or take 1 for uniform, independent lists, and large otherwise.
// The integration tests run them briefly, and `npm run bench -- keyed-statistics` at length.
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** The keyed source with fewer rounds than it should have. They come in pairs, so five become four. */
export const withRounds = (make, fewer) => (n, seed) => {
  const source = make(n, seed);
  source.network.rounds = 2 * Math.floor(fewer(source.network.rounds) / 2);
  return source;
};

/** Chi-square as a z-score (Wilson and Hilferty). `chanceOf(cell)` may be 0 for a cell that cannot occur. */
function chiSquareZ(counts, chanceOf = () => 1 / counts.length) {
  const samples = counts.reduce((sum, count) => sum + count);
  let chiSquare = 0;
  let freedom = -1;
  for (const [cell, count] of counts.entries()) {
    const expected = samples * chanceOf(cell);
    if (expected === 0 && count === 0) continue;
    chiSquare += (count - expected) ** 2 / expected;
    freedom++;
  }
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
}

/** The place of `value` among the numbers from 0 that are not `taken`. */
const without = (value, ...taken) => value - taken.filter((other) => other < value).length;
const factorial = (count) => (count < 2 ? 1 : count * factorial(count - 1));

/** The number of a whole list among all (n - 1)! orders. */
function orderOf(source, owner) {
  const taken = [owner];
  let order = 0;
  for (let rank = 0; rank < source.size - 1; rank++) {
    const { person } = source.getData(owner, rank);
    order = order * (source.size - 1 - rank) + without(person, ...taken);
    taken.push(person);
  }
  return order;
}

/** All 1,296 profiles of four people are equally likely. */
export function profiles(make, samples) {
  const counts = new Float64Array(1296);
  for (let seed = 0; seed < samples; seed++) {
    const source = make(4, seed);
    counts[[0, 1, 2, 3].reduce((profile, owner) => 6 * profile + orderOf(source, owner), 0)]++;
  }
  return chiSquareZ(counts);
}

/** All orders of a short list are equally likely. */
export function orders(make, n, samples) {
  const counts = new Float64Array(factorial(n - 1));
  for (let seed = 0; seed < samples / n; seed++) {
    const source = make(n, seed);
    for (let owner = 0; owner < n; owner++) counts[orderOf(source, owner)]++;
  }
  return chiSquareZ(counts);
}

/** The width of the keyed source's grid. Ranks or people this far apart, or 1 apart, are where it would be weak. */
const columnsOf = (n) => 2 ** Math.max(1, Math.ceil(Math.log2(n - 1)) >> 1);

/**
 * The known weakness of a Feistel network: two ranks in one column of the grid hold two people who are just as far
 * apart. Every pair of a column is counted, so this is by far the most sensitive test for the entries that it reads.
 */
export function keptDistances(make, n, entries) {
  const length = n - 1;
  const columns = columnsOf(n);
  const height = Math.min(Math.floor(length / columns), 1024);
  let expectedInColumn = 0;
  for (let apart = 1; apart < height; apart++) {
    expectedInColumn += ((height - apart) * (length - apart * columns)) / (length * (length - 1));
  }

  const samples = Math.ceil(entries / height);
  const shifts = new Float64Array(height);
  let kept = 0;
  let source;
  for (let sample = 0; sample < samples; sample++) {
    const owner = sample % Math.min(n, 64);
    if (owner === 0) source = make(n, sample);
    for (let row = 0; row < height; row++) {
      const rank = row * columns + (sample % columns);
      const { person } = source.getData(owner, rank);
      shifts[row] = (person === length ? owner : person) - rank;
    }
    shifts.sort();
    for (let row = 1, run = 0; row < height; row++) {
      run = shifts[row] === shifts[row - 1] ? run + 1 : 0;
      kept += run;
    }
  }
  return (kept - samples * expectedInColumn) / Math.sqrt(samples * expectedInColumn);
}

const BUCKETS = 16;
const lowBucket = (value) => value % BUCKETS;
const highBucket = (value, range) => Math.floor((value * BUCKETS) / range);
const lowChance = (bucket, range) => Math.max(0, Math.ceil((range - bucket) / BUCKETS)) / range;
const highChance = (bucket, range) =>
  (Math.ceil(((bucket + 1) * range) / BUCKETS) - Math.ceil((bucket * range) / BUCKETS)) / range;

/**
 * Makes a test that two numbers are uniform and independent, by their low digits and by their high ones; the worse
 * z-score is returned. `draw` gives the two numbers, and `shortBy` says how far below n the range of each ends.
 * Seeds are consecutive, and no list serves two samples.
 */
const independence = (shortBy, draw) => (make, n, samples) => {
  const [firstRange, secondRange] = shortBy.map((less) => n - less);
  const random = xoroshiro128plus(n);
  const below = (bound) => Math.floor((random.next() >>> 0) * 2 ** -32 * bound);
  const low = new Float64Array(BUCKETS * BUCKETS);
  const high = new Float64Array(BUCKETS * BUCKETS);
  const columns = columnsOf(n);
  const perSeed = n > 100 ? 16 : 1;
  let source;
  let nextSource;
  let owner;
  for (let sample = 0; sample < samples; sample++) {
    if (sample % perSeed === 0) {
      const seed = (2 * sample) / perSeed;
      [source, nextSource, owner] = [make(n, seed), make(n, seed + 1), below(n)];
    }
    // A step of 3 never meets the owner's neighbour, who is a power of two away.
    owner = (owner + 3) % n;
    const step = sample & 1 ? 1 : columns;
    const [first, second] = draw({ n, source, nextSource, owner, rank: below(n - 1), step });
    low[BUCKETS * lowBucket(first) + lowBucket(second)]++;
    high[BUCKETS * highBucket(first, firstRange) + highBucket(second, secondRange)]++;
  }
  const joint = (chance) => (cell) =>
    chance(Math.floor(cell / BUCKETS), firstRange) * chance(cell % BUCKETS, secondRange);
  return Math.max(chiSquareZ(low, joint(lowChance)), chiSquareZ(high, joint(highChance)));
};

/** Who is at a rank, as a number from 0 to n - 2. Ranks wrap round. */
function listed(source, owner, rank) {
  const { person } = source.getData(owner, rank % (source.size - 1));
  return person === source.size - 1 ? owner : person;
}

/** How far it is from one such number up to another, wrapping round. */
const distance = (from, to, n) => (to - from + n - 1) % (n - 1);

export const INDEPENDENCE = {
  pairs: independence([1, 2], ({ n, source, owner, rank, step }) => {
    const first = listed(source, owner, rank);
    return [first, distance(first, listed(source, owner, rank + step), n) - 1];
  }),
  triples: independence([2, 3], ({ n, source, owner, rank, step }) => {
    const first = listed(source, owner, rank);
    const second = distance(first, listed(source, owner, rank + step), n);
    const third = distance(first, listed(source, owner, rank + 2 * step), n);
    return [second - 1, without(third, 0, second)];
  }),
  'two lists': independence([1, 1], ({ n, source, owner, rank, step }) => [
    listed(source, owner, rank),
    listed(source, (owner + step) % n, rank),
  ]),
  'two sides': independence([1, 1], ({ source, owner, rank }) => [rank, source.getData(owner, rank).rank]),
  'two seeds': independence([1, 1], ({ source, nextSource, owner, rank }) => [
    listed(source, owner, rank),
    listed(nextSource, owner, rank),
  ]),
};
