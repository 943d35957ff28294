import { expect, test } from 'vitest';
import { assignRooms } from '../../src';
import { roomsByCount, withNobodyAlone } from '../../src/explain/rooms/room-lists';
import { everyPair, randomNumbers, range } from '../helpers/instances';

/** The fewest people who are alone in any rooms that keep the rules, by trying them all. */
function fewestAlone(groups, beds, apart) {
  const rooms = beds.map(() => []);
  const place = (person) => {
    if (person === groups.length) return rooms.filter((room) => room.length === 1).length;
    const mayShare = (other) => groups[other] === groups[person] && !apart.has(`${person} ${other}`);
    let fewest = Infinity;
    for (const [at, room] of rooms.entries()) {
      if (room.length === beds[at] || !room.every(mayShare)) continue;
      room.push(person);
      fewest = Math.min(fewest, place(person + 1));
      room.pop();
    }
    return fewest;
  };
  return place(0);
}

test('nobody is alone if brute force can avoid it, and otherwise no more than it needs', () => {
  const random = randomNumbers(1);
  const below = (limit) => Math.floor(random() * limit);
  const outcomes = new Set();
  for (let trip = 0; trip < 80; trip++) {
    const groups = range(3 + below(5)).map(() => `g${below(2)}`);
    const beds = range(3 + below(3)).map(() => 1 + below(4));
    const apart = everyPair(groups.length).filter(() => random() < 0.15);
    const fewest = fewestAlone(groups, beds, new Set(apart.map((pair) => pair.join(' '))));
    if (fewest === Infinity) continue;
    const preferences = new Map(
      groups.map((_, person) => [`${person}`, person > 0 ? [`${below(person)}`] : []]),
    );
    const options = {
      groups: new Map(groups.map((group, person) => [`${person}`, group])),
      keepApart: apart.map((pair) => pair.map(String)),
    };
    const rooms = withNobodyAlone(
      { preferences, options },
      beds.map((each, at) => ({ name: `R${at}`, beds: each })),
    );
    const result = assignRooms(preferences, { ...options, rooms, effort: 0.01 });
    expect(
      result.rooms.filter(({ people }) => people.length === 1),
      JSON.stringify({ groups, beds, apart }),
    ).toHaveLength(fewest);
    outcomes.add(fewest);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining([0, 1, 2]));
});

test('so many rooms are shared among the groups so that the fullest is as small as can be', () => {
  const groups = new Map(range(20).map((person) => [`${person}`, person < 13 ? 'F' : 'M']));
  const limits = (rooms) => rooms.map(({ group, least, beds }) => `${group} ${least}-${beds}`);
  expect(limits(roomsByCount(5, 20, groups, 2))).toEqual(['F 4-5', 'F 4-5', 'F 4-5', 'M 3-4', 'M 3-4']);
  expect(roomsByCount(15, 20, groups, 2)).toHaveLength(9);
  expect(roomsByCount(15, 20, groups, 1)).toHaveLength(15);
  expect(() => roomsByCount(1, 20, groups, 2)).toThrow('2 groups are kept apart');
});
