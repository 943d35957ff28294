import type { Warning } from '../../support/error';
import type { ParseOptions } from '../reading/options';
import { NameIndex } from '../text/name-index';
import { readRoomRows } from './read-room-rows';
import { joinRowsOfOneRoom, type RoomRow, withHints } from './room-row';

/**
 * Reads earlier rounds, for the option `history`: one result for pairs or rooms, or several CSV results joined
 * into one file, oldest first. People who have left keep their places, and one warning names them.
 *
 * @example
 * ```ts
 * import { parseHistory } from 'stable-roommates/io';
 *
 * const { history, warnings } = await parseHistory('Ann,Bo\nCy,Max\nAnn,Cy\nBo,Max', ['Ann', 'Bo', 'Cy']);
 * console.log(history.length, history[1], warnings[0].code);
 * // => 2 [ [ 'Ann', 'Cy' ], [ 'Bo', 'Max' ] ] PEOPLE_LEFT
 * ```
 */
export async function parseHistory(
  content: string | Uint8Array,
  people: Iterable<string>,
  options: Pick<ParseOptions, 'encoding' | 'delimiter' | 'sheet'> = {},
): Promise<{
  /** The rounds, each a list of rooms, with names spelt as in `people`. */
  history: string[][][];
  /** What was assumed or left out. */
  warnings: Warning[];
}> {
  const nameIndex = new NameIndex(people);
  // A file to which each round is appended is empty before the first.
  const { rows, reading } = await readRoomRows(content, nameIndex, options, { mayBeEmpty: true });

  const left = new Set<string>();
  const spelt = (name: string) => {
    if (nameIndex.has(name)) return nameIndex.people[nameIndex.indexOf(name)];
    left.add(name);
    return name;
  };
  const rooms = rows.map((row) => ({ ...row, names: [...new Set(row.names.map(spelt))] }));
  const history = roundsOf(rooms.filter(({ names }) => names.length > 0)).map((round) =>
    joinRowsOfOneRoom(round).map(({ names }) => names),
  );

  const shortened = [...left].filter((name) => nameIndex.fits(name));
  if (2 * shortened.length > new Set(history.flat(2)).size) {
    const text = `Most names are read as people who have left, but look like short names: ${withHints(shortened, nameIndex)}. Write the whole names in the file.`;
    reading.doubt('PEOPLE_LEFT', text, { text, replies: [] });
  } else if (left.size > 0)
    reading.warn(
      'PEOPLE_LEFT',
      `These people are in an earlier round but not in this one: ${withHints([...left], nameIndex)}.`,
    );
  if (reading.doubts.length === 0 && rows.length > 0 && !history.flat().some((room) => room.length > 1))
    reading.warn('NOBODY_SHARED', 'No two people share in this file, so it rules out no repeat.');
  return { history, warnings: reading.warnings };
}

/** A round ends at new headings, or where someone comes up again. */
function roundsOf(rooms: RoomRow[]): RoomRow[][] {
  const rounds: RoomRow[][] = [];
  const seen = new Set<string>();
  for (const room of rooms) {
    if (rounds.length === 0 || room.followsHeadings || room.names.some((name) => seen.has(name))) {
      rounds.push([]);
      seen.clear();
    }
    rounds[rounds.length - 1].push(room);
    for (const name of room.names) seen.add(name);
  }
  return rounds;
}
