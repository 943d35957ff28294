import { readRoomInstance } from '../../rooms/problem/room-instance';
import { defaultRoomName, roomFinder } from '../../rooms/problem/room-list';
import type { RoomsResult } from '../../rooms/problem/room-types';
import { range } from '../../support/arrays';
import { RoommatesError } from '../../support/error';
import { advice, type Message, message, option } from '../../support/message';
import type { RoomsQuestion } from '../question';
import { lonelyRooms, rulesOf } from './remarks';
import { firstRoomsWith, MOVES_TO_TRY, roomsWithMoves } from './trials';

// Each piece of advice works when it is followed with every other option left as it is. Other rooms may not suit
// the rules, so they are tried before they are advised.

export const isConflict = (error: unknown): error is RoommatesError =>
  error instanceof RoommatesError && error.code === 'CONFLICTING_CONSTRAINTS';

/** What to try next, after these rooms. */
export function adviseOnRooms(question: RoomsQuestion, result: RoomsResult<string>): Message[] {
  const pieces = [
    ...adviseOnLonely(question, result),
    ...adviseOnForcedMoves(question, result),
    ...adviseOnAllowedMoves(question, result),
  ];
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
  const mayMove = options.previous ? ' That may move people.' : '';
  if (typeof options.rooms === 'object') {
    const isLeastOfOne = options.rooms.some(({ beds, least = 2 }) => beds > 1 && least < 2);
    if (isLeastOfOne || !firstRoomsWith(question, { least: 2 })) return [];
    return [
      advice`Next: add ${option('least')} 2, so that nobody is alone in a room with spare beds.${mayMove}`,
    ];
  }
  if (options.rooms !== 2 || options.leftover === 'larger') return [];
  const withTrios = firstRoomsWith(question, { leftover: 'larger' });
  if (!withTrios?.rooms.some(({ people }) => people.length === 3)) return [];
  return [
    advice`Next: add ${option('leftover')} larger to make a trio in place of a room for one.${mayMove}`,
  ];
}

/** A size keeps the rooms within one of each other, which may be all that forces some moves. */
function adviseOnForcedMoves(question: RoomsQuestion, result: RoomsResult<string>): Message[] {
  const { rooms: beds, previous = [], maxMoves = 0 } = question.options;
  if (typeof beds !== 'number' || result.moved.length <= maxMoves) return [];
  const { changes, words } = listedRooms(question, Math.max(result.rooms.length, previous.length), beds);
  const listed = firstRoomsWith(question, changes);
  const alone = ({ rooms }: RoomsResult<string>) => rooms.filter(({ people }) => people.length === 1).length;
  if (!listed || listed.moved.length >= result.moved.length || alone(listed) > alone(result)) return [];
  return [advice`Next: fewer people need to move if, ${words}, which lets the rooms be uneven.`];
}

function adviseOnAllowedMoves(question: RoomsQuestion, result: RoomsResult<string>): Message[] {
  const { options } = question;
  const faultsOf = ({ repeats, withoutWish, imbalance }: RoomsResult<string>) => [
    repeats.length,
    withoutWish.length,
    imbalance,
  ];
  const faults = faultsOf(result);
  if (!options.previous || options.maxMoves !== undefined || !faults.some(Boolean)) return [];
  const withMoves = roomsWithMoves(question, MOVES_TO_TRY);
  const [faultsThen, isWithinLimit] = [faultsOf(withMoves), withMoves.moved.length <= MOVES_TO_TRY];
  const line = faults.findIndex((count, at) => count !== faultsThen[at]);
  if (!isWithinLimit || line < 0 || faultsThen[line] > faults[line]) return [];
  const gain = [
    'fewer pairs share again',
    'more people are with someone they chose',
    'the balance is better',
  ][line];
  return [
    advice`Next: add ${option('maxMoves')} ${MOVES_TO_TRY} to let that many people move, so that ${gain}.`,
  ];
}

/** So many rooms as a list, in place of a size, and the words for that. Previous rooms keep their names. */
function listedRooms({ options }: RoomsQuestion, count: number, beds: number) {
  const names = (options.previous ?? []).map(({ name }) => name);
  const findDefault = roomFinder(range(count).map(defaultRoomName));
  const needsFile = names.some((name) => findDefault(name) === undefined);
  const rooms = range(count).map((at) => ({ name: needsFile ? names[at] : undefined, beds }));
  const sizeOptions = options.leftover
    ? message`${option('size')} and ${option('leftover')}`
    : option('size');
  const list = needsFile
    ? `with a file that lists ${count} rooms of ${beds} beds under "Name" and "Beds", named as before`
    : `${count}x${beds}`;
  return {
    changes: { rooms, leftover: undefined },
    words: message`in place of ${sizeOptions}, you use ${option('rooms')} ${list}`,
  };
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
    const { changes, words } = listedRooms(question, count, beds);
    if (firstRoomsWith(question, changes)) return advice` The rules can be kept if, ${words}.`;
  }
  if (least !== undefined && !leftover && firstRoomsWith(question, { leftover: 'larger' }))
    return advice` The rules can be kept with ${option('leftover')} larger, which puts more than ${beds} in some rooms.`;
  return '';
}
