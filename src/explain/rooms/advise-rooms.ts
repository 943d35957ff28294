import { readRoomInstance } from '../../rooms/problem/room-instance';
import type { RoomOptions, RoomsResult } from '../../rooms/problem/room-types';
import { RoomSearch } from '../../rooms/search/room-search';
import { RoommatesError } from '../../support/error';
import { advice, type Message, message, option } from '../../support/message';
import type { RoomsQuestion } from '../question';
import { beyondHelp, lonelyRooms, rulesOf } from './remarks';

// Each piece of advice works when it is followed with every other option left as it is. Other rooms may not suit
// the rules, so they are tried before they are advised.

export const isConflict = (error: unknown): error is RoommatesError =>
  error instanceof RoommatesError && error.code === 'CONFLICTING_CONSTRAINTS';

/** What to try next, after these rooms. */
export function adviseOnRooms(question: RoomsQuestion, result: RoomsResult<string>): Message[] {
  const pieces = [...adviseOnLonely(question, result), ...adviseOnMoves(question, result)];
  // More time alone may go unused: the search ends early once its runs find nothing better.
  if (!result.optimal) {
    pieces.push(
      advice`Next: raise ${option('timeLimit')} and ${option('effort')} to look harder for better rooms.`,
    );
  }
  return pieces;
}

function adviseOnLonely(question: RoomsQuestion, { rooms }: RoomsResult<string>): Message[] {
  const { options } = question;
  if (lonelyRooms(rulesOf(question, rooms), rooms).length === 0) return [];
  if (typeof options.rooms === 'object') {
    const isLeastOfOne = options.rooms.some(({ beds, least = 2 }) => beds > 1 && least < 2);
    if (isLeastOfOne || !firstRoomsWith(question, { least: 2 })) return [];
    return [advice`Next: add ${option('least')} 2, so that nobody is alone in a room with spare beds.`];
  }
  if (options.rooms !== 2 || options.leftover === 'larger') return [];
  const withTrios = firstRoomsWith(question, { leftover: 'larger' });
  if (!withTrios?.rooms.some(({ people }) => people.length === 3)) return [];
  return [advice`Next: add ${option('leftover')} larger to make a trio in place of a room for one.`];
}

function adviseOnMoves(question: RoomsQuestion, result: RoomsResult<string>): Message[] {
  const { rooms: beds, previous, maxMoves = 0 } = question.options;
  if (!previous) return [];
  const pieces: Message[] = [];
  if (typeof beds === 'number' && result.moved.length > maxMoves) {
    // A size keeps the rooms within one of each other, which may be all that forces the moves.
    const count = Math.max(result.rooms.length, previous.length);
    const listed = firstRoomsWith(question, listedRooms(count, beds));
    const alone = ({ rooms }: RoomsResult<string>) =>
      rooms.filter(({ people }) => people.length === 1).length;
    if (listed && listed.moved.length <= maxMoves && alone(listed) <= alone(result))
      pieces.push(
        advice`Next: fewer people need to move if, ${inPlaceOfSize(question, count, beds)}, which lets the rooms be uneven.`,
      );
  }
  const hopeless = beyondHelp(question, rulesOf(question, result.rooms), result);
  if (maxMoves === 0 && (result.withoutWish.length > hopeless.length || result.imbalance > 0))
    pieces.push(
      advice`Next: add ${option('maxMoves')} 4 to let up to four people move, if that gives someone a wish or mends the balance.`,
    );
  return pieces;
}

const listedRooms = (count: number, beds: number) => ({
  rooms: Array.from({ length: count }, () => ({ beds })),
  leftover: undefined,
});

function inPlaceOfSize({ options }: RoomsQuestion, count: number, beds: number): Message {
  const sizeOptions = options.leftover
    ? message`${option('size')} and ${option('leftover')}`
    : option('size');
  return message`in place of ${sizeOptions}, you use ${option('rooms')} ${count}x${beds}`;
}

/** Rooms of one size leave no bed to spare, so a single refusal can rule them out where one more room would do. */
export function adviseOnConflict(question: RoomsQuestion): Message {
  const { rooms: beds, leftover, least } = question.options;
  if (typeof beds !== 'number') return '';
  const { rooms: fewest, groups } = readRoomInstance(question.preferences, {
    rooms: beds,
    groups: question.options.groups,
  });
  // Listed rooms need not be filled evenly, which may be enough. Otherwise, each group gets a spare one.
  for (const count of [fewest.length, fewest.length + groups.labels.length]) {
    // Rooms that are listed by size have the default names, so everyone in a room of another name would be moved.
    const listed = firstRoomsWith(question, listedRooms(count, beds));
    if (listed && !listed.warnings.some(({ code }) => code === 'ROOM_GONE'))
      return advice` The rules can be kept if, ${inPlaceOfSize(question, count, beds)}.`;
  }
  if (least !== undefined && !leftover && firstRoomsWith(question, { leftover: 'larger' }))
    return advice` The rules can be kept with ${option('leftover')} larger, which puts more than ${beds} in some rooms.`;
  return '';
}

/** Any rooms that keep the rules once these options are changed, if some are found. */
function firstRoomsWith({ preferences, options }: RoomsQuestion, changes: Partial<RoomOptions<string>>) {
  try {
    return new RoomSearch<string>(preferences, { ...options, ...changes } as RoomOptions<string>).result();
  } catch (error) {
    // Besides a conflict, `place` may name a room that is gone.
    if (error instanceof RoommatesError) return undefined;
    throw error;
  }
}
