import { defaultRoomName } from '../../rooms/problem/room-list';
import type { Room } from '../../rooms/problem/room-types';
import { groupBy, maxOf, range, sumOf } from '../../support/arrays';
import { errorOf } from '../../support/error';
import { count } from '../../support/words';
import type { RoomsQuestion } from '../question';
import type { AssignedRooms } from './rooms-change';
import { firstRoomsIn } from './trials';

// Lists of rooms for what organisers ask, and the options `rooms` and `least` cannot say.

export type NamedRoom = Room & { name: string };
/** Each person's group, with one spelling for each group. */
type Groups = Map<string, string> | undefined;
export type GroupedQuestion = RoomsQuestion & { options: { groups?: Groups } };

/** Beyond the rooms or beds that the numbers need, so many more are tried in case the rules need them. */
const MAX_SPARE = 3;

const groupSizes = (people: number, groups: Groups): [group: string | undefined, size: number][] =>
  groups
    ? Array.from(groupBy(groups.values(), String), ([group, { length }]) => [group, length])
    : [[undefined, people]];

/** So many rooms, as even as the groups allow. There are fewer if one would otherwise hold under `least` people. */
export function roomsByCount(rooms: number, people: number, groups: Groups, least: number): NamedRoom[] {
  const shares = groupSizes(people, groups).map(([group, size]) => ({ group, size, rooms: 1 }));
  if (rooms < shares.length) {
    const cause = `The ${shares.length} groups are kept apart, so they need more than ${count(rooms, 'room')}.`;
    throw errorOf('CONFLICTING_CONSTRAINTS', cause);
  }
  // Each further room goes to the group whose rooms are fullest.
  for (let given = shares.length; given < rooms; given++) {
    const [fullest] = shares
      .filter((share) => share.size >= least * (share.rooms + 1))
      .sort((one, two) => two.size / two.rooms - one.size / one.rooms);
    if (!fullest) break;
    fullest.rooms++;
  }
  return shares
    .flatMap(({ group, size, rooms }) =>
      range(rooms).map(() => ({ group, beds: Math.ceil(size / rooms), least: Math.floor(size / rooms) })),
    )
    .map((room, at) => ({ ...room, name: defaultRoomName(at) }));
}

/**
 * The rooms that exist, for a late change. They may become uneven, so that nobody has to move just because someone
 * else has left. With a `size`, rooms are added if they are needed. Without one, the rooms get more beds.
 */
export function roomsLike(existing: AssignedRooms, question: GroupedQuestion, size?: number): NamedRoom[] {
  const { preferences, options } = question;
  const occupancy = existing.map(({ people }) => people.filter((person) => preferences.has(person)).length);
  const names = new Set(existing.map(({ name }) => name));
  const roomsWith = (beds: number, rooms: number): NamedRoom[] => {
    const newNames = range(rooms)
      .map(defaultRoomName)
      .filter((name) => !names.has(name));
    return [...names, ...newNames].slice(0, rooms).map((name, at) => {
      // A search that may move anyone does not spread people more thinly than they are now, or than the average.
      const least = Math.min(occupancy[at] ?? 0, Math.floor(preferences.size / rooms), beds);
      return { name, beds, least: least > 1 && !options.previous ? least : undefined };
    });
  };
  const sizes = groupSizes(preferences.size, options.groups);
  const roomsNeeded = (beds: number) => sumOf(sizes, ([, people]) => Math.ceil(people / beds));

  let beds = size ?? Math.max(1, maxOf(occupancy));
  while (!size && beds < preferences.size && roomsNeeded(beds) > existing.length) beds++;
  const rooms = size ? Math.max(existing.length, roomsNeeded(size)) : existing.length;
  const lists = range(MAX_SPARE + 1).map((spare) =>
    size ? roomsWith(beds, rooms + spare) : roomsWith(beds + spare, rooms),
  );
  return lists.find((list) => firstRoomsIn(question, list)) ?? lists[0];
}
