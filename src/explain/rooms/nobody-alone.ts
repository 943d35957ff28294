import type { GroupedQuestion, NamedRoom } from './room-lists';
import type { AssignedRooms } from './rooms-change';
import { firstRoomsIn, roomsWithMoves, unlessRefused } from './trials';

/** The rooms, with a `least` of two in each of those that must be `shared`. One of those that has one bed is left out. */
const limited = (rooms: NamedRoom[], shared: NamedRoom[]) => {
  const isShared = new Set(shared);
  return rooms.flatMap((room) => {
    if (!isShared.has(room)) return room;
    return room.beds > 1 ? { ...room, least: 2 } : [];
  });
};

/**
 * The rooms with limits under which nobody is alone, apart from those whom the rules force to be. A room keeps its
 * limits if it has a `least` of its own, or if someone who was alone in it is pinned there.
 */
export function withNobodyAlone(question: GroupedQuestion, rooms: NamedRoom[]): NamedRoom[] {
  const { previous = [], place = [] } = question.options;
  const pinned = new Set<unknown>(place.map(([person]) => person));
  const before = new Map(previous.map(({ name, people }) => [name, people]));
  const isAllowed = ({ name }: NamedRoom) =>
    before.get(name)?.length === 1 && pinned.has(before.get(name)?.[0]);
  const free = rooms.filter((room) => room.least === undefined && !isAllowed(room));
  if (firstRoomsIn(question, limited(rooms, free))) return limited(rooms, free);
  let found = firstRoomsIn(question, rooms);
  // The search will say why the rules cannot be kept.
  if (!found) return rooms;

  // Rooms are limited one by one while the rules can still be kept, so the smallest are left for people who are alone.
  const shared: NamedRoom[] = [];
  const alone: NamedRoom[] = [];
  // But an update moves nobody into a room for one, if they may as well be alone where they are.
  const isNewSingle = ({ name, beds }: NamedRoom) =>
    Number(
      beds === 1 &&
        before.size > 0 &&
        !before.get(name)?.some((person) => question.preferences.has(String(person))),
    );
  for (const room of free.toSorted(
    (one, two) => isNewSingle(two) - isNewSingle(one) || two.beds - one.beds,
  )) {
    const other: typeof found | undefined =
      peopleIn(found.rooms, room).length === 1
        ? firstRoomsIn(question, limited(rooms, [...shared, room]))
        : found;
    (other ? shared : alone).push(room);
    found = other ?? found;
  }
  const { rooms: filled } = found;
  const withSpareBeds = alone.filter(({ beds }) => beds > 1);
  if (!question.options.previous || withSpareBeds.length === 0) return limited(rooms, shared);
  const lonely = withSpareBeds.flatMap((room) => peopleIn(filled, room));
  return limited(
    rooms,
    sharedWithFewestMoves(question, rooms, [...shared, ...withSpareBeds], lonely) ?? shared,
  );
}

const peopleIn = (rooms: AssignedRooms, room: NamedRoom) =>
  rooms.find(({ name }) => name === room.name)?.people ?? [];

/**
 * In an update, who is alone and where should move the fewest people. So each of the `lonely` brings an imaginary
 * companion from their group, and a short search places them all with two in every room. The rooms in which a companion
 * has only one real person need not be shared.
 */
function sharedWithFewestMoves(
  { preferences, options }: GroupedQuestion,
  rooms: NamedRoom[],
  shared: NamedRoom[],
  lonely: string[],
): NamedRoom[] | undefined {
  // No file can hold a name with a zero byte.
  const companionOf = (person: string) => `\0${person}`;
  const { groups } = options;
  const question = {
    preferences: new Map([
      ...preferences,
      ...lonely.map((person): [string, []] => [companionOf(person), []]),
    ]),
    options: {
      ...options,
      rooms: limited(rooms, shared),
      balance: undefined,
      groups:
        groups &&
        new Map([
          ...groups,
          ...lonely.map((person) => [companionOf(person), groups.get(person) ?? ''] as const),
        ]),
    },
  };
  const found = unlessRefused(() => roomsWithMoves(question, options.maxMoves ?? 0));
  return (
    found &&
    shared.filter(
      (room) => peopleIn(found.rooms, room).filter((person) => preferences.has(person)).length !== 1,
    )
  );
}
