import { defaultRoomName } from '../../rooms/problem/room-list';
import { describe } from '../../support/describe';
import type { Problems } from '../../support/problems';
import { firstFew } from '../../support/words';
import type { NameIndex } from '../text/name-index';

/** People who share, with their names still as they were typed. */
export interface RoomRow {
  where: string;
  roomName?: string;
  names: string[];
  /** Whether headings stand right above it, as they do where one result was joined to another. */
  followsHeadings?: boolean;
}

export interface RoomRows {
  rows: RoomRow[];
  /** Whether the file is a result for rooms, as we write it, and so was never meant to be stable. */
  isRoomsResult?: boolean;
}

export function reportUnknown({ where, names }: RoomRow, nameIndex: NameIndex, problems: Problems): void {
  for (const name of names.filter((each) => !nameIndex.has(each))) {
    problems.add(
      'UNKNOWN_PERSON',
      () => `In ${where}, ${describe(name)} is not in the group.${nameIndex.hint(name)}`,
    );
  }
}

/** A room may go on in the next row, under its name again. */
export function joinRuns(rows: RoomRow[]): RoomRow[] {
  const joined: RoomRow[] = [];
  if (rows.every(({ names }) => names.length <= 1)) return rows;
  for (const row of rows) {
    const last = joined.at(-1);
    const isSameRoom = row.roomName !== undefined && row.roomName === last?.roomName && !row.followsHeadings;
    if (isSameRoom && !row.names.some((name) => last.names.includes(name))) last.names.push(...row.names);
    else joined.push(row);
  }
  return joined;
}

/** Where each row has one person and the name of their room, makes one row of each room. */
export function joinRowsOfOneRoom(rows: RoomRow[]): RoomRow[] {
  if (rows.some(({ names }) => names.length > 1)) return rows;
  const rooms = new Map<string | RoomRow, RoomRow>();
  for (const row of rows) {
    const key = row.roomName?.toLowerCase() ?? row;
    const earlier = rooms.get(key);
    if (earlier) earlier.names.push(...row.names);
    else rooms.set(key, { ...row, names: [...row.names] });
  }
  return [...rooms.values()];
}

/** The rooms that are not empty, with names spelt as their owners spell them. One that is given from both sides counts once. */
export function withEachPersonOnce(rows: RoomRow[], nameIndex: NameIndex) {
  const rooms = new Map<string, { name: string; people: string[] }>();
  for (const { roomName, names } of rows) {
    const indices = names.map((name) => nameIndex.indexOf(name));
    const key = indices.toSorted().join();
    if (indices.length === 0 || rooms.has(key)) continue;
    const people = indices.map((index) => nameIndex.people[index]);
    rooms.set(key, { name: roomName ?? defaultRoomName(rooms.size), people });
  }
  return [...rooms.values()];
}

/** In a table of people and their rooms, a blank room means that the person has none. */
export function withoutUnplaced(rows: RoomRow[]): RoomRow[] {
  const placed = rows.filter(({ roomName }) => roomName !== undefined);
  return placed.length > 0 && rows.every(({ names }) => names.length <= 1) ? placed : rows;
}

/** Reads "Pine: Ann, Bo" as a room called Pine, if every row begins so with something that is like nobody's name. */
export function withLeadingRoomNames(rows: RoomRow[], nameIndex: NameIndex): RoomRow[] {
  const leadsWithNobody = ({ roomName, names }: RoomRow) =>
    roomName === undefined && names.length > 1 && !nameIndex.has(names[0]);
  if (rows.length < 2 || !rows.every(leadsWithNobody)) return rows;
  if (rows.every(({ names }) => nameIndex.hint(names[0]) !== '')) return rows;
  return rows.map(({ where, names: [roomName, ...names] }) => ({ where, roomName, names }));
}

const MAX_LEAVERS_NAMED = 10;

/** A name that is spelt differently today looks just like someone who has left, so the near ones are pointed out. */
export function withHints(names: string[], nameIndex: NameIndex): string {
  return firstFew(names, MAX_LEAVERS_NAMED, (name) => {
    const hint = nameIndex.hint(name).trim();
    return hint ? `${describe(name)} (${hint})` : describe(name);
  });
}
