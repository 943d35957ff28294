import { expect, test } from 'vitest';
import { denseSource, solveRoommates } from '../../src';
import { strictSolution } from '../../src/pairs/solution';
import { ListTable } from '../../src/sources/list-table';
import { runOnTable } from '../../src/sources/run-irving';
import { errorOf, forRandom, randomLists, range } from '../helpers/instances';

const fourWith = (getData, more) => ({ size: 4, getData, ...more });

test.each([
  [fourWith(() => undefined), 'getData(0, 0) must give another person'],
  [fourWith(() => ({ person: 4, rank: 0 })), 'from 0 to 3, but gave 4'],
  [fourWith((person) => ({ person, rank: 0 })), 'another person'],
  [fourWith(() => ({ person: 1, rank: 3 })), 'a rank within the 3 entries'],
  [fourWith(() => ({ person: 1, rank: Number.NaN })), 'but gave NaN'],
  [fourWith(() => ({ person: 1, rank: Infinity })), 'but gave Infinity'],
  [fourWith((person) => ({ person: (person + 1) % 4, rank: 0 })), 'answers contradict each other'],
  [
    fourWith((person) => ({ person: (person + 1) % 4, rank: Infinity }), { listLength: () => 2 }),
    'has 1 at rank 0, yet has 1 at rank 1',
  ],
  [fourWith(() => {}, { size: -1 }), 'size must be an integer'],
  [fourWith(() => {}, { listLength: 3 }), 'listLength must be a function'],
  [fourWith(() => {}, { listLength: () => 4 }), 'listLength(0) must be from 0 to 3'],
])('lie %# ends in a clear error', (source, cause) => {
  for (const use of [solveRoommates, denseSource]) {
    expect(errorOf(() => use(source))).toMatchObject({
      code: 'INVALID_SOURCE',
      message: expect.stringContaining(cause),
    });
  }
});

test('a source that answers at random is caught', () =>
  forRandom(300, (random) => {
    const getData = (person) => ({
      person: (person + 1 + Math.floor(random() * 19)) % 20,
      rank: Math.floor(random() * 19),
    });
    expect(errorOf(() => solveRoommates({ size: 20, getData })).code).toBe('INVALID_SOURCE');
  }));

test('lies that nothing compares still never hang the algorithm or raise another error', async () => {
  const endings = new Set();
  await forRandom(3000, (random) => {
    const n = 3 + Math.floor(random() * 8);
    const start = Uint32Array.from(range(n + 1), (x) => x * (n - 1));
    const table = new ListTable({ size: n, start, other: Uint16Array.from(randomLists(n, random).flat()) });
    for (const entry of range(n * (n - 1))) if (random() < 0.2) table.back[entry] = random() * (n - 1);
    const error = errorOf(() => strictSolution(runOnTable(table)));
    endings.add(error ? error.code : 'finished');
  });
  expect(endings).toEqual(new Set(['finished', 'INVALID_SOURCE']));
});
