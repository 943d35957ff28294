import { expect, test } from 'vitest';
import { assignRooms } from '../../src';
import { withNobodyAlone } from '../../src/explain/rooms/nobody-alone';
import { roomsByCount } from '../../src/explain/rooms/room-lists';
import { everyPair, randomNumbers, range } from '../helpers/instances';

/** The fewest people alone, and then the fewest moved, in any rooms that keep the rules. It tries them all. */
function bestByBruteForce({ groups, beds, apart, before }) {
  const rooms = beds.map(() => []);
  const place = (person, moved) => {
    if (person === groups.length) return [rooms.filter((room) => room.length === 1).length, moved];
    const mayShare = (other) =>
      groups[other] === groups[person] && !apart.some(([x, y]) => x === person && y === other);
    let best = [Infinity, 0];
    for (const [at, room] of rooms.entries()) {
      if (room.length === beds[at] || !room.every(mayShare)) continue;
      room.push(person);
      const found = place(person + 1, moved + Number((before[person] ?? at) !== at));
      room.pop();
      if ((found[0] - best[0] || found[1] - best[1]) < 0) best = found;
    }
    return best;
  };
  return place(0, 0);
}

test.each([
  ['afresh', 1, false],
  ['in an update', 2, true],
])('%s, as few are alone, and then moved, as brute force needs', (_, minBeds, isUpdate) => {
  const random = randomNumbers(1);
  const below = (limit) => Math.floor(random() * limit);
  const outcomes = new Set();
  for (let tried = 0; tried < 40; tried++) {
    const groups = range(3 + below(5)).map(() => `g${below(2)}`);
    const beds = range(3 + below(3)).map(() => minBeds + below(3));
    const apart = everyPair(groups.length).filter(() => random() < 0.15);
    const before = groups.map(() => (isUpdate && random() < 0.8 ? below(beds.length) : undefined));
    const trip = { groups, beds, apart, before };
    const best = bestByBruteForce(trip);
    if (best[0] === Infinity) continue;

    const people = range(groups.length);
    const preferences = new Map(
      people.map((person) => [`${person}`, person > 0 ? [`${below(person)}`] : []]),
    );
    const previous = beds.map((_, at) => ({
      name: `R${at}`,
      people: people.filter((person) => before[person] === at).map(String),
    }));
    const options = {
      groups: new Map(groups.map((group, person) => [`${person}`, group])),
      keepApart: apart.map((pair) => pair.map(String)),
      previous: isUpdate ? previous : undefined,
    };
    const rooms = withNobodyAlone(
      { preferences, options },
      beds.map((each, at) => ({ name: `R${at}`, beds: each })),
    );
    const result = assignRooms(preferences, { ...options, rooms, effort: 0.01 });
    const alone = result.rooms.filter((room) => room.people.length === 1).length;
    expect([alone, result.moved.length], JSON.stringify(trip)).toEqual(best);
    outcomes.add(alone);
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
