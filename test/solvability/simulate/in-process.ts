import solveChunk from '../../../dist/worker.js';
import { solveRoommates } from '../../../src';
import { simulateOn } from '../../../src/solvability/simulate/simulate';
import { partitionOf } from '../../helpers/brute-force';

/** `simulate` on this thread, which spares a test the start of a pool. The samplers are faster in the build. */
export const simulateHere = (options, run = async (chunk) => solveChunk(chunk), capacity = 2) =>
  simulateOn(options, async () => ({ capacity, run, close: async () => {} }));

export const STATISTICS = ['oddCycles', 'inOddCycles', 'partnerRank'];
export const meanOf = (numbers) => numbers.reduce((a, b) => a + b, 0) / numbers.length;

/** The statistics of one instance, from its lists and the solver's public answer. */
export function statisticsOf(lists) {
  const cycles = partitionOf(solveRoommates(lists)).filter((cycle) => cycle.length > 1);
  const odd = cycles.filter((cycle) => cycle.length > 2);
  const ranks = cycles.flatMap((cycle) =>
    cycle.flatMap((x, at) =>
      [cycle.at(at - 1), cycle[(at + 1) % cycle.length]].map((y) => lists[x].indexOf(y) + 1),
    ),
  );
  return { oddCycles: odd.length, inOddCycles: odd.flat().length, partnerRank: meanOf(ranks) };
}

export function summaryOf(values) {
  const mean = meanOf(values);
  return { mean, deviation: Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2))) };
}

export const measure = async (n, samples, options) =>
  (await simulateHere({ sizes: [n], samples, partition: true, ...options }))[0];
