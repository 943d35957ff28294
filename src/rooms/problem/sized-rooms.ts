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
 * The rooms for a size. Each previous room keeps its name, and stays with the group that most of its people are in.
 * If a group needs more rooms, they take the names of previous rooms that everyone has left, and then new ones.
 * If it needs fewer, some are surplus.
 */
export function roomsOfSize(
  { size, isLarger, least }: Sizing,
  { groupOf }: Groups,
  previous: readonly PreviousRoom[],
): CheckedRoom[] {
  const inUse = previous.filter(({ people }) => people.length > 0);
  const previousByGroup = groupBy(inUse, ({ people }) => commonest(people.map((person) => groupOf[person])));
  const newNames = unusedNames(previous);
  const rooms: CheckedRoom[] = [];
  for (const [group, { length: people }] of groupBy(groupOf, (each) => each)) {
    const count = isLarger ? Math.max(1, Math.floor(people / size)) : Math.ceil(people / size);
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

function commonest(groups: number[]): number {
  const members = [...groupBy(groups, (group) => group).values()];
  return members.reduce((most, next) => (next.length > most.length ? next : most))[0];
}

function* unusedNames(previous: readonly PreviousRoom[]): Generator<string, never> {
  for (const { name, people } of previous) if (people.length === 0) yield name;
  const taken = new Set(previous.flatMap(({ name }) => [name, `Room ${name}`].map(foldLabel)));
  for (let position = 0; ; position++) {
    const name = defaultRoomName(position);
    if (!taken.has(foldLabel(name))) yield name;
  }
}
