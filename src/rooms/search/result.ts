import { RoommatesError } from '../../support/error';
import { groupBy } from '../../support/group-by';
import { brokenRules } from '../check/broken-rules';
import { measureRooms } from '../check/measure-rooms';
import { type Assignment, membersOf } from '../problem/assignment';
import type { RoomInstance } from '../problem/room-instance';
import type { RoomsResult } from '../problem/room-types';
import type { PartSearch } from './part-search';

/** The parts' best assignments as one result. The checker confirms it, and measures it. */
export function resultOf<P>(instance: RoomInstance<P>, searches: readonly PartSearch[]): RoomsResult<P> {
  const rooms = instance.rooms.map(({ name }, position) => ({ name, position, people: [] as number[] }));
  for (const { part, best } of searches) {
    const members = membersOf(part, (best as Assignment).roomOf).map((numbers) =>
      numbers.map((number) => part.people[number]).sort((a, b) => a - b),
    );
    // Rooms of one kind are alike, so they are handed out in the input order of their first people.
    const firstIn = (room: number) => members[room][0] ?? instance.lists.size;
    for (const alike of groupBy(part.rooms.keys(), (room) => part.rooms[room].kind).values()) {
      const inOrder = [...alike].sort((one, two) => firstIn(one) - firstIn(two));
      for (const [at, room] of alike.entries())
        rooms[part.rooms[room].position].people = members[inOrder[at]];
    }
  }

  const roomOf = new Int32Array(instance.lists.size);
  for (const { people, position } of rooms) for (const person of people) roomOf[person] = position;
  if (brokenRules(instance, rooms, roomOf).length > 0) {
    throw new RoommatesError(
      'COMPUTATION_FAILED',
      'The answer failed its check. This is a bug; please report it with the input.',
    );
  }
  return {
    rooms: rooms.map(({ name, people }) => ({
      name,
      people: people.map((person) => instance.roster.people[person]),
    })),
    ...measureRooms(instance, roomOf),
    optimal: searches.every(({ isOptimal }) => isOptimal),
    warnings: instance.warnings,
  };
}
