import { groupBy } from '../../support/arrays';
import { describe } from '../../support/describe';
import { listOf } from '../../support/words';
import { ambiguousFile, type Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { PLACE, ROOM } from '../table/heading-words';
import { plainlyAsksWish, plainWords, roleOf } from '../table/headings';
import { columnLabel } from '../table/table';
import { meansBlank } from '../text/blanks';
import { fold } from '../text/cells';
import type { NameIndex } from '../text/name-index';
import { couldBeSomeone, headsRoom, namesInCell, ROOM_HEADINGS } from './result-cells';

const OTHER_ROOM = new RegExp(`^(?:${ROOM})\\W+(?:new|old|final|week|term)`);
const HEADS_PLACE = new RegExp(`^(?:${PLACE})$`);
const WITHOUT_ROOMMATES = /\brank|score|choice|note|comment/i;

/** What the columns of a table of pairs or rooms hold, by their indices. */
export interface ResultColumns {
  room?: number;
  /** Whether that column is headed as rooms are, and not as groups, which may each have several rooms. */
  isRoomKind?: boolean;
  /** The columns of a first and a last name. */
  nameParts?: number[];
  unread: Set<number>;
}

const columnLabels = (columns: number[], headings: string[]) =>
  listOf(columns.map((index) => columnLabel({ heading: headings[index], index })));
const columnsWhere = (headings: string[], test: (heading: string) => boolean) =>
  headings.flatMap((heading, column) => (test(heading) ? column : []));

export function resultColumns(
  headings: string[],
  rows: Row[],
  nameIndex: NameIndex,
  reading: Reading,
): ResultColumns {
  const { room, isRoomKind } = roomColumn(headings);
  const nameParts = namePartsIn(headings, rows, nameIndex);
  const isPlainlyUnread = (heading: string) =>
    headsRoom(heading) || roleOf(heading) === 'avoid' || WITHOUT_ROOMMATES.test(heading);
  const rest = columnsWhere(headings, (heading) => heading !== '' && !isPlainlyUnread(heading));

  const holdsRoommates = (column: number) => {
    if (nameParts) return nameParts.includes(column);
    const heading = headings[column];
    // Beside the room that someone got, "Friend" is the one whom they asked for.
    if (room !== undefined && (plainlyAsksWish(heading) || /\bwant|\blike/i.test(heading))) return false;
    if (roleOf(heading) === 'name' || roleOf(heading) === 'choice') return true;
    return rows.some(({ cells }) =>
      namesInCell(cells[column] ?? '', nameIndex).some((name) => couldBeSomeone(name, nameIndex)),
    );
  };
  const traits = rest.filter((column) => !holdsRoommates(column));
  const unread = new Set([...columnsWhere(headings, isPlainlyUnread), ...traits]);

  const filled = traits.filter((column) => rows.some(({ cells }) => !meansBlank(cells[column] ?? '')));
  const namesRead = ({ cells }: Row) =>
    cells.flatMap((cell, column) => (unread.has(column) ? [] : namesInCell(cell, nameIndex)));
  if (
    room === undefined &&
    filled.length > 0 &&
    (nameParts || rows.every((row) => namesRead(row).length < 2))
  ) {
    throw ambiguousFile(
      `Each row has one person, but no column says which room they are in. If ${columnLabels([filled[0]], headings)} does, head it "Room".`,
    );
  }
  if (room === 0) refuseGaps(rows);
  if (room !== undefined) refuseSharedNumbers(room, headings, rows);
  if (filled.length > 0)
    reading.warn('COLUMNS_IGNORED', `These columns are not read: ${columnLabels(filled, headings)}.`);
  return { room, isRoomKind, nameParts, unread };
}

function roomColumn(headings: string[]): Pick<ResultColumns, 'room' | 'isRoomKind'> {
  const matching = (pattern: RegExp) =>
    columnsWhere(headings, (heading) => pattern.test(plainWords(heading)));
  const kind = ROOM_HEADINGS.find((pattern) => matching(pattern).length > 0);
  if (!kind) return {};
  const [room, rival] = [...matching(kind), ...matching(OTHER_ROOM)];
  const repeats = (column: number) => headings.lastIndexOf(headings[column]) > column;
  const hasTwoLists =
    repeats(room) && headings.some((heading, column) => column !== room && heading !== '' && repeats(column));
  if (hasTwoLists)
    throw ambiguousFile('The file has two lists side by side. Move the second below the first.');
  if (rival !== undefined) {
    throw ambiguousFile(
      `${columnLabels([room, rival], headings)} could each be the room. Delete one of those columns, or give it another heading.`,
    );
  }
  return { room, isRoomKind: kind === ROOM_HEADINGS[0] };
}

/** The columns of a first and a last name, in the order in which they make someone's name. */
function namePartsIn(headings: string[], rows: Row[], nameIndex: NameIndex): number[] | undefined {
  const parts = ['given', 'family'].map((role) => headings.findIndex((heading) => roleOf(heading) === role));
  const makeName = (order: number[]) =>
    rows.some(({ cells }) => nameIndex.has(order.map((part) => cells[part]).join(' ')));
  return parts.includes(-1) ? undefined : [parts, parts.toReversed()].find(makeName);
}

/** Two buildings may each have a room 1. */
function refuseSharedNumbers(room: number, headings: string[], rows: Row[]): void {
  for (const place of columnsWhere(headings, (heading) => HEADS_PLACE.test(plainWords(heading)))) {
    const placed = rows.filter(({ cells }) => cells[room] && cells[place]);
    for (const [first, ...rest] of groupBy(placed, ({ cells }) => fold(cells[room])).values()) {
      const other = rest.find(({ cells }) => fold(cells[place]) !== fold(first.cells[place]));
      if (other)
        throw ambiguousFile(
          `Rows ${first.number} and ${other.number} both have the room ${describe(first.cells[room])}, but differ in ${columnLabels([place], headings)}. Give each room a name of its own.`,
        );
    }
  }
}

/** Where no room is named twice, an empty first cell may mean the room above, as a merged cell does, or no room. */
function refuseGaps(rows: Row[]): void {
  const named = rows.map(({ cells }) => cells[0]).filter((name) => name !== '');
  const gap = rows.find(({ cells }, at) => cells[0] === '' && at > 0);
  if (gap && named.length > 0 && new Set(named).size === named.length)
    throw ambiguousFile(
      `Row ${gap.number} has no room. Write the room in every row, or delete the rows of those who have none.`,
    );
}
