import { expect, test } from 'vitest';
import { denseSource, randomDenseSource, solveRoommates } from '../../src';
import { randomNumbers, range } from '../helpers/instances';

const SIZE = 1500;

/** The same preferences behind `getData` alone, which takes no notice of the prefixes. */
const plain = (source) => ({
  size: source.size,
  listLength: (person) => source.listLength(person),
  getData: (person, rank) => source.getData(person, rank),
});

test('a large random table gives the same result and counts with its prefixes as without', () => {
  const source = randomDenseSource(SIZE, { seed: 1 });
  expect(source.prefixes.length).toBeGreaterThan(0);
  expect(solveRoommates(source)).toEqual(solveRoommates(plain(source)));
});

test('so do lists that are empty, shorter than a prefix or longer, with most wishes not returned', () => {
  const random = randomNumbers(1);
  const lists = range(SIZE).map((owner) => {
    const drawn = range(owner % 200).map(() => Math.floor(random() * SIZE));
    return [...new Set(drawn)].filter((person) => person !== owner);
  });
  const source = denseSource(lists);
  expect(source.prefixes.length).toBeGreaterThan(0);
  expect(solveRoommates(source)).toEqual({ ...solveRoommates(plain(source)), warnings: source.warnings });
});

test('a table that fits in maxBytes only without its prefixes is made without them', () => {
  const source = randomDenseSource(SIZE, { seed: 1, maxBytes: 4 * SIZE * SIZE + 128 * SIZE });
  expect(source.prefixes).toBeUndefined();
});
