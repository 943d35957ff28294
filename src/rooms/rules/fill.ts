import { shuffle } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { groupBy } from '../../support/group-by';
import { type Assignment, assignmentOf } from '../problem/cost';
import { NOWHERE } from '../problem/levels';
import type { Part } from '../problem/part';

/**
 * A random start for the search, in the rooms that `groupIn` allots. It pays no heed to links, and large parties may
 * overfill a room: those are costs for the search to remove.
 */
export function fillRooms(part: Part, groupIn: readonly number[], random: RandomGenerator): Assignment {
  const { rooms, parties, placeOf, groupOf } = part;
  const roomOf = new Int32Array(part.size);
  const sizes = rooms.map(() => 0);
  const put = (party: readonly number[], room: number) => {
    for (const person of party) roomOf[person] = room;
    sizes[room] += party.length;
  };
  const shuffled = (count: number) => {
    const numbers = Array.from({ length: count }, (_, number) => number);
    shuffle(random, numbers, 0, count);
    return numbers;
  };

  const isPlaced = ([first]: readonly number[]) => placeOf[first] !== NOWHERE;
  for (const party of parties.filter(isPlaced)) put(party, placeOf[party[0]]);
  const largestFirst = shuffled(parties.length)
    .map((number) => parties[number])
    .filter((party) => !isPlaced(party))
    .sort((one, two) => two.length - one.length);

  const roomsByGroup = groupBy(shuffled(rooms.length), (room) => groupIn[room]);
  for (const [group, waiting] of groupBy(largestFirst, ([first]) => groupOf[first])) {
    const own = roomsByGroup.get(group) as number[];
    // The rooms are dealt to in turn: up to their least, then up to their beds, and then whatever is left.
    let left = waiting;
    for (const limit of ['least', 'beds'] as const) {
      let turn = 0;
      let sizeWithoutRoom = Infinity;
      left = left.filter(({ length }, at) => {
        for (let tried = 0; tried < own.length && length < sizeWithoutRoom; tried++) {
          const room = own[turn++ % own.length];
          if (sizes[room] + length > rooms[room][limit]) continue;
          put(left[at], room);
          return false;
        }
        sizeWithoutRoom = Math.min(sizeWithoutRoom, length);
        return true;
      });
    }
    for (const [at, party] of left.entries()) put(party, own[at % own.length]);
  }
  return assignmentOf(part, roomOf);
}
