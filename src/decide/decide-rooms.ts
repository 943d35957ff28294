import type { RoomOptions, RoomsResult } from '../preferences/room-types';
import { assignRooms } from '../rooms/assign-rooms';
import { advice, type Message, option } from '../support/message';
import type { RoomsQuestion } from './question';

export type { RoomsQuestion };

/** How long to work on rooms, and whom to tell meanwhile. */
export interface RoomsGoal {
  /** Seconds in which to improve and prove. With 0 there is only the search, which repeats on any machine. */
  timeLimit?: number;
  /** Gets the rooms of the search, and then each that are better. */
  onProgress?: (best: RoomsResult<string>) => void;
}

export const ROOMS_SECONDS = 10;

/** Searches for rooms, and then improves them and tries to prove them best. It blocks its thread meanwhile. */
export async function decideRooms(
  question: RoomsQuestion,
  { timeLimit = ROOMS_SECONDS, onProgress }: RoomsGoal = {},
): Promise<RoomsResult<string>> {
  // The solvers say so themselves if `rooms` is missing.
  const options = question.options as RoomOptions<string>;
  if (timeLimit === 0) return assignRooms(question.preferences, options);
  const { optimizeRooms } = await import('../optimize');
  return optimizeRooms(question.preferences, { ...options, timeLimit, onProgress });
}

/** What to try next. Each piece works when it is followed with every other option left as it is. */
export function adviseOnRooms(
  { options }: RoomsQuestion,
  { rooms, optimal }: RoomsResult<string>,
): Message[] {
  const pieces: Message[] = [];
  const isLeftOver = options.rooms === 2 && options.leftover !== 'larger';
  if (isLeftOver && rooms.length > 1 && rooms.some(({ people }) => people.length === 1))
    pieces.push(advice`Next: add ${option('leftover')} larger to make a trio in place of a room for one.`);
  if (!optimal) pieces.push(advice`Next: raise ${option('timeLimit')} to look for better rooms for longer.`);
  return pieces;
}
