import type { Question, RoomsQuestion } from '../../explain/question';
import { pairsWhoShared } from '../../explain/question';
import { parseHistory } from '../../io/results/parse-history';
import type { AssignedRoom } from '../../rooms/problem/room-types';
import type { Task } from '../task';
import { parsedOf } from './read';

// Turns the page's settings into the library's options. The rules are listed in the same order as in the command,
// so that both give the same rooms.

export type PageRooms = AssignedRoom<string>[];

/** On the page, groups always come from a column of the file. */
export type PageQuestion = Pick<Question, 'preferences'> & { options: { groups?: Map<string, string> } };

async function readTask({ wishFile, settings }: Task) {
  const { preferences, keepApart, groups } = await parsedOf(wishFile);
  const history: string[][][] = [];
  for (const { content } of settings.earlier)
    history.push(...(await parseHistory(content, [...preferences.keys()])).history);
  const { seed, keepTogether } = settings;
  const options = { seed, groups, keepApart: [...keepApart, ...settings.keepApart], keepTogether };
  return { preferences, history, options };
}

/** `pinned` holds the people who must stay in their rooms. */
export async function roomsQuestion(
  task: Task,
  pinned: PageRooms = [],
): Promise<RoomsQuestion & PageQuestion> {
  const { preferences, history, options } = await readTask(task);
  const { sizing, size, leftover, list } = task.settings;
  const rooms = sizing === 'size' ? { rooms: size, leftover } : { rooms: list };
  const place = pinned.flatMap(({ name, people }) => people.map((person) => [person, name]));
  return { preferences, options: { ...options, ...rooms, history, place } };
}

/** `pinned` holds the pairs who must stay together. */
export async function pairsQuestion(task: Task, pinned: PageRooms = []): Promise<Question & PageQuestion> {
  const { preferences, history, options } = await readTask(task);
  return {
    preferences,
    options: {
      ...options,
      unlisted: task.settings.unlisted ? 'last' : 'unacceptable',
      keepApart: [...options.keepApart, ...pairsWhoShared(history, preferences)],
      keepTogether: [...options.keepTogether, ...occupantsOf(pinned)],
    },
  };
}

/** The people in each occupied room, which is how pairs are given to the library. */
export const occupantsOf = (rooms: PageRooms) =>
  rooms.map(({ people }) => people).filter((people) => people.length > 0);
