import { type Command, Option } from 'commander';
import type { RoomsQuestion } from '../explain/question';
import { parseAvailableRooms, roomsOfSizes } from '../io/results/available-rooms';
import { readPreviousRooms } from '../io/results/read-previous';
import { defaultRoomName, LEFTOVER_VALUES } from '../rooms/problem/room-list';
import type { Room } from '../rooms/problem/room-types';
import { checkInteger, invalidOption } from '../support/arguments';
import { describe } from '../support/describe';
import { errorOf } from '../support/error';
import { number, oneOf, repeated } from './flags';
import { type Input, personNamed, readRounds, WORTH_VALUES } from './input';
import { readBytes, readOtherFile } from './read-file';
import { withoutDuplicates } from './reading-flags';

/** The flags that say which rooms there are, and the rules for them. */
export interface RoomFlags {
  size?: number;
  rooms?: string;
  roomsSheet?: string;
  leftover?: (typeof LEFTOVER_VALUES)[number];
  place?: string[];
  history?: string[];
  historySheet?: string[];
  least?: number;
  balance?: string[];
  worth?: (typeof WORTH_VALUES)[number];
  previous?: string;
  previousSheet?: string;
  maxMoves?: number;
  effort?: number;
}

export function addRoomFlags(command: Command): Command {
  takeArgumentsFromHistory(command);
  return command
    .optionsGroup('The rooms:')
    .option(
      '--size <beds>',
      'use the fewest rooms that hold everyone, with at most this many in each',
      number,
    )
    .addOption(
      new Option(
        '--rooms <list>',
        'sizes such as 4,4,6 or 10x4,2x6, or a file of names, beds and groups',
      ).conflicts('size'),
    )
    .option('--rooms-sheet <sheet>', 'the sheet of a workbook of rooms')
    .addOption(
      oneOf(
        '--leftover <rule>',
        'with --size: "larger" makes a few rooms larger, not smaller',
        LEFTOVER_VALUES,
      ).conflicts('rooms'),
    )
    .option('--least <people>', 'the fewest people in a room that is not empty', number)
    .option('--place <name=room>', 'someone who must be in that room (repeatable)', repeated)
    .option('--history <files...>', 'files of earlier rounds, oldest first, to avoid repeating their pairs')
    .option('--balance <column>', 'a column of labels to spread evenly over the rooms (repeatable)', repeated)
    .addOption(
      oneOf(
        '--worth <rule>',
        'what a wish counts: 1 / its rank (default), 1, or the number in its cell',
        WORTH_VALUES,
      ),
    )
    .option('--previous <file>', 'rooms that were announced; nobody is moved unless a rule forces it')
    .option('--previous-sheet <sheet>', 'the sheet of a workbook of previous rooms')
    .option(
      '--max-moves <people>',
      'with --previous: how many may be moved, for fewer repeats, a wish or balance (default: 0)',
      number,
    )
    .optionsGroup('Options:');
}

/** `--history` takes every file after it, so its last files are used for any missing arguments. */
function takeArgumentsFromHistory(command: Command): void {
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (args) => {
    const parsed = parseOptions(args);
    const history: string[] = command.getOptionValue('history') ?? [];
    const missing = command.registeredArguments.length - parsed.operands.length;
    if (missing > 0 && history.length > missing) parsed.operands.push(...history.splice(-missing));
    return parsed;
  };
}

export function hasRoomFlags(flags: RoomFlags): boolean {
  const { size, rooms, leftover, least, place, history, balance, worth, previous, maxMoves } = flags;
  return [size, rooms, leftover, least, place, history, balance, worth, previous, maxMoves].some(
    (value) => value !== undefined,
  );
}

