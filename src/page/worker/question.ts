import { pairsWhoShared } from '../../explain/pairs/earlier-rounds';
import type { Question, RoomsQuestion } from '../../explain/question';
import { parseHistory } from '../../io/results/parse-history';
import type { AssignedRoom } from '../../rooms/problem/room-types';
import type { Task } from '../task';
import { parsedOf } from './read';

// The page's choices as the library's options. They are in the command's order, so both give the same rooms.

export type PageRooms = AssignedRoom<string>[];

async function readTask({ source, choices }: Task) {
  const { preferences, keepApart, groups } = await parsedOf(source);
  const history: string[][][] = [];
  for (const { content } of choices.earlier)
    history.push(...(await parseHistory(content, [...preferences.keys()])).history);
  const { seed, keepTogether } = choices;
  const options = { seed, groups, keepApart: [...keepApart, ...choices.keepApart], keepTogether };
  return { preferences, history, options };
}

/** `pinned` holds those who must stay in the rooms that they are in. */
export async function roomsQuestion(task: Task, pinned: PageRooms = []): Promise<RoomsQuestion> {
  const { preferences, history, options } = await readTask(task);
  const { sizing, size, leftover, list } = task.choices;
  const rooms = sizing === 'size' ? { rooms: size, leftover } : { rooms: list };
  const place = pinned.flatMap(({ name, people }) => people.map((person) => [person, name]));
  return { preferences, options: { ...options, ...rooms, history, place } };
}

/** `pinned` holds the pairs who must stay together. */
export async function pairsQuestion(task: Task, pinned: PageRooms = []): Promise<Question> {
  const { preferences, history, options } = await readTask(task);
  return {
    preferences,
    options: {
      ...options,
      unlisted: task.choices.unlisted ? 'last' : 'unacceptable',
      keepApart: [...options.keepApart, ...pairsWhoShared(history, preferences)],
      keepTogether: [...options.keepTogether, ...occupantsOf(pinned)],
    },
  };
}

/** The people of each room that has any, which is how pairs are given to the library. */
export const occupantsOf = (rooms: PageRooms) =>
  rooms.map(({ people }) => people).filter((people) => people.length > 0);
