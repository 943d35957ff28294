import type { Warning } from '../../support/error';
import type { ParseOptions } from '../reading/options';
import { NameIndex } from '../text/name-index';
import { readRoomRows } from './read-room-rows';
import {
  joinRowsOfOneRoom,
  reportUnknown,
  withEachPersonOnce,
  withLeadingRoomNames,
  withoutUnplaced,
} from './room-row';

/** What a file of rooms holds. */
export interface ParsedRooms {
  /** The rooms, in the file's order. */
  rooms: {
    /** The name that the file gives it, or else `'Room 1'`, `'Room 2'` and so on. */
    name: string;
    /** Who is in it, with names spelt as in `people`. */
    people: string[];
  }[];
  /** What was assumed or left out. */
  warnings: Warning[];
}

/**
 * Reads who shares with whom, in rooms of any size, ready for `checkRooms`: what {@link formatRooms} or the
 * command wrote, any table or text with a room on each row, or a table with the columns "Name" and "Room".
 *
 * @example
 * ```ts
 * import { parseRooms } from 'stable-roommates/io';
 *
 * const { rooms } = await parseRooms('Name,Room\nann,Pine\nBo,Oak\nCy,Pine', ['Ann', 'Bo', 'Cy']);
 * for (const { name, people } of rooms) console.log(name, people);
 * // => Pine [ 'Ann', 'Cy' ]
 * // => Oak [ 'Bo' ]
 * ```
 */
export async function parseRooms(
  content: string | Uint8Array,
  people: Iterable<string>,
  options: Pick<ParseOptions, 'encoding' | 'delimiter' | 'sheet'> = {},
): Promise<ParsedRooms> {
  const { rooms, warnings } = await readRooms(content, new NameIndex(people), options);
  return { rooms, warnings };
}

export async function readRooms(
  content: string | Uint8Array,
  nameIndex: NameIndex,
  options: ParseOptions = {},
  roomNames: readonly string[] = [],
): Promise<ParsedRooms & { isRoomsResult: boolean; hasNames: boolean }> {
  const { reading, ...file } = await readRoomRows(content, nameIndex, options, { roomNames });
  const named = withLeadingRoomNames(file.rows, nameIndex);
  for (const row of named) reportUnknown(row, nameIndex, reading.problems);
  reading.problems.throwIfAny();
  const rows = joinRowsOfOneRoom(withoutUnplaced(named));
  return {
    rooms: withEachPersonOnce(rows, nameIndex),
    isRoomsResult: file.isRoomsResult ?? false,
    hasNames: rows.some(({ roomName }) => roomName !== undefined),
    warnings: reading.warnings,
  };
}
