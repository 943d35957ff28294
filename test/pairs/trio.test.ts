import { expect, test } from 'vitest';
import { pairEveryone, solveRoommates } from '../../src';
import { allMatchings, model } from '../helpers/brute-force';
import { forRandom, mixedInstance, randomLists, randomNumbers, range } from '../helpers/instances';

/** How many are unmatched and how many pairs block, when everyone has the best of their roommates. */
function judge({ n, rank, allowed }, rooms) {
  const got = new Array(n).fill(Infinity);
  let unmatched = n;
  for (const room of rooms) {
    unmatched -= room.length;
    for (const x of room) for (const y of room) got[x] = Math.min(got[x], rank[x][y]);
  }
  let blocking = 0;
  for (let x = 0; x < n; x++) {
    for (let y = 0; y < x; y++) if (allowed[x][y] && rank[x][y] < got[x] && rank[y][x] < got[y]) blocking++;
  }
  return [unmatched, blocking];
}

const isTrio = ({ allowed }, [x, y, z]) => allowed[x][y] && allowed[x][z] && allowed[y][z];

test('the trio matches the most people with the fewest blocking pairs of exhaustive search', async () => {
  let withoutTrio = 0;
  await forRandom(800, (random) => {
    const { lists, options } = mixedInstance(random, { maxSize: 7 });
    if (lists.length % 2 === 0) return;
    const definition = model(lists, options);
    const outcomes = allMatchings(definition).flatMap((pairs) => [
      judge(definition, pairs),
      ...range(lists.length)
        .filter((third) => !pairs.some((pair) => pair.includes(third)))
        .flatMap((third) =>
          pairs
            .filter((pair) => isTrio(definition, [...pair, third]))
            .map((pair) => judge(definition, [[...pair, third], ...pairs.filter((other) => other !== pair)])),
        ),
    ]);
    const [best] = outcomes.sort((one, two) => one[0] - two[0] || one[1] - two[1]);

    const result = pairEveryone(lists, { ...options, oddPerson: 'trio' });
    expect(judge(definition, [...result.pairs, ...(result.trios ?? [])])).toEqual(best);
    expect([result.unmatched.length, result.blockingPairs.length, result.optimal]).toEqual([...best, true]);
    if (result.trio) expect(isTrio(definition, result.trio)).toBe(true);
    else {
      withoutTrio++;
      expect(result.warnings[0].message).toContain('There is no trio');
    }
  });
  expect(withoutTrio).toBeGreaterThan(30);
});

test.each(range(5))('a trio that needs other pairs is found, with seed %i', (seed) => {
  const wishes = { Ann: ['Di'], Bo: [], Cy: [], Di: ['Bo'], Ed: ['Cy'] };
  const keepApart = [
    ['Ann', 'Cy'],
    ['Bo', 'Cy'],
    ['Di', 'Ann'],
  ];
  const result = pairEveryone(wishes, { unlisted: 'last', oddPerson: 'trio', keepApart, seed });
  expect(result).toMatchObject({ unmatched: [], blockingPairs: [], warnings: [] });
});

test('in a large group, a trio is found far from the person who is left over', () => {
  // A path of 101 people. Its first three also form a triangle, and everyone prefers their lower neighbour.
  const lists = range(101).map((x) => [x - 1, x + 1].filter((y) => y >= 0 && y <= 100));
  lists[0].push(2);
  lists[2].push(0);
  const { trio, unmatched } = pairEveryone(lists, { oddPerson: 'trio' });
  expect([[...trio].sort(), unmatched]).toEqual([[0, 1, 2], []]);
});

test('a trio makes large complete lists with one odd cycle stable', () => {
  const random = randomNumbers(8);
  const instances = range(4)
    .map(() => randomLists(41, random))
    .filter((lists) => solveRoommates(lists).oddCycles?.length === 1);
  expect(instances.length).toBeGreaterThan(1);
  for (const lists of instances) {
    const { pairs, trio } = pairEveryone(lists, { oddPerson: 'trio' });
    expect(judge(model(lists), [...pairs, trio])).toEqual([0, 0]);
  }
});

test('a search that was cut short says that none was found, and not that there is none', () => {
  // Two sides have no trio, but there are too many sets of three to look at.
  const lists = range(401).map((x) => range(401).filter((y) => (x + y) % 2 === 1));
  const { warnings } = pairEveryone(lists, { oddPerson: 'trio' });
  expect(warnings).toEqual([{ code: 'NO_TRIO', message: expect.stringContaining('none was found') }]);
});
