// Measures one case of the build in the folder `dist`, in a process of its own: node pairs-case.mjs NAME JSON.
import { pathToFileURL } from 'node:url';
import { completeLists, named, range, tiedLists } from './instances.mjs';

const [name, json] = process.argv.slice(2);
const options = JSON.parse(json);
const load = (entry) => import(pathToFileURL(`${options.dist}/${entry}.js`));
const { findBlockingPairs, solveRoommates } = await load('index');

function timed(input) {
  const began = performance.now();
  const result = solveRoommates(input);
  return { seconds: (performance.now() - began) / 1000, result };
}

const CASES = {
  async ties({ n, tenths, seeds, exact }) {
    const { optimizeRoommates } = await load('optimize');
    const figures = { settled: 0, solvable: 0, slowest: 0 };
    for (const seed of range(seeds)) {
      const lists = tiedLists(n, seed, tenths);
      const { seconds, result } = timed(lists);
      figures.slowest = Math.max(figures.slowest, seconds);
      if (result.status === 'stable') {
        if (findBlockingPairs(lists, result.pairs).length > 0) throw new Error('The matching is not stable.');
        figures.settled++;
        figures.solvable++;
      } else if (exact && (await optimizeRoommates(lists, { objective: 'stable' })).status === 'optimal') {
        figures.solvable++;
      }
    }
    return figures;
  },

  /** The median of several solves. Only `newStrings` makes new input for each. */
  names({ kind }) {
    const lists = completeLists(1000, 1);
    const input = kind === 'names' ? named(lists) : lists;
    const isFresh = kind === 'newStrings';
    const times = range(isFresh ? 5 : 25).map(() => timed(isFresh ? named(lists) : input).seconds);
    return { seconds: times.sort((a, b) => a - b)[times.length >> 1] };
  },
};

console.log(JSON.stringify(await CASES[name](options)));
