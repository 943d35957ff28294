import type { Task } from '../task';
import type { PageRooms } from '../worker/question';
import type { Result } from '../worker/result';

/** All that Undo brings back. It holds its own task, so later changes to the choices do not falsify it. */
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

/** The rooms with only the pinned people in them. */
export const pinnedOf = (plan: Plan): PageRooms =>
  roomsOf(plan).map(({ name, people }) => ({
    name,
    people: people.filter((person) => plan.pins.has(person)),
  }));

export function roomsAfter(plan: Plan, person: string, { room, other }: Target): PageRooms {
  const rooms = roomsOf(plan);
  const [from, to] = [rooms[roomOf(plan, person)], rooms[room]];
  from.people = from.people.flatMap((each) => (each === person ? (other ?? []) : each));
  to.people =
    other === undefined ? [...to.people, person] : to.people.map((each) => (each === other ? person : each));
  return rooms;
}

/** Who is pinned by pinning this person. Stable pairs have no rooms to stay in, so there a pin holds a pair. */
export function pinnedWith(plan: Plan, person: string): string[] {
  if (plan.task.choices.kind === 'rooms') return [person];
  const { people } = plan.result.rooms[roomOf(plan, person)];
  return people.length === 2 ? people : [];
}

/** A pin goes with its person, but a pair that a move has changed is not the pair that was pinned. */
export function pinsAfter(plan: Plan, person: string, { room }: Target): Plan['pins'] {
  if (plan.task.choices.kind === 'rooms') return plan.pins;
  const parted = [room, roomOf(plan, person)].flatMap((at) => plan.result.rooms[at].people);
  return new Set([...plan.pins].filter((each) => !parted.includes(each)));
}

/** Pins name people and rooms, so they hold for another task only if it has the same ones. */
export const keepsPins = ({ task }: Plan, { source, choices }: Task) =>
  task.source === source &&
  (['kind', 'sizing', 'size', 'leftover', 'list'] as const).every(
    (key) => task.choices[key] === choices[key],
  );
