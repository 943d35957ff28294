import { readRoomInstance } from '../../rooms/problem/room-instance';
import type { RoomOptions, RoomsResult } from '../../rooms/problem/room-types';
import { RoomSearch } from '../../rooms/search/room-search';
import { RoommatesError } from '../../support/error';
import { advice, type Message, message, option } from '../../support/message';
import type { RoomsQuestion } from '../question';

// Each piece of advice works when it is followed with every other option left as it is. Other rooms may not suit
// the rules, so they are tried before they are advised.

export const isConflict = (error: unknown): error is RoommatesError =>
  error instanceof RoommatesError && error.code === 'CONFLICTING_CONSTRAINTS';

/** What to try next, after these rooms. */
export function adviseOnRooms(question: RoomsQuestion, { rooms, optimal }: RoomsResult<string>): Message[] {
  const { options } = question;
  const pieces: Message[] = [];
  const isAnyoneAlone = rooms.some(({ people }) => people.length === 1);
  if (options.rooms === 2 && options.leftover !== 'larger' && isAnyoneAlone) {
    const withTrios = firstRoomsWith(question, { leftover: 'larger' });
    if (withTrios?.some(({ people }) => people.length === 3))
      pieces.push(advice`Next: add ${option('leftover')} larger to make a trio in place of a room for one.`);
  }
  // More time alone may go unused: the search ends early once its runs find nothing better.
  if (!optimal) {
    pieces.push(
      advice`Next: raise ${option('timeLimit')} and ${option('effort')} to look harder for better rooms.`,
    );
  }
  return pieces;
}

/** Rooms of one size leave no bed to spare, so a single refusal can rule them out where one more room would do. */
export function adviseOnConflict(question: RoomsQuestion): Message {
  const { rooms: beds, leftover } = question.options;
  if (typeof beds !== 'number') return '';
  const { rooms: fewest, groups } = readRoomInstance(question.preferences, {
    rooms: beds,
    groups: question.options.groups,
  });
  const sizeOptions = leftover ? message`${option('size')} and ${option('leftover')}` : option('size');
  // Listed rooms need not be filled evenly, which may be enough. Otherwise, each group gets a spare one.
  for (const count of [fewest.length, fewest.length + groups.labels.length]) {
    const rooms = Array.from({ length: count }, () => ({ beds }));
    if (firstRoomsWith(question, { rooms, leftover: undefined }))
      return advice` The rules can be kept if, in place of ${sizeOptions}, you use ${option('rooms')} ${count}x${beds}.`;
  }
  return '';
}

/** Any rooms that keep the rules once these options are changed, if some are found. */
function firstRoomsWith({ preferences, options }: RoomsQuestion, changes: Partial<RoomOptions<string>>) {
  try {
    return new RoomSearch<string>(preferences, { ...options, ...changes } as RoomOptions<string>).result()
      .rooms;
  } catch (error) {
    // Besides a conflict, `place` may name a room that is gone.
    if (error instanceof RoommatesError) return undefined;
    throw error;
  }
}
