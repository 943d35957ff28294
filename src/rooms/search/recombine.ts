import { disjointSets } from '../../support/disjoint-sets';
import { groupBy } from '../../support/group-by';
import { type Assignment, assignmentOf, costOfRooms, membersOf } from '../problem/cost';
import { compareCosts } from '../problem/levels';
import type { Part } from '../problem/part';

/**
 * Partition crossover: an assignment that is at least as good as both. Wherever the two put the same set of people
 * into the same kinds of room, it takes the better of their two ways. Among equals it keeps the first.
 */
export function recombine(part: Part, one: Assignment, two: Assignment): Assignment {
  const [base, donor] = compareCosts(two.cost, one.cost) < 0 ? [two, one] : [one, two];
  const baseMembers = membersOf(part, base.roomOf);
  const donorMembers = membersOf(part, donor.roomOf);
  const kindOf = (room: number) => part.rooms[room].kind;
  const roomOf = base.roomOf.slice();

  for (const people of disjointSets(part.size, [...baseMembers, ...donorMembers])) {
    const roomsIn = (assignment: Assignment) =>
      [...groupBy(people, (person) => assignment.roomOf[person]).keys()].sort(
        (a, b) => kindOf(a) - kindOf(b),
      );
    const [baseRooms, donorRooms] = [roomsIn(base), roomsIn(donor)];
    if (baseRooms.map(kindOf).join() !== donorRooms.map(kindOf).join()) continue;
    const baseCost = costOfRooms(part, baseRooms, baseMembers, base.roomOf);
    if (compareCosts(costOfRooms(part, donorRooms, donorMembers, donor.roomOf), baseCost) >= 0) continue;
    for (const [at, room] of donorRooms.entries()) {
      for (const person of donorMembers[room]) roomOf[person] = baseRooms[at];
    }
  }
  return assignmentOf(part, roomOf);
}
