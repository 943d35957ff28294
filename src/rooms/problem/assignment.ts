import { addPairCost, addPersonCost, type Cost, countExtraMoves, RoomTally, zeroCost } from './objective';
import type { Part } from './part';

/** A room for everyone in a part, with its cost. It keeps groups apart, and parties whole and in their places. */
export interface Assignment {
  readonly roomOf: Int32Array;
  readonly cost: Cost;
}

export function assignmentOf(part: Part, roomOf: Int32Array): Assignment {
  const cost = costOfRooms(part, part.rooms.keys(), membersOf(part, roomOf), roomOf);
  countExtraMoves(cost, part);
  return { roomOf, cost };
}

/** The people of each room. */
export function membersOf(part: Part, roomOf: Int32Array): number[][] {
  const members = part.rooms.map((): number[] => []);
  for (let person = 0; person < part.size; person++) members[roomOf[person]].push(person);
  return members;
}

export function costOfRooms(
  part: Part,
  rooms: Iterable<number>,
  members: number[][],
  roomOf: Int32Array,
): Cost {
  const cost = zeroCost();
  for (const room of rooms) addRoomCost(cost, part, room, members[room], roomOf);
  return cost;
}

/** Adds all the terms of one room. Its `people` are all those whom `roomOf` has in it. */
export function addRoomCost(
  cost: Cost,
  part: Part,
  room: number,
  people: readonly number[],
  roomOf: Int32Array,
): void {
  const { links } = part;
  const tally = new RoomTally(part, room);
  for (const person of people) {
    let hasWish = false;
    for (let link = links.start[person]; link < links.start[person + 1]; link++) {
      const other = links.other[link];
      if (roomOf[other] !== room) continue;
      if (links.wish[link] > 0) hasWish = true;
      if (person < other) addPairCost(cost, links, link, 1);
    }
    if (!hasWish) addPersonCost(cost, part, person, 1);
    tally.count(person, 1);
  }
  tally.addCost(cost, 1);
}
