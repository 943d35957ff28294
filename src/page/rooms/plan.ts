import { groupBy } from '../../support/arrays';
import { keyOf, type PageRooms, type PageSettings, type Task } from '../task';
import type { Card, Result } from '../worker/result';

/** One state of the rooms, which Undo can restore. It keeps its own task, since the settings may change later. */
export interface Plan {
  task: Task;
  result: Result;
  pins: ReadonlySet<string>;
  /** What was done last, as a sentence. */
  action?: string;
  /** Who was just moved by hand. */
  moved?: string;
}

/** Where someone is moved: into a room, by its position, and perhaps in exchange for someone there. */
export interface Target {
  room: number;
  other?: string;
}

export const roomsOf = ({ result }: Plan): PageRooms =>
  result.rooms.map(({ name, people }) => ({ name, people }));

/** Saved rooms must open even if a later version of the page has a new question about their files. */
export const uncheckedResult = (rooms: PageRooms, cause: string): Result => ({
  rooms: rooms.map((room) => ({ ...room, makeUp: [], marks: room.people.map(() => []) })),
  ids: new Map(),
  verdict: 'These rooms are as you saved them, but could not be checked.',
  tone: 'notice',
  brief: `${cause} See step 2.`,
  details: [],
});

export const roomOf = ({ result }: Plan, person: string) =>
  result.rooms.findIndex(({ people }) => people.includes(person));

/** The rooms with people by their ids, which still mean the same people after a change. */
export const roomsOfIds = ({ result }: Plan, isWanted: (person: string) => boolean = () => true): PageRooms =>
  result.rooms.map(({ name, people }) => ({
    name,
    people: people.filter(isWanted).map((person) => result.ids.get(person) ?? person),
  }));

/** The positions of each group's rooms. Rooms that have no group come last. */
export const roomsByGroup = (rooms: Pick<Card, 'group'>[]) =>
  Array.from(
    groupBy(rooms.keys(), (at) => rooms[at].group),
    ([group, positions]) => ({ group, positions }),
  ).sort((one, two) => Number(one.group === undefined) - Number(two.group === undefined));

export function roomsAfter(plan: Plan, person: string, { room, other }: Target): PageRooms {
  const rooms = roomsOf(plan);
  const [from, to] = [rooms[roomOf(plan, person)], rooms[room]];
  if (other === undefined) {
    from.people = from.people.filter((each) => each !== person);
    to.people = [...to.people, person];
  } else {
    from.people = from.people.with(from.people.indexOf(person), other);
    to.people = to.people.with(to.people.indexOf(other), person);
  }
  return rooms;
}

/** Who is pinned by pinning this person. Stable pairs have no rooms to stay in, so there a pin holds a pair. */
export function pinnedWith(plan: Plan, person: string): string[] {
  if (plan.task.settings.kind === 'rooms') return [person];
  const { people } = plan.result.rooms[roomOf(plan, person)];
  return people.length === 2 ? people : [];
}

/** In rooms, a pin moves with its person. In stable pairs, a move unpins the pairs that it changes. */
export function pinsAfter(plan: Plan, person: string, { room }: Target): Plan['pins'] {
  if (plan.task.settings.kind === 'rooms') return plan.pins;
  const affected = [room, roomOf(plan, person)].flatMap((at) => plan.result.rooms[at].people);
  return new Set([...plan.pins].filter((each) => !affected.includes(each)));
}

export const isOutOfDate = ({ task }: Plan, { inputs, settings }: Task) =>
  keyOf([task.inputs, task.settings]) !== keyOf([inputs, settings]);

/** Whether the settings still describe the plan's rooms. A list of rooms may have been edited, if some of them remain. */
function hasSameRooms({ task, result }: Plan, settings: PageSettings): boolean {
  if (task.settings.kind !== 'rooms' || settings.kind !== 'rooms') return false;
  if (settings.sizing === 'list')
    return settings.list.some((room) => result.rooms.some(({ name }) => name === room.name));
  const keys =
    settings.sizing === 'size' ? (['sizing', 'size', 'leftover'] as const) : (['sizing', 'count'] as const);
  return keys.every((key) => task.settings[key] === settings[key]);
}

/** The task that brings the plan's rooms up to date with as few moves as can be, unless other rooms are wanted now. */
export function updateTask(plan: Plan, task: Task): Task | undefined {
  if (!hasSameRooms(plan, task.settings)) return undefined;
  return { ...task, existing: roomsOfIds(plan), maxMoves: 0 };
}

/** Pins name rooms. Rooms that are made afresh from a size or a number have the same names only for the same people. */
export function keepsPins(plan: Plan, { inputs, settings, existing }: Task): boolean {
  if (settings.kind === 'pairs') return plan.task.settings.kind === 'pairs';
  if (!hasSameRooms(plan, settings)) return false;
  if (existing || settings.sizing === 'list') return true;
  return !plan.task.existing && keyOf(plan.task.inputs) === keyOf(inputs);
}
