import { expect, test } from 'vitest';
import { assignRooms } from '../../src';
import { optimizeRooms } from '../../src/optimize';
import { cliquishGroup } from '../bench/rooms/groups.mjs';
import { testSmallTrips } from '../rooms/against-exhaustive';

testSmallTrips(1000, 700, 8);

test('a weak search is improved to the same optimum as a strong one, with progress on the way', async () => {
  const lists = cliquishGroup(32, { seed: 5, isRanked: true });
  const seen = [];
  const options = { rooms: 4, effort: 0.0001 };
  const result = await optimizeRooms(lists, { ...options, onProgress: (best) => seen.push(best) });
  expect(result.optimal).toBe(true);
  expect(result.score).not.toBe(assignRooms(lists, options).score);
  expect(result.score).toBe(assignRooms(lists, { rooms: 4 }).score);
  expect(seen.length).toBeGreaterThan(1);
  expect(seen.at(-1).rooms).toEqual(result.rooms);
  expect(await optimizeRooms(lists, options)).toEqual(result);
});