/** The question that a file and these flags ask. It reads the files that they name. */
export async function roomsQuestionOf(input: Input, flags: RoomFlags): Promise<RoomsQuestion> {
  const { seed, groups, keepApart, keepTogether } = input.options;
  const rooms = await roomsFromFlags(input, flags);
  const titleOf = (column: string) => (/^\d+$/.test(column) ? `column ${column}` : describe(column));
  const balanceTitles = withoutDuplicates(flags.balance)?.map(titleOf);
  const options = {
    ...{ seed, groups, keepApart, keepTogether },
    rooms,
    leftover: flags.leftover,
    least: flags.least,
    effort: flags.effort,
    place: flags.place?.map((text) => parsePlace(text, input)),
    history: await readRounds(flags.history, flags, input),
    balance: input.labels,
    worth: { rank: undefined, equal: () => 1, cells: worthInCells(input) }[flags.worth ?? 'rank'],
    previous: await previousFromFlags(input, flags, namesOfRooms(rooms)),
    maxMoves: flags.maxMoves,
  };
  return { preferences: input.preferences, options, balanceTitles };
}

function worthInCells({ worths }: Input) {
  return (person: string, other: string): number => {
    const worth = worths.get(person)?.get(other);
    if (worth !== undefined && worth > 0) return worth;
    const wish = `the wish of ${describe(person)} for ${describe(other)}`;
    throw errorOf(
      'INVALID_OPTION',
      worth === undefined
        ? `--worth cells needs a number for each wish, but the file has none for ${wish}.`
        : `--worth cells needs scores above 0, but the file has ${worth} for ${wish}. Add the same amount to every score in the file, or empty the cells that are not wishes.`,
    );
  };
}

async function previousFromFlags(input: Input, { previous, previousSheet }: RoomFlags, roomNames: string[]) {
  if (previous === undefined) return undefined;
  const content = await readBytes(previous);
  const parse = () => readPreviousRooms(content, input.nameIndex, { sheet: previousSheet }, roomNames);
  return (await readOtherFile({ path: previous, sheetOption: 'previousSheet' }, input, parse)).rooms;
}

/** The names of the rooms of --rooms. */
export function namesOfRooms(rooms?: number | readonly Room[]): string[] {
  return typeof rooms === 'object' ? rooms.map(({ name }, at) => name ?? defaultRoomName(at)) : [];
}

async function roomsFromFlags(
  input: Input,
  { size, rooms, roomsSheet }: RoomFlags,
): Promise<number | Room[] | undefined> {
  if (size !== undefined) return checkInteger('size', size, 1);
  if (rooms === undefined) return undefined;
  const people = input.preferences.size;
  if (/^\d+$/.test(rooms) && Number(rooms) < people) {
    throw errorOf(
      'CONFLICTING_CONSTRAINTS',
      `--rooms ${rooms} means one room of ${rooms} beds, but there are ${people} people. For rooms of that size, use --size ${rooms} instead.`,
    );
  }
  const listed = roomsOfSizes(rooms);
  const looksLikeSizes = /^[\d\s,x×*.;-]{2,}$/i.test(rooms);
  if (!listed && looksLikeSizes)
    throw invalidOption('rooms', 'sizes such as 4,4,6 or 10x4,2x6, or a file', rooms);
  if (listed?.some(({ beds }) => beds === 0)) throw invalidOption('rooms', 'sizes of at least 1', rooms);
  if (listed) return listed;
  const content = await readBytes(rooms);
  const parse = () => parseAvailableRooms(content, { sheet: roomsSheet });
  return (await readOtherFile({ path: rooms, sheetOption: 'roomsSheet' }, input, parse)).rooms;
}

function parsePlace(text: string, { nameIndex }: Input): [person: string, room: string] {
  // Either name may hold a "=" of its own, so the separator is the one that follows somebody's name.
  const signs = Array.from(text.matchAll(/=/g), ({ index }) => index);
  const separator = signs.find((at) => nameIndex.has(text.slice(0, at))) ?? signs.at(-1);
  if (separator === undefined) throw invalidOption('place', 'a name and a room, such as Ann=Pine', text);
  return [personNamed('place', text.slice(0, separator), nameIndex), text.slice(separator + 1).trim()];
}
