import {
  ALONE,
  BROKEN,
  type Cost,
  LEVELS,
  MEETINGS,
  RECENCY,
  REPEATS,
  SCORE,
  TURNS,
  WITHOUT_WISH,
} from './levels';
import type { Links } from './links';
import type { Part, PartRoom } from './part';

/** A room for everyone in a part, with its cost. It keeps groups apart and parties whole and in their places. */
export interface Assignment {
  readonly roomOf: Int32Array;
  readonly cost: Cost;
}

/** Adds what it costs that the two people of a link share; with a `sign` of -1, takes it away. */
export function addLinkCost(cost: Cost, links: Links, link: number, sign: number): void {
  cost[BROKEN] += sign * links.apart[link];
  cost[REPEATS] += sign * Math.min(1, links.meetings[link]);
  cost[MEETINGS] += sign * links.meetings[link];
  cost[RECENCY] += sign * links.lastMet[link];
  cost[SCORE] -= sign * (links.wish[link] + links.wished[link]);
}

/** How many people must come or go before a room with this many keeps its limits. */
export function misfit({ beds, least, mayBeEmpty }: PartRoom, size: number): number {
  if (size >= least) return Math.max(0, size - beds);
  return mayBeEmpty ? Math.min(size, least - size) : least - size;
}

/** Adds what a room costs by its size alone. `turns` is the sum of its people's turns. */
export function addSizeCost(
  cost: Cost,
  part: Part,
  room: number,
  size: number,
  turns: number,
  sign: number,
): void {
  cost[BROKEN] += sign * misfit(part.rooms[room], size);
  if (size === 1) cost[ALONE] += sign;
  if (size !== part.usualSize) cost[TURNS] += sign * turns;
}

/** Adds what the links among some people cost. They are all those for whom `roomOf` has `room`. */
export function addPeopleCost(cost: Cost, part: Part, people: Iterable<number>, roomOf: Int32Array): void {
  const { links, hasWishes } = part;
  for (const person of people) {
    let isWithoutWish = hasWishes[person];
    for (let link = links.start[person]; link < links.start[person + 1]; link++) {
      const other = links.other[link];
      if (roomOf[other] !== roomOf[person]) continue;
      if (links.wish[link] > 0) isWithoutWish = 0;
      if (person < other) addLinkCost(cost, links, link, 1);
    }
    cost[WITHOUT_WISH] += isWithoutWish;
  }
}

export function turnsOf(part: Part, people: readonly number[]): number {
  return people.reduce((sum, person) => sum + part.turns[person], 0);
}

/** The people of each room. */
export function membersOf(part: Part, roomOf: Int32Array): number[][] {
  const members = part.rooms.map((): number[] => []);
  for (let person = 0; person < part.size; person++) members[roomOf[person]].push(person);
  return members;
}

/** The cost of some of the rooms. */
export function costOfRooms(
  part: Part,
  rooms: Iterable<number>,
  members: number[][],
  roomOf: Int32Array,
): Cost {
  const cost = new Float64Array(LEVELS);
  for (const room of rooms) {
    addPeopleCost(cost, part, members[room], roomOf);
    addSizeCost(cost, part, room, members[room].length, turnsOf(part, members[room]), 1);
  }
  return cost;
}

export function assignmentOf(part: Part, roomOf: Int32Array): Assignment {
  return { roomOf, cost: costOfRooms(part, part.rooms.keys(), membersOf(part, roomOf), roomOf) };
}

/** A cost that no rooms can beat: nothing is wrong, and everyone has their best wishes, as many as a room holds. */
export function lowerBound({ size, rooms, links }: Part): Cost {
  const mostOthers = rooms.reduce((most, { beds }) => Math.max(most, beds - 1), 0);
  const bound = new Float64Array(LEVELS);
  for (let person = 0; person < size; person++) {
    const wishes = links.wish.slice(links.start[person], links.wishesEnd[person]).sort().reverse();
    for (const worth of wishes.subarray(0, mostOthers)) bound[SCORE] -= worth;
    if (mostOthers === 0 && wishes[0] > 0) bound[WITHOUT_WISH]++;
  }
  return bound;
}
