import { foldLabel, type Groups } from '../../preferences/groups';
import { groupBy } from '../../support/arrays';
import type { PreviousRoom } from './previous';
import { type CheckedRoom, defaultRoomName } from './room-list';

/** How rooms are to be made from a size. */
interface Sizing {
  readonly size: number;
  /** Whether the size is the fewest people in a room, and not the most. */
  readonly isLarger: boolean;
  readonly least: number;
}

/**
 * The rooms for a size. Each previous room keeps its name, and stays with a group that is in it.
 * If a group needs more rooms, they take the names of previous rooms that everyone has left, and then new ones.
 * If it needs fewer, some are surplus.
 */
export function roomsOfSize(
  { size, isLarger, least }: Sizing,
  { groupOf }: Groups,
  previous: readonly PreviousRoom[],
): CheckedRoom[] {
  const countFor = (people: number) =>
    isLarger ? Math.max(1, Math.floor(people / size)) : Math.ceil(people / size);
  const members = groupBy(groupOf, (group) => group);
  const needed = new Map(Array.from(members, ([group, { length }]) => [group, countFor(length)]));
  const previousByGroup = shareOut(previous, groupOf, needed);
  const newNames = unusedNames(previous);
  const rooms: CheckedRoom[] = [];
  for (const [group, { length: people }] of members) {
    const count = countFor(people);
    // Any of the rooms may be one of the fuller ones, so all have the same limits.
    const beds = Math.ceil(people / count);
    const fewest = Math.max(Math.floor(people / count), Math.min(least, Math.max(size, beds)));
    const kept = previousByGroup.get(group) ?? [];
    for (let made = 0; made < Math.max(count, kept.length); made++) {
      const name = kept[made]?.name ?? newNames.next().value;
      rooms.push({ name, beds, least: fewest, group, mayBeEmpty: false, isSurplus: made >= count });
    }
  }
  const positions = new Map(previous.map(({ name }, position) => [name, position]));
  const positionOf = ({ name }: CheckedRoom) => positions.get(name) ?? previous.length;
  return rooms.sort((one, two) => positionOf(one) - positionOf(two));
}

/** The previous rooms of each group. A room goes to the group with most people in it, among those that need another. */
function shareOut(
  previous: readonly PreviousRoom[],
  groupOf: Int32Array,
  needed: ReadonlyMap<number, number>,
) {
  const claims = previous.flatMap((room) =>
    Array.from(
      groupBy(room.people, (person) => groupOf[person]),
      ([group, { length }]) => ({ room, group, people: length }),
    ),
  );
  claims.sort((one, two) => two.people - one.people || one.room.people.length - two.room.people.length);
  const stillNeeded = new Map(needed);
  const ownerOf = new Map<PreviousRoom, number>();
  for (const { room, group } of claims) {
    const rooms = stillNeeded.get(group) ?? 0;
    if (ownerOf.has(room) || rooms === 0) continue;
    ownerOf.set(room, group);
    stillNeeded.set(group, rooms - 1);
  }
  // A room that none of its groups needs stays with the largest, which then has a surplus.
  for (const { room, group } of claims) if (!ownerOf.has(room)) ownerOf.set(room, group);
  return groupBy(ownerOf.keys(), (room) => ownerOf.get(room));
}

function* unusedNames(previous: readonly PreviousRoom[]): Generator<string, never> {
  for (const { name, people } of previous) if (people.length === 0) yield name;
  const taken = new Set(previous.flatMap(({ name }) => [name, `Room ${name}`].map(foldLabel)));
  for (let position = 0; ; position++) {
    const name = defaultRoomName(position);
    if (!taken.has(foldLabel(name))) yield name;
  }
}
