// One case of the rooms benchmark, in a process of its own: node case.mjs NAME OPTIONS.
import { assignRooms, checkRooms } from '../../../dist/index.js';
import { optimizeRooms } from '../../../dist/optimize.js';
import {
  cliquishGroup,
  hiddenRooms,
  pairsApart,
  quarrelsomeGroup,
  randomCosts,
  rankedAtRandom,
  realGroups,
  upTo,
  yearGroupLabels,
} from './groups.mjs';
import { plainAnnealing } from './plain-annealing.mjs';

const idle = process.memoryUsage().rss;

/** Runs a method, and has the checker measure its rooms. */
async function judged(lists, options, method) {
  const started = performance.now();
  const result = await method(lists, options);
  const seconds = (performance.now() - started) / 1000;
  const { broken, withoutWish, imbalance, score } = checkRooms(lists, result.rooms, options);
  return {
    seconds,
    broken: broken.length,
    withoutWish: withoutWish.length,
    imbalance,
    score,
    optimal: result.optimal,
  };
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
  hidden({ n, isRanked, hasBaseline }) {
    const lists = hiddenRooms(n, 201);
    return compared(isRanked ? rankedAtRandom(lists, 202) : lists, { rooms: 4 }, hasBaseline);
  },
  async seeds({ n, rooms }) {
    const { lists, keepApart } = quarrelsomeGroup(n, { seed: 200 + n });
    const results = [];
    for (const seed of upTo(10)) results.push(await judged(lists, { rooms, keepApart, seed }, assignRooms));
    const longer = await judged(lists, { rooms, keepApart, seed: 10, effort: 10 }, assignRooms);
    return { results, longer };
  },
  balance({ seed }) {
    const lists = cliquishGroup(240, { seed, isRanked: true });
    const keepApart = pairsApart(240, 10, 60, seed);
    return compared(lists, { rooms: 24, keepApart, balance: yearGroupLabels(lists, seed) });
  },
  costs({ seed }) {
    const costs = randomCosts(200, seed);
    const lists = upTo(200).map((person) => [upTo(200).filter((other) => other !== person)]);
    return compared(lists, { rooms: 4, worth: (person, other) => 100 - costs[person][other] });
  },
  classes: ({ pairs }) =>
    compared(cliquishGroup(240, { seed: 1 }), { rooms: 24, keepApart: pairsApart(240, 10, pairs, 2) }),
};

console.log(JSON.stringify(await CASES[process.argv[2]](JSON.parse(process.argv[3]))));
