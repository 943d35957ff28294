// Measures one case about scores, in a process of its own: node scores-case.mjs NAME JSON. It prints JSON.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';
import {
  findBlockingPairs,
  isStablePartition,
  pairEveryone,
  scoreSource,
  solveRoommates,
} from '../../dist/index.js';
import { range } from './instances.mjs';

function peopleOf(n) {
  const generator = mersenne(n);
  const random = () => uniformFloat64(generator);
  // Each has a quarter of twelve interests, as bits.
  const interests = () => (random() * 4096) & (random() * 4096);
  return range(n).map((id) => ({ id, x: random(), y: random(), fame: random(), interests: interests() }));
}

function mix(value) {
  const once = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return twice ^ (twice >>> 16);
}
/** From 0 to 1, and independent for each ordered pair. */
const noise = (a, b) => (mix(mix(a.id + 1) ^ b.id) >>> 0) / 2 ** 32;
const BITS = Uint8Array.from(range(4096), (bits) => bits.toString(2).replaceAll('0', '').length);

const SCORES = {
  distance: (a, b) => -((a.x - b.x) ** 2 + (a.y - b.y) ** 2),
  'shared interests': (a, b) => BITS[a.interests & b.interests],
  independent: noise,
  'popularity with noise': (a, b) => b.fame + 0.3 * noise(a, b),
  'one order for all': (_, b) => b.fame,
  'one order for all, worst first': (_, b) => b.id,
  'mutual, 1,000 levels': (a, b) => Math.floor(1000 * (a.id < b.id ? noise(a, b) : noise(b, a))),
  'independent, 5 levels': (a, b) => Math.floor(5 * noise(a, b)),
  'independent, 1,000 levels': (a, b) => Math.floor(1000 * noise(a, b)),
  'popularity, 1,000 levels': (a, b) => Math.floor(1000 * (b.fame + 0.05 * noise(a, b))),
  'three teams in a circle': (a, b) => (b.id + 2 * a.id + 1) % 3,
};

function timed(work) {
  const began = performance.now();
  const result = work();
  return { seconds: (performance.now() - began) / 1000, result };
}

function plainPass(people, score) {
  let sum = 0;
  for (let a = 0; a < people.length; a++)
    for (let b = 0; b < people.length; b++) if (a !== b) sum += score(people[a], people[b]);
  return sum;
}

const CASES = {
  /** The function is not wrapped, so that the plain pass is as quick as it can be. */
  time(people, score) {
    const { seconds, result } = timed(() => solveRoommates(scoreSource(people, score)));
    const peak = process.resourceUsage().maxRSS / 1024;
    const passes = range(3).map(() => timed(() => plainPass(people, score)).seconds);
    return { seconds, peak, status: result.status, pass: passes.sort((a, b) => a - b)[1] };
  },

  /** Also checks the answer. */
  calls(people, score) {
    let calls = 0;
    const counted = (a, b) => {
      calls++;
      return score(a, b);
    };
    const source = scoreSource(people, counted);
    const { pairs, partition } = solveRoommates(source);
    const figures = { calls };
    const isCorrect = pairs
      ? findBlockingPairs(source, pairs).length === 0
      : isStablePartition(source, partition);
    if (!isCorrect) throw new Error('The checker rejects the result.');
    return figures;
  },

  everyone(people, score) {
    const { seconds, result } = timed(() => pairEveryone(scoreSource(people, score)));
    return { seconds, peak: process.resourceUsage().maxRSS / 1024, blocking: result.blockingPairs.length };
  },

  async lists(people, score) {
    const { preferencesFromScores } = await import('../../dist/io.js');
    const matrix = people.map((a) => Float64Array.from(people, (b) => score(a, b)));
    const making = timed(() => preferencesFromScores(matrix));
    const { seconds, result } = timed(() => solveRoommates(making.result));
    return { seconds, status: result.status, making: making.seconds };
  },
};

const { n, kind } = JSON.parse(process.argv[3]);
console.log(JSON.stringify(await CASES[process.argv[2]](peopleOf(n), SCORES[kind])));
