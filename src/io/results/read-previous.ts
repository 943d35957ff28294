import { defaultRoomName } from '../../rooms/problem/room-list';
import { groupBy } from '../../support/arrays';
import { describe } from '../../support/describe';
import type { ParseOptions } from '../reading/options';
import { invalidFile } from '../reading/reading';
import { NameIndex } from '../text/name-index';
import type { ParsedRooms } from './parse-rooms';
import { readRoomRows } from './read-room-rows';
import {
  joinRowsOfOneRoom,
  type RoomRow,
  withHints,
  withLeadingRoomNames,
  withoutUnplaced,
} from './room-row';

/** Reads rooms that were announced, for the option `previous`. People who have left are named in a warning, and left out. */
export async function readPreviousRooms(
  content: string | Uint8Array,
  nameIndex: NameIndex,
  options: Pick<ParseOptions, 'sheet'>,
): Promise<ParsedRooms & { hasNames: boolean }> {
  const { reading, ...file } = await readRoomRows(content, nameIndex, options);
  const spelt = (name: string) => (nameIndex.has(name) ? nameIndex.people[nameIndex.indexOf(name)] : name);
  const written = withoutUnplaced(withLeadingRoomNames(file.rows, nameIndex))
    .map((row) => ({ ...row, names: [...new Set(row.names.map(spelt))] }))
    .filter(({ roomName, names }) => roomName !== undefined || names.length > 0);
  const rows = withoutCopies(written);
  refuseTwoRooms(rows, nameIndex);

  const named = new Set(rows.flatMap(({ names }) => names));
  const left = [...named].filter((name) => !nameIndex.has(name));
  // Someone whose name is spelt differently would count as new, and could be moved without a word.
  const newcomers = new NameIndex(nameIndex.people.filter((person) => !named.has(person)));
  const misspelt = left.filter((name) => newcomers.hint(name) !== '');
  if (misspelt.length > 0) {
    const text = `These are read as people who have left, but are like the names of people who have no room in the file: ${withHints(misspelt, newcomers)}. Correct each name in the file, or delete it if that person has left.`;
    reading.doubt('PEOPLE_LEFT', text, { text, replies: [] });
  } else if (left.length > 0) {
    reading.warn(
      'PEOPLE_LEFT',
      `These people had a room, and are read as having left: ${withHints(left, newcomers)}.`,
    );
  }
  return {
    rooms: joinRowsOfOneRoom(rows).map(({ roomName, names }, at) => ({
      name: roomName ?? defaultRoomName(at),
      people: names.filter((name) => nameIndex.has(name)),
    })),
    hasNames: rows.some(({ roomName }) => roomName !== undefined),
    warnings: reading.warnings,
  };
}

/** A pair may be given from both sides. */
function withoutCopies(rows: RoomRow[]): RoomRow[] {
  const alike = groupBy(rows, ({ roomName, names }) => JSON.stringify([roomName, names.toSorted()]));
  return Array.from(alike.values(), ([first]) => first);
}

function refuseTwoRooms(rows: RoomRow[], nameIndex: NameIndex): void {
  const placeOf = new Map<string, string>();
  for (const { where, names } of rows) {
    for (const name of names.filter((each) => nameIndex.has(each))) {
      if (placeOf.has(name)) {
        throw invalidFile(
          `${describe(name)} has a room in ${placeOf.get(name)} and another in ${where}. The file must hold one set of rooms, with nobody in two.`,
        );
      }
      placeOf.set(name, where);
    }
  }
}
