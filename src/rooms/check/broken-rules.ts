import { describe } from '../../support/describe';
import type { RoomInstance } from '../problem/room-instance';
import { ANY_GROUP, type CheckedRoom, NO_ROOM } from '../problem/room-list';

/** One way in which some rooms break a rule. */
export interface BrokenRule<P> {
  /**
   * The option or the field of a room that is broken. `'rooms'` is a room that does not exist, or the wrong number
   * of rooms for a size. `'missing'` is a person in no room, and `'twice'` one who is in more than one bed.
   */
  rule: 'beds' | 'least' | 'rooms' | 'groups' | 'keepApart' | 'keepTogether' | 'place' | 'missing' | 'twice';
  /** The people concerned. */
  people: P[];
  /** A sentence for a person to read. */
  message: string;
}

/** A room as it was given to the checker, on integers. */
export interface GivenRoom {
  readonly name: string;
  readonly people: readonly number[];
  /** The number by which the instance's `place` and a list of `rooms` know it. */
  readonly position: number;
}

type Limits = Pick<CheckedRoom, 'beds' | 'least'>;
type ReportBroken = (rule: BrokenRule<unknown>['rule'], people: readonly number[], message: string) => void;

/** Every rule that the rooms break. `roomOf` has the position of each person's first room, or NO_ROOM. */
export function brokenRules<P>(
  instance: RoomInstance<P>,
  given: readonly GivenRoom[],
  roomOf: ArrayLike<number>,
): BrokenRule<P>[] {
  const broken: BrokenRule<P>[] = [];
  const report: ReportBroken = (rule, people, message) => {
    broken.push({ rule, people: people.map((person) => instance.roster.people[person]), message });
  };
  checkEveryoneOnce(instance, given, report);
  if (instance.roomSize !== undefined) checkRoomsOfSize(instance, given, report);
  else if (instance.rooms.length > 0) checkListedRooms(instance, given, report);
  else for (const room of given) checkSize(room, { beds: Infinity, least: instance.least }, report);
  checkPeople(instance, given, roomOf, report);
  return broken;
}

function checkEveryoneOnce(
  { roster }: RoomInstance<unknown>,
  given: readonly GivenRoom[],
  report: ReportBroken,
) {
  const beds = roster.people.map(() => 0);
  for (const { people } of given) for (const person of people) beds[person]++;
  for (const [person, count] of beds.entries()) {
    if (count === 0) report('missing', [person], `${roster.label(person)} is in no room.`);
    if (count > 1) report('twice', [person], `${roster.label(person)} is in the rooms ${count} times.`);
  }
}

function checkSize({ name, people }: GivenRoom, { beds, least }: Limits, report: ReportBroken) {
  const holds = `${describe(name)} holds ${people.length}`;
  if (people.length > beds) report('beds', people, `${holds}, but may hold at most ${beds}.`);
  if (people.length > 0 && people.length < least)
    report('least', people, `${holds}, but must hold at least ${least}.`);
}

/** Rooms that are made from a size are all alike within a group, so their names and their order do not matter. */
function checkRoomsOfSize(
  { rooms, groups }: RoomInstance<unknown>,
  given: readonly GivenRoom[],
  report: ReportBroken,
) {
  const byGroup = groups.labels.map(() => ({ wanted: [] as CheckedRoom[], used: [] as GivenRoom[] }));
  for (const room of rooms) if (!room.isSurplus) byGroup[room.group].wanted.push(room);
  for (const room of given)
    if (room.people.length > 0) byGroup[groups.groupOf[room.people[0]]].used.push(room);
  for (const [group, { wanted, used }] of byGroup.entries()) {
    for (const room of used) checkSize(room, wanted[0], report);
    if (used.length === wanted.length) continue;
    const whose = groups.labels[group] ? ` for ${describe(groups.labels[group])}` : '';
    report(
      'rooms',
      [],
      `The number of rooms in use${whose} is ${used.length}, but must be ${wanted.length}.`,
    );
  }
}

function checkListedRooms(
  instance: RoomInstance<unknown>,
  given: readonly GivenRoom[],
  report: ReportBroken,
) {
  const { rooms, groups, roster } = instance;
  for (const room of given) {
    if (room.people.length === 0) continue;
    const listed = rooms[room.position];
    if (!listed) {
      report('rooms', room.people, `${describe(room.name)} is not one of the rooms.`);
      continue;
    }
    checkSize(room, listed, report);
    if (listed.group === ANY_GROUP) continue;
    for (const person of room.people) {
      const group = groups.groupOf[person];
      if (group === listed.group) continue;
      const isNotFor = `which is not for ${describe(groups.labels[group])}`;
      report('groups', [person], `${roster.label(person)} is in ${describe(room.name)}, ${isNotFor}.`);
    }
  }
}

function checkPeople(
  { roster, groups, rooms, roomSize, keepApart, keepTogether, place }: RoomInstance<unknown>,
  given: readonly GivenRoom[],
  roomOf: ArrayLike<number>,
  report: ReportBroken,
) {
  const names = new Map(given.map(({ position, name }) => [position, name]));
  const roomName = (position: number) => describe(names.get(position) ?? rooms[position].name);
  const all = (people: readonly number[]) => people.map((person) => roster.label(person)).join(' and ');

  for (const { name, people, position } of given) {
    // In a room that is listed for one group, each intruder has been reported already.
    const isForOneGroup = roomSize === undefined && (rooms[position]?.group ?? ANY_GROUP) !== ANY_GROUP;
    const present = [...new Set(people.map((person) => groups.groupOf[person]))].sort((a, b) => a - b);
    if (present.length < 2 || isForOneGroup) continue;
    const labels = present.map((group) => describe(groups.labels[group])).join(' and ');
    report('groups', people, `${describe(name)} mixes the groups ${labels}.`);
  }
  const reported = new Set<string>();
  for (const pair of keepApart) {
    const [a, b] = [Math.min(...pair), Math.max(...pair)];
    if (roomOf[a] === NO_ROOM || roomOf[a] !== roomOf[b] || reported.has(`${a} ${b}`)) continue;
    reported.add(`${a} ${b}`);
    report('keepApart', [a, b], `${all([a, b])} must be kept apart, but share ${roomName(roomOf[a])}.`);
  }
  for (const people of keepTogether) {
    if (people.every((person) => roomOf[person] !== NO_ROOM && roomOf[person] === roomOf[people[0]]))
      continue;
    report('keepTogether', people, `${all(people)} must be kept together, but do not share a room.`);
  }
  for (const [person, position] of place) {
    if (roomOf[person] === position) continue;
    report('place', [person], `${roster.label(person)} must be in ${roomName(position)}, but is not.`);
  }
}
