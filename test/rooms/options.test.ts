// What the exhaustive tests cannot reach: larger groups, the names of rooms, and bad values of the options.
import { describe, expect, test } from 'vitest';
import { assignRooms, checkRooms } from '../../src';
import { optimizeRooms } from '../../src/optimize';
import { cliquishGroup, randomCosts, yearGroupLabels } from '../bench/rooms/groups.mjs';
import { range } from '../helpers/instances';

const nobodyWishes = (names) => Object.fromEntries([...names].map((name) => [name, []]));
const roomsOf = (byName) => Object.entries(byName).map(([name, people]) => ({ name, people: [...people] }));
const byName = ({ rooms }) => Object.fromEntries(rooms.map(({ name, people }) => [name, people.join('')]));

describe('balance', () => {
  test('classes are made even by three columns, and everyone has a wish', () => {
    const lists = cliquishGroup(90, { seed: 1, isRanked: true });
    const balance = yearGroupLabels(lists, 1).slice(0, 3);
    const { rooms, withoutWish, imbalance } = assignRooms(lists, { rooms: 18, balance, effort: 0.1 });
    expect([withoutWish, imbalance]).toEqual([[], 0]);
    for (const labels of balance) {
      const counts = rooms.map(({ people }) => people.filter((person) => labels[person] === 1).length);
      expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
    }
  });

  test('the integer program proves balanced rooms that are too many for branch and bound', async () => {
    const lists = cliquishGroup(28, { seed: 2, isRanked: true });
    const options = { rooms: 4, balance: [range(28).map((person) => person % 2)], effort: 0.02 };
    expect(assignRooms(lists, options).optimal).toBe(false);
    expect((await optimizeRooms(lists, options)).optimal).toBe(true);
  });

  test('numbers that all differ get a warning, and a few levels get none', () => {
    const warningsOn = (labels) =>
      assignRooms(
        range(6).map(() => []),
        { rooms: 3, balance: [labels] },
      ).warnings;
    expect(warningsOn([55, 61.5, 70, 48, 90, 83])).toMatchObject([
      { code: 'MANY_LABELS', message: expect.stringContaining('labels, not averages') },
    ]);
    expect(warningsOn([1, 2, 3, 1, 2, 3])).toEqual([]);
  });
});

describe('worth', () => {
  test.each([1e-9, 1, 1e12])(
    'worths on a scale of %d give rooms as cheap as any swap leaves them',
    (scale) => {
      const costs = randomCosts(24, 1);
      const lists = range(24).map((person) => range(24).filter((other) => other !== person));
      const options = { rooms: 4, worth: (a, b) => scale * (100 - costs[a][b]), effort: 0.1 };
      const { rooms, score } = assignRooms(lists, options);
      for (const other of range(24)) {
        const swapped = rooms.map(({ people }) =>
          people.map((each) => ({ 0: other, [other]: 0 })[each] ?? each),
        );
        expect(checkRooms(lists, swapped, options).score).toBeLessThanOrEqual(score);
      }
    },
  );
});

describe('previous', () => {
  test('one leaves and one joins a large group, and that nobody need move is proved', () => {
    const lists = cliquishGroup(120, { seed: 3 });
    const before = assignRooms(lists, { rooms: 24, effort: 0.05 }).rooms;
    const previous = before.map(({ name, people }) => ({
      name,
      people: people.map((each) => each || 'left'),
    }));
    expect(assignRooms(lists, { rooms: 24, previous })).toMatchObject({
      rooms: before,
      moved: [],
      optimal: true,
    });
  });

  test('a few allowed moves give a newcomer a wish in a large group', () => {
    const lists = cliquishGroup(120, { seed: 3 });
    const before = assignRooms(lists, { rooms: 24, effort: 0.05 }).rooms;
    const previous = before.map(({ name, people }) => ({
      name,
      people: people.filter((each) => each !== 0),
    }));
    lists[0] = [before.at(-1).people[0]];
    expect(assignRooms(lists, { rooms: 24, previous }).withoutWish).toEqual([0]);
    const { moved, withoutWish } = assignRooms(lists, { rooms: 24, previous, maxMoves: 4, effort: 0.1 });
    expect(withoutWish).toEqual([]);
    expect(moved.length).toBeLessThanOrEqual(2);
  });

  test('rooms of a size keep their names, as more or fewer are needed', () => {
    const previous = roomsOf({ Pine: 'ab', 'Room 1': 'cd', Oak: 'ef' });
    const roomsFor = (people) => byName(assignRooms(nobodyWishes(people), { rooms: 2, previous }));
    expect(roomsFor('abcdefgh')).toEqual({ Pine: 'ab', 'Room 1': 'cd', Oak: 'ef', 'Room 2': 'gh' });
    expect(roomsFor('abef')).toEqual({ Pine: 'ab', Oak: 'ef' });
    expect(Object.values(roomsFor('acde')).sort()).toEqual(['ae', 'cd']);
  });

  test('the people of a room that is gone are moved, with a warning', () => {
    const rooms = [{ name: 'Pine', beds: 4 }];
    const result = assignRooms(nobodyWishes('abc'), { rooms, previous: roomsOf({ pine: 'a', Oak: 'bc' }) });
    expect(result).toMatchObject({ moved: ['b', 'c'], warnings: [{ code: 'ROOM_GONE' }] });
  });

  test('a name that the larger group in a room does not need goes to the other', () => {
    const options = {
      rooms: 2,
      groups: { a: 1, b: 1, c: 2, d: 2 },
      previous: roomsOf({ Oak: 'bd', Pine: 'a' }),
    };
    expect(byName(assignRooms(nobodyWishes('abcd'), options))).toEqual({ Oak: 'cd', Pine: 'ab' });
  });

  test('no proof is claimed when groups contest the name of a room', () => {
    const options = {
      rooms: 2,
      groups: { a: 1, b: 2, c: 1, d: 2 },
      previous: roomsOf({ Pine: 'ab', Oak: 'cd' }),
    };
    expect(assignRooms(nobodyWishes('abcd'), options).optimal).toBe(false);
  });
});

test.each([
  [{ balance: [{ a: 'f', b: 'm' }] }, /"c"/],
  [{ balance: [{ a: 'f', b: 'm', c: Number.NaN }] }, /"c"/],
  [{ balance: { a: 'f', b: 'm', c: 'f' } }, /balance must be an array/],
  [{ worth: (person) => (person === 'b' ? 0 : 1) }, /is 0 for the wish of "b" for "c"/],
  [{ worth: () => Number.POSITIVE_INFINITY }, /the wish of "a" for "b"/],
  [{ worth: () => '1' }, /the wish of "a" for "b"/],
  [{ previous: roomsOf({ Pine: 'ab', Oak: 'bc' }) }, /"b" in both "Pine" and "Oak"/],
  [{ previous: [['a', 'b']] }, /a room with its name and its people/],
  [{ maxMoves: 2 }, /maxMoves needs previous/],
  [{ least: 1.5 }, /least/],
])('the options %o are refused by the solver and the checker', (options, cause) => {
  const wishes = { a: ['b'], b: ['c'], c: [] };
  expect(() => assignRooms(wishes, { rooms: 3, ...options })).toThrow(cause);
  expect(() => checkRooms(wishes, [['a', 'b', 'c']], options)).toThrow(cause);
});
