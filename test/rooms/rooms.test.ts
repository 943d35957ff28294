import { describe, expect, test } from 'vitest';
import { assignRooms, checkRooms } from '../../src';
import { optimizeRooms } from '../../src/optimize';
import { cliquishGroup, hiddenRooms, pairsApart } from '../bench/rooms/groups.mjs';
import { pairsIn } from '../helpers/instances';

const nobodyWishes = (n) => Array.from({ length: n }, () => []);
const peopleOf = ({ rooms }) => rooms.map(({ people }) => people);

function rounds(n, count, options) {
  const history = [];
  while (history.length < count)
    history.push(peopleOf(assignRooms(nobodyWishes(n), { ...options, history })));
  return history;
}

describe('rounds', () => {
  test('weekly pairs have no repeat, nobody alone, and nobody in the trio twice', () => {
    const rooms = rounds(27, 7, { rooms: 2, leftover: 'larger' }).flat();
    const pairs = rooms.flatMap(pairsIn).map(String);
    expect(new Set(pairs).size).toBe(pairs.length);
    expect(rooms.filter((room) => room.length < 2)).toEqual([]);
    expect(new Set(rooms.filter((room) => room.length === 3).flat()).size).toBe(21);
  });

  test('being alone rotates too', () => {
    // Any four such rounds leave room for a fifth. A sixth can need planning ahead, and avoiding a repeat comes first.
    const alone = rounds(7, 5, { rooms: 2 }).map((round) => round.find((room) => room.length === 1)[0]);
    expect(new Set(alone).size).toBe(5);
  });

  test('once everyone has met, those who met least often and longest ago meet again', () => {
    const history = rounds(4, 7, { rooms: 2 });
    expect(history.slice(3)).toEqual(history.slice(0, 4));
  });

  test('a history of other people is warned of', () => {
    const { warnings } = assignRooms({ a: [], b: [] }, { rooms: 2, history: [[['A', 'B']]] });
    expect(warnings).toMatchObject([{ code: 'HISTORY_UNUSED' }]);
  });
});

describe('larger groups', () => {
  test('hidden rooms of four are nearly all found', () => {
    expect(
      assignRooms(hiddenRooms(400, 3), { rooms: 4, effort: 0.4 }).withoutWish.length,
    ).toBeLessThanOrEqual(4);
  });

  test('classes keep hundreds of pairs apart, meet wishes, and claim no proof', () => {
    const [lists, keepApart] = [cliquishGroup(240, { seed: 1 }), pairsApart(240, 10, 900, 2)];
    const result = assignRooms(lists, { rooms: 24, keepApart, effort: 0.05 });
    const roomOf = (person) => result.rooms.find(({ people }) => people.includes(person));
    expect(keepApart.filter(([a, b]) => roomOf(a) === roomOf(b))).toEqual([]);
    expect(result.withoutWish.length).toBeLessThan(10);
    expect(result.optimal).toBe(false);
  });

  test('without time, optimizeRooms gives the rooms of assignRooms', async () => {
    const [lists, options] = [cliquishGroup(40, { seed: 5 }), { rooms: 4, effort: 0.01 }];
    expect(await optimizeRooms(lists, { ...options, timeLimit: 1e-6 })).toEqual(assignRooms(lists, options));
  });
});

describe('bad rules', () => {
  const wishes = { a: ['b'], b: [], c: [], d: [] };
  const groups = { a: 'girls', b: 'girls', c: 'girls', d: 'boys' };
  const pairs = (text) => text.split(' ').map((pair) => [...pair]);

  test.each([
    [{ rooms: [{ beds: 3 }] }, 'there are 4 people, but only 3 beds'],
    [
      {
        rooms: [
          { beds: 2, group: 'Girls' },
          { beds: 4, group: 'boys' },
        ],
        groups,
      },
      '"girls" has 3 people, but only 2 beds',
    ],
    [{ rooms: [{ beds: 2 }, { beds: 2 }], groups }, 'without mixing groups'],
    [{ rooms: 2, keepTogether: pairs('ab bc') }, 'no room for them holds more than 2'],
    [{ rooms: 4, keepTogether: pairs('ab bc'), keepApart: pairs('ac') }, '"a" and "c" must share'],
    [{ rooms: 2, keepApart: pairs('ab bc ac') }, 'need 3 different rooms'],
    [{ rooms: [{ beds: 4 }], groups, place: pairs('a1') }, 'place leaves no room for the 1 person in "boys"'],
    [{ rooms: 2, place: pairs('a1 a2') }, 'in both "Room 1" and "Room 2"'],
  ])('%j is refused with its reason', (options, reason) => {
    expect(() => assignRooms(wishes, options)).toThrow(
      expect.objectContaining({ code: 'CONFLICTING_CONSTRAINTS', message: expect.stringContaining(reason) }),
    );
  });

  test.each([
    [{}, 'rooms must be a size'],
    [{ rooms: 0 }, 'rooms must be an integer'],
    [{ rooms: [4] }, '{ beds: 4 }'],
    [{ rooms: [{ beds: 2, least: 3 }] }, 'rooms[0].least'],
    [{ rooms: [{ beds: 4, group: 'girls' }] }, 'nobody has a group'],
    [{ rooms: [{ name: 'Pine', beds: 4 }], place: [['a', 'Pien']] }, 'Did you mean "Pine"?'],
    [{ rooms: 2, history: pairs('ab cd') }, 'history[0][0] must be an array of people'],
    [{ rooms: 2, effort: 0 }, 'effort'],
  ])('%j is an invalid option', (options, cause) => {
    expect(() => assignRooms(wishes, options)).toThrow(
      expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringContaining(cause) }),
    );
  });

  test('the checker reports someone who is missing, twice there, or in a room that does not exist', () => {
    const rooms = [
      { name: 'Pine', people: ['a', 'b', 'a'] },
      { name: 'Shed', people: ['c'] },
    ];
    const { broken } = checkRooms(wishes, rooms, { rooms: [{ name: 'Pine', beds: 4 }] });
    expect(broken.map(({ rule, people }) => `${rule} ${people}`)).toEqual([
      'twice a',
      'missing d',
      'rooms c',
    ]);
  });
});
