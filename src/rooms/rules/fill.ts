import { randomOrder } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { groupBy } from '../../support/arrays';
import { type Assignment, assignmentOf } from '../problem/assignment';
import type { Part, Party } from '../problem/part';
import { NO_ROOM } from '../problem/room-list';

/**
 * A random start for the search, in the rooms that `groupIn` allots. People stay in their previous rooms where they
 * fit. It ignores links, and large parties may overfill a room: those are costs for the search to remove.
 */
export function fillRooms(part: Part, groupIn: readonly number[], random: RandomGenerator): Assignment {
  const { rooms, parties, placeOf, groupOf, previousRoomOf } = part;
  const roomOf = new Int32Array(part.size);
  const sizes = rooms.map(() => 0);
  const put = (party: Party, room: number) => {
    for (const person of party) roomOf[person] = room;
    sizes[room] += party.length;
  };

  const isPlaced = ([first]: Party) => placeOf[first] !== NO_ROOM;
  for (const party of parties.filter(isPlaced)) put(party, placeOf[party[0]]);
  const largestFirst = randomOrder(random, parties.length)
    .map((number) => parties[number])
    .filter((party) => !isPlaced(party))
    .sort((one, two) => two.length - one.length);
  const toDeal: Party[] = [];
  for (const party of largestFirst) {
    const room = party.map((person) => previousRoomOf[person]).find((previous) => previous >= 0) ?? NO_ROOM;
    const isOpen = room !== NO_ROOM && groupIn[room] === groupOf[party[0]];
    if (isOpen && sizes[room] + party.length <= rooms[room].beds) put(party, room);
    else toDeal.push(party);
  }

  /** Deals the parties to some rooms in rotation, without going above a limit. Returns those who do not fit. */
  const deal = (waiting: Party[], ownRooms: number[], limit: 'least' | 'beds') => {
    let next = 0;
    // Once a party has fitted nowhere, no other of its size is tried.
    let sizeWithoutRoom = Infinity;
    const findRoom = (party: Party) => {
      for (let tried = 0; tried < ownRooms.length && party.length < sizeWithoutRoom; tried++) {
        const room = ownRooms[next++ % ownRooms.length];
        if (sizes[room] + party.length <= rooms[room][limit]) return room;
      }
      sizeWithoutRoom = Math.min(sizeWithoutRoom, party.length);
      return NO_ROOM;
    };
    const left: Party[] = [];
    for (const party of waiting) {
      const room = findRoom(party);
      if (room === NO_ROOM) left.push(party);
      else put(party, room);
    }
    return left;
  };

  const roomsByGroup = groupBy(randomOrder(random, rooms.length), (room) => groupIn[room]);
  for (const [group, waiting] of groupBy(toDeal, ([first]) => groupOf[first])) {
    const ownRooms = roomsByGroup.get(group) as number[];
    const beyondLeast = deal(waiting, ownRooms, 'least');
    const beyondBeds = deal(beyondLeast, ownRooms, 'beds');
    for (const [at, party] of beyondBeds.entries()) put(party, ownRooms[at % ownRooms.length]);
  }
  return assignmentOf(part, roomOf);
}
