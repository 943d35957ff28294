import type { Task } from '../task';
import type { PageRooms } from '../worker/question';
import type { Result } from '../worker/result';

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

export const roomOf = ({ result }: Plan, person: string) =>
  result.rooms.findIndex(({ people }) => people.includes(person));

export const withOnlyPinned = (plan: Plan): PageRooms =>
  roomsOf(plan).map(({ name, people }) => ({
    name,
    people: people.filter((person) => plan.pins.has(person)),
  }));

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

/** Pins name people and rooms, so they carry over to a new task only if it has the same people and rooms. */
export const keepsPins = ({ task }: Plan, { wishFile, settings }: Task) =>
  task.wishFile === wishFile &&
  (['kind', 'sizing', 'size', 'leftover', 'list'] as const).every(
    (key) => task.settings[key] === settings[key],
  );
