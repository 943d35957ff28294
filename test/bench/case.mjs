// Measures one case of the built package, in a process of its own: node case.mjs NAME JSON. It prints JSON.
import {
  findBlockingPairs,
  isStablePartition,
  lazyRandomSource,
  pairEveryone,
  randomDenseSource,
  solveRandomInstance,
  solveRoommates,
} from '../../dist/index.js';
import { completeLists, named, range, tiedLists, topFive } from './instances.mjs';

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

async function timed(work) {
  const began = performance.now();
  const result = await work();
  return { seconds: (performance.now() - began) / 1000, result };
}

/** The mean time of `work`, after warming up on other inputs. */
async function meanSeconds(samples, inputOf, work, warmUps = 3) {
  const times = [];
  for (let seed = -warmUps; seed < samples; seed++) {
    const input = inputOf(seed + 100);
    const { seconds } = await timed(() => work(input));
    if (seed >= 0) times.push(seconds);
  }
  return mean(times);
}

const isCorrect = (source, { pairs, partition }) =>
  pairs ? findBlockingPairs(source, pairs).length === 0 : isStablePartition(source, partition);

const SOURCES = { dense: randomDenseSource, lazy: lazyRandomSource };
const maxBytes = Infinity;

const CASES = {
  /** Makes and solves instances. The memory is that of the first. */
  random({ method, n, samples, check }) {
    const solveOne = (size, seed) => {
      const marks = [performance.now()];
      const hooks = { onPhase: () => marks.push(performance.now()) };
      const source = SOURCES[method]?.(size, { seed, maxBytes });
      const result = source
        ? solveRoommates(source, { hooks })
        : solveRandomInstance(size, { seed, hooks, maxBytes });
      const [began, phase1, phase2, end] = [...marks, performance.now()].map((mark) => mark / 1000);
      const peak = peakMegabytes();
      if (check && !isCorrect(source, result)) throw new Error('The checker rejects the result.');
      const { getDataCalls, tableReads } = result.stats;
      return {
        seconds: end - began,
        generating: phase1 - began,
        phase1: phase2 - phase1,
        phase2: end - phase2,
        getDataCalls,
        tableReads,
        phase1Reads: result.stats.phase1.tableReads,
        peak,
      };
    };
    const idle = peakMegabytes();
    const warmUpSize = Math.min(n, 600);
    for (const seed of range(Math.ceil(3000 / warmUpSize))) solveOne(warmUpSize, -seed);
    const runs = range(samples).map((seed) => solveOne(n, seed + 1));
    const means = Object.fromEntries(
      Object.keys(runs[0]).map((key) => [key, mean(runs.map((run) => run[key]))]),
    );
    return { ...means, peak: runs[0].peak, aboveIdle: runs[0].peak - idle };
  },

  async written({ n, names }) {
    const inputs = range(4).map((seed) => (names ? named(completeLists(n, seed)) : completeLists(n, seed)));
    return { seconds: await meanSeconds(40, (seed) => inputs[seed % 4], solveRoommates, 8) };
  },

  async hooks({ kind }) {
    let calls = 0;
    const count = () => calls++;
    const hooks = {
      absent: undefined,
      empty: {},
      all: { onGetData: count, onTableRead: count, onProposal: count, onRotation: count, onPhase: count },
    }[kind];
    const sources = range(8).map((seed) => randomDenseSource(500, { seed }));
    return {
      seconds: await meanSeconds(
        3000,
        (seed) => sources[seed % 8],
        (source) => solveRoommates(source, { hooks }),
        90,
      ),
      calls,
    };
  },

  /** The whole call, with the start of its threads. */
  async estimate(options) {
    const { estimateSolvability } = await import('../../dist/simulate.js');
    return {
      seconds: (await timed(() => estimateSolvability({ ...options, seed: 1 }))).seconds / options.samples,
    };
  },

  async everyone({ n, circle }) {
    const options = circle ? { unlisted: 'last' } : {};
    const runs = [];
    for (const seed of range(6)) {
      const lists = circle ? topFive(n, seed, circle) : completeLists(n, seed);
      runs.push(await timed(() => pairEveryone(lists, options)));
    }
    const times = runs.map(({ seconds }) => seconds);
    return {
      seconds: mean(times),
      slowest: Math.max(...times),
      blocking: runs.map(({ result }) => result.blockingPairs.length),
    };
  },

  /** Times the first instance that gives the objective work to do: a solvable one, or one with blocking pairs. */
  async optimize({ objective, kind, n, timeLimit }) {
    const { optimizeRoommates } = await import('../../dist/optimize.js');
    const options = kind === 'top five' && objective !== 'fewest-blocking-pairs' ? { unlisted: 'last' } : {};
    const make = {
      strict: completeLists,
      tied: tiedLists,
      'top five': (size, seed) => topFive(size, seed, 20),
    }[kind];
    const fits = (lists) =>
      objective === 'fewest-blocking-pairs'
        ? pairEveryone(lists).blockingPairs.length > 0
        : solveRoommates(lists, options).status === 'stable';
    let lists = make(n, 0);
    for (let seed = 1; seed < 12 && !fits(lists); seed++) lists = make(n, seed);
    const { seconds, result } = await timed(() =>
      optimizeRoommates(lists, { ...options, objective, timeLimit }),
    );
    return { seconds, status: result.status };
  },

  async parse({ format, rows }) {
    const { formatPreferences, parsePreferences } = await import('../../dist/io.js');
    const lists = topFive(format === 'wishes' ? rows / 5 : rows, 1);
    const bytes = Buffer.from(formatPreferences(format === 'numbered' ? lists : named(lists), format));
    return { seconds: await meanSeconds(2, () => bytes, parsePreferences, 1) };
  },
};

console.log(JSON.stringify(await CASES[process.argv[2]](JSON.parse(process.argv[3]))));
