import { foldLabel } from '../../preferences/groups';
import { defaultRoomName, roomFinder } from '../../rooms/problem/room-list';
import { groupBy } from '../../support/arrays';
import { describe } from '../../support/describe';
import { listOf } from '../../support/words';
import type { ParseOptions } from '../reading/options';
import { invalidFile, type Reading } from '../reading/reading';
import { meansBlank } from '../text/blanks';
import { fold } from '../text/cells';
import { NameIndex } from '../text/name-index';
import type { ParsedRooms } from './parse-rooms';
import { readRoomRows } from './read-room-rows';
import { type RoomRow, withHints, withLeadingRoomNames, withoutUnplaced } from './room-row';

/**
 * Reads rooms that were announced, for the option `previous`. People who have left are named in a warning, and left out.
 * `roomNames` are today's rooms, if they are listed. Rooms that the file does not name take those names in order.
 */
export async function readPreviousRooms(
  content: string | Uint8Array,
  nameIndex: NameIndex,
  options: Pick<ParseOptions, 'sheet'>,
  roomNames: readonly string[],
): Promise<ParsedRooms> {
  const { reading, ...file } = await readRoomRows(content, nameIndex, options, { roomNames });
  const spelt = speller(nameIndex);
  const findRoom = roomFinder(roomNames);
  // "TBC" or "-" is no room, but "X" may be one.
  const isNoRoom = (name = '') => meansBlank(name) && !/^\w$/.test(name) && findRoom(name) === undefined;
  const rows = withLeadingRoomNames(file.rows, nameIndex).map(({ where, roomName, names }) => ({
    where,
    roomName: isNoRoom(roomName) ? undefined : roomName,
    names: [...new Set(names.map(spelt))],
  }));
  const placed = withoutCopies(withoutUnplaced(rows)).filter(
    ({ roomName, names }) => roomName || names.length > 0,
  );
  refuseTwoRooms(placed, nameIndex);
  reportLeavers(new Set(placed.flatMap(({ names }) => names)), nameIndex, reading);

  const byRoom = groupBy(placed, (row) => (row.roomName ? foldLabel(row.roomName) : row));
  const rooms = Array.from(byRoom.values(), (own, at) => ({
    name: own[0].roomName ?? roomNames[at] ?? defaultRoomName(at),
    people: own.flatMap(({ names }) => names).filter((name) => nameIndex.has(name)),
  }));
  if (roomNames.length > 0 && rooms.every(({ name }) => findRoom(name) === undefined)) {
    const [before, now] = [rooms.map(({ name }) => name), roomNames].map((names) =>
      listOf(names.map(describe)),
    );
    throw invalidFile(
      `Its rooms are ${before}, but today's are ${now}, so everyone would be moved. Give the rooms the same names in both, and head their column "Room".`,
    );
  }
  return { rooms, warnings: reading.warnings };
}

const wordsOf = (name: string) => fold(name).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Gives a function that spells a name as its owner does. "Lee, Ann" is Ann Lee, unless someone else has those words. */
function speller(nameIndex: NameIndex): (name: string) => string {
  const keyOf = (name: string) => wordsOf(name).toSorted().join();
  const byWords = groupBy(nameIndex.people, keyOf);
  return (name) => {
    if (nameIndex.has(name)) return nameIndex.people[nameIndex.indexOf(name)];
    const alike = name.includes(',') ? (byWords.get(keyOf(name)) ?? []) : [];
    return alike.length === 1 ? alike[0] : name;
  };
}

/** A pair may be given from both sides. */
function withoutCopies(rows: RoomRow[]): RoomRow[] {
  const alike = groupBy(rows, ({ roomName, names }) => JSON.stringify([roomName, names.toSorted()]));
  return Array.from(alike.values(), ([first]) => first);
}

function refuseTwoRooms(rows: RoomRow[], nameIndex: NameIndex): void {
  const placeOf = new Map<string, string>();
  for (const { where, roomName, names } of rows) {
    for (const name of names) {
      const places = `${placeOf.get(name)} and ${where}`;
      if (placeOf.has(name) && nameIndex.has(name))
        throw invalidFile(
          `${describe(name)} has a room in both ${places}. The file must hold one set of rooms, with nobody in two.`,
        );
      if (placeOf.has(name) && !roomName)
        throw invalidFile(
          `${describe(name)} is in both ${places}, and is not in the group. If it is a room, head its column "Room" and that of the people "Name". Otherwise delete it.`,
        );
      placeOf.set(name, where);
    }
  }
}

/** Someone whose name is spelt differently would count as new, and could be moved without a word. So that is a doubt. */
function reportLeavers(named: Set<string>, nameIndex: NameIndex, reading: Reading): void {
  const left = [...named].filter((name) => !nameIndex.has(name));
  if (left.length === 0) return;
  const newcomers = new NameIndex(nameIndex.people.filter((person) => !named.has(person)));
  const isPartOfName = (word: string) => word.length > 1 && /\p{L}/u.test(word);
  const newWords = new Set(newcomers.people.flatMap(wordsOf).filter(isPartOfName));
  const isLikeNewcomer = (name: string) =>
    newcomers.hint(name) !== '' || wordsOf(name).some((word) => newWords.has(word));
  const areMostReplaced = 2 * Math.min(left.length, newcomers.people.length) > named.size;
  const doubtful = areMostReplaced ? left : left.filter(isLikeNewcomer);
  if (doubtful.length === 0) {
    reading.warn(
      'PEOPLE_LEFT',
      `These people had a room, and are read as having left: ${withHints(left, newcomers)}.`,
    );
    return;
  }
  const text = `These are read as people who have left, but may be other spellings of people who have no room in the file: ${withHints(doubtful, newcomers)}. Correct each name in the file, or delete it if that person has left.`;
  reading.doubt('PEOPLE_LEFT', text, { text, replies: [] });
}
