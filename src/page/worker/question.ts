import type { Question } from '../../explain/question';
import { pairsWhoShared } from '../../explain/question';
import {
  type GroupedQuestion,
  type NamedRoom,
  roomsByCount,
  roomsLike,
} from '../../explain/rooms/room-lists';
import { parseHistory } from '../../io/results/parse-history';
import { defaultRoomName } from '../../rooms/problem/room-list';
import { maxOf } from '../../support/arrays';
import type { PageRooms, PageSettings, Task, Upload } from '../task';
import { type ReadInputs, readyInputs } from './inputs';
import { type People, renamedRules } from './people';

// Turns the page's settings into the library's options. The rules are listed in the same order as in the command,
// so that both give the same rooms.

/** A question for the library, with the people and labels that it was made from. */
export type PageQuestion = Pick<Question, 'preferences'> & Pick<ReadInputs, 'people' | 'labels'>;

export type PageRoomsQuestion = GroupedQuestion &
  PageQuestion & {
    /** The option `rooms`, unless that is a size. */
    list?: NamedRoom[];
    /** The task's existing rooms, under today's names. */
    existing?: PageRooms;
  };

/** An earlier round may have someone under the name that they had before they were renamed. */
export async function readEarlier({ content }: Upload, { all, nameOf }: People) {
  const { history, warnings } = await parseHistory(
    content,
    all.flatMap(({ id, name }) => [name, id]),
  );
  const renamed = (room: string[]) => [...new Set(room.map((name) => nameOf(name) ?? name))];
  return { history: history.map((round) => round.map(renamed)), warnings };
}

async function readTask({ inputs, settings }: Task) {
  const { people, labels } = await readyInputs(inputs);
  const { preferences } = people;
  const history: string[][][] = [];
  for (const upload of settings.earlier) history.push(...(await readEarlier(upload, people)).history);
  const options = {
    seed: settings.seed,
    groups: labels.groups,
    keepApart: [...people.keepApart, ...renamedRules(settings.keepApart, people.nameOf)],
    keepTogether: renamedRules(settings.keepTogether, people.nameOf),
  };
  return { preferences, people, labels, history, options };
}

/** Rooms of ids, under today's names. Those who have left stay in. Of two who were merged, one room is kept. */
function renamedRooms(rooms: PageRooms, { all, nameOf }: People): PageRooms {
  const housed = new Set(rooms.flatMap(({ people }) => people));
  const seen = new Set(all.filter(({ id }) => housed.has(id)).map(({ name }) => name));
  const ids = new Set(all.map(({ id }) => id));
  const renamed = (id: string) => {
    const name = nameOf(id) ?? id;
    if (!ids.has(id) && seen.has(name)) return [];
    seen.add(name);
    return name;
  };
  return rooms.map(({ name, people }) => ({ name, people: people.flatMap(renamed) }));
}

/** The pinned people who are still here, under today's names. */
const stillPinned = (pinned: PageRooms, { preferences, people }: PageQuestion): PageRooms =>
  renamedRooms(pinned, people).map((room) => ({
    ...room,
    people: room.people.filter((each) => preferences.has(each)),
  }));

/** `pinned` holds the ids of those who must stay in their rooms. */
export async function roomsQuestion(task: Task, pinned: PageRooms = []) {
  const { history, ...read } = await readTask(task);
  const { settings, maxMoves } = task;
  const existing = task.existing && renamedRooms(task.existing, read.people);
  const mixed = read.labels.columns.filter(({ use }) => use === 'mix');
  const options = {
    ...read.options,
    history,
    balance: mixed.map(({ labels }) => labels),
    ...(maxMoves !== undefined && { previous: existing, maxMoves }),
  };
  const list = listOfRooms({ ...read, options }, settings, existing);
  const rooms = list ? { rooms: list } : { rooms: settings.size, leftover: settings.leftover };
  const pins = stillPinned(pinned, read).filter(
    ({ name }) => !list || list.some((room) => room.name === name),
  );
  const place = pins.flatMap(({ name, people }) => people.map((person) => [person, name]));
  const question: PageRoomsQuestion = { ...read, list, existing, options: { ...options, ...rooms, place } };
  return { ...question, pins: place.map(([person]) => person) };
}

function listOfRooms(
  question: GroupedQuestion,
  { sizing, size, leftover, count, list, mayBeAlone }: PageSettings,
  existing?: PageRooms,
): NamedRoom[] | undefined {
  const { preferences, options } = question;
  if (sizing === 'list') return list.map((room, at) => ({ ...room, name: room.name ?? defaultRoomName(at) }));
  if (!existing)
    return sizing === 'count'
      ? roomsByCount(count, preferences.size, options.groups, mayBeAlone ? 1 : 2)
      : undefined;
  if (sizing === 'count') return roomsLike(existing, question);
  const largest = maxOf(existing, ({ people }) => people.length);
  return roomsLike(existing, question, leftover === 'larger' ? Math.max(size + 1, largest) : size);
}

/** `pinned` holds the ids of the pairs who must stay together. */
export async function pairsQuestion(task: Task, pinned: PageRooms = []) {
  const { history, options, ...read } = await readTask(task);
  const pairs = occupantsOf(stillPinned(pinned, read)).filter((pair) => pair.length === 2);
  const question: Question & PageQuestion = {
    ...read,
    options: {
      ...options,
      unlisted: task.settings.unlisted ? 'last' : 'unacceptable',
      keepApart: [...options.keepApart, ...pairsWhoShared(history, read.preferences)],
      keepTogether: [...options.keepTogether, ...pairs],
    },
  };
  return { ...question, pins: pairs.flat() };
}

/** The people in each occupied room, which is how pairs are given to the library. */
export const occupantsOf = (rooms: PageRooms) =>
  rooms.map(({ people }) => people).filter((people) => people.length > 0);
