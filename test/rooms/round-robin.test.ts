import { expect, test } from 'vitest';
import { assignRooms } from '../../src/rooms/assign-rooms';

test.each([2, 6, 7, 9, 12, 25])('%i people in weekly pairs all meet before any pair recurs', (size) => {
  const team = Array.from({ length: size }, (): number[] => []);
  const history: number[][][] = [];
  const weeks = size % 2 === 1 ? size : size - 1;
  for (let seed = 0; seed < weeks; seed++)
    history.push(
      assignRooms(team, { rooms: 2, history, seed, effort: 0.01 }).rooms.map(({ people }) => people),
    );

  const distinct = (length) =>
    new Set(history.flat().flatMap((room) => (room.length === length ? room.join() : []))).size;
  expect(distinct(2)).toBe((size * (size - 1)) / 2);
  expect(distinct(1)).toBe(size % 2 === 1 ? size : 0);
});
