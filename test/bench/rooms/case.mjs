// One case of the rooms benchmark, in a process of its own: node case.mjs NAME OPTIONS.
import { assignRooms, checkRooms } from '../../../dist/index.js';
import { optimizeRooms } from '../../../dist/optimize.js';
import { cliquishGroup, hiddenRooms, pairsApart, realGroups } from './groups.mjs';
import { plainAnnealing } from './plain-annealing.mjs';

const idle = process.memoryUsage().rss;

/** Runs a method, and has the checker measure its rooms. */
async function judged(lists, options, method) {
  const started = performance.now();
  const result = await method(lists, options);
  const seconds = (performance.now() - started) / 1000;
  const { broken, withoutWish, score } = checkRooms(lists, result.rooms, options);
  return { seconds, broken: broken.length, withoutWish: withoutWish.length, score, optimal: result.optimal };
}

/** The search, and then plain annealing for the same time. */
async function compared(lists, options, hasBaseline = true) {
  const search = await judged(lists, options, assignRooms);
  const megabytes = (process.resourceUsage().maxRSS * 1024 - idle) / 2 ** 20;
  const plain = () => ({ rooms: plainAnnealing(lists, options, search.seconds) });
  return { search, megabytes, plain: hasBaseline ? await judged(lists, options, plain) : undefined };
}

const GENERATED = [
  [26, 2, true],
  [44, 3, false],
  [58, 6, true],
  [75, 4, false],
];

const CASES = {
  async groups({ source, isRanked }) {
    const generated = () =>
      GENERATED.map(([n, most, isRanked]) => cliquishGroup(n, { seed: n, most, isRanked }));
    const groups = source === 'real' ? realGroups() : generated();
    const results = [];
    for (const lists of isRanked ? groups.map((group) => group.map((list) => list.flat())) : groups) {
      for (const rooms of [2, 3, 4, 5, 6]) {
        const exact = await judged(lists, { rooms, timeLimit: 20 }, optimizeRooms);
        results.push({ rooms, exact, ...(await compared(lists, { rooms })) });
      }
    }
    return results;
  },
  hidden: ({ n, hasBaseline }) => compared(hiddenRooms(n, 1), { rooms: 4 }, hasBaseline),
  classes: ({ pairs }) =>
    compared(cliquishGroup(240, { seed: 1 }), { rooms: 24, keepApart: pairsApart(240, 10, pairs, 2) }),
};

console.log(JSON.stringify(await CASES[process.argv[2]](JSON.parse(process.argv[3]))));
