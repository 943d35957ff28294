import type { RoomsQuestion } from '../../explain/question';
import { without } from '../../explain/rooms/rooms-change';
import { MOVES_TO_TRY, roomsWithMoves } from '../../explain/rooms/trials';
import { roomFinder } from '../../rooms/problem/room-list';
import type { RoomsResult } from '../../rooms/problem/room-types';
import type { PageRooms } from '../task';
import type { Update } from './result';

// What a late change did to the rooms, and what a few more moves would do.

export function updateOf(before: PageRooms, after: PageRooms): Update {
  const roomsByPerson = (rooms: PageRooms) =>
    new Map(rooms.flatMap(({ name, people }) => people.map((person) => [person, name])));
  const [was, now] = [roomsByPerson(before), roomsByPerson(after)];
  const findRoom = roomFinder(after.map(({ name }) => name));
  const update: Update = {
    moved: [],
    joined: [],
    left: [...was.keys()].filter((person) => !now.has(person)),
  };
  for (const [person, to] of now) {
    const from = was.get(person);
    if (from === undefined) update.joined.push({ person, to });
    else if (findRoom(from) !== findRoom(to)) update.moved.push({ person, from, to });
  }
  return update;
}

/** It is offered only if a short search shows that more people would then be with someone they chose. */
export function offerOfMoves(
  question: RoomsQuestion,
  { withoutWish, moved }: RoomsResult<string>,
): Update['offer'] {
  if (withoutWish.length === 0) return undefined;
  const trial = roomsWithMoves(question, moved.length + MOVES_TO_TRY);
  const extra = trial.moved.length - moved.length;
  if (trial.withoutWish.length >= withoutWish.length || extra < 1 || extra > MOVES_TO_TRY) return undefined;
  return {
    maxMoves: trial.moved.length,
    helped: without(withoutWish, trial.withoutWish, String),
    harmed: without(trial.withoutWish, withoutWish, String),
  };
}
