import { groupBy, sumOf } from '../../support/arrays';
import { describe } from '../../support/describe';
import { errorOf, type RoommatesError } from '../../support/error';
import { type Message, message, option } from '../../support/message';
import { Problems } from '../../support/problems';
import { count, firstFew } from '../../support/words';
import type { RoomInstance } from '../problem/room-instance';
import { ABSENT_GROUP, ANY_GROUP, type CheckedRoom, maxBedsByGroup } from '../problem/room-list';

const MAX_NAMED = 8;
const NONE_EXISTS = 'No assignment exists that keeps every rule';

/** The error for rules that are proved to conflict. */
export function noneExists(reason: Message): RoommatesError {
  return errorOf('CONFLICTING_CONSTRAINTS', message`${NONE_EXISTS}: ${reason}.`);
}

/** Some people, for a message. */
export function namesOf({ roster }: RoomInstance<unknown>, people: readonly number[]): string {
  return firstFew(people, MAX_NAMED, (person) => roster.label(person));
}

/** Throws if the rules conflict in a way that counting shows, with every such reason. */
export function refuseConflicts(instance: RoomInstance<unknown>, parties: number[][]): void {
  const problems = new Problems();
  const conflict = (reason: Message) =>
    problems.add('CONFLICTING_CONSTRAINTS', () => message`${NONE_EXISTS}: ${reason}.`);
  countBeds(instance, conflict);
  checkLeast(instance, conflict);
  problems.throwIfAny();
  checkParties(instance, parties, conflict);
  problems.throwIfAny();
}

function countBeds({ rooms, groups }: RoomInstance<unknown>, conflict: (reason: Message) => void): void {
  const roomsByGroup = groupBy(rooms, ({ group }) => group);
  const bedsFor = (group: number) => sumOf(roomsByGroup.get(group) ?? [], ({ beds }) => beds);
  const sharedBeds = bedsFor(ANY_GROUP);
  const allBeds = sumOf(rooms, ({ beds, group }) => (group === ABSENT_GROUP ? 0 : beds));
  const people = groups.groupOf.length;
  let isGroupShort = false;
  for (const [group, { length }] of groupBy(groups.groupOf, (group) => group)) {
    const beds = bedsFor(group) + sharedBeds;
    // Where any group may use any room, the total below says it better.
    if (length <= beds || sharedBeds === allBeds) continue;
    conflict(`the group ${describe(groups.labels[group])} has ${shortage(length, beds)}`);
    isGroupShort = true;
  }
  if (!isGroupShort && people > allBeds)
    conflict(`there ${people === 1 ? 'is' : 'are'} ${shortage(people, allBeds)}`);
}

/** A size fixes how many people are in each room, and that may be fewer than `least`. */
function checkLeast({ rooms, groups, roomSize }: RoomInstance<unknown>, conflict: (reason: Message) => void) {
  if (roomSize === undefined) return;
  const needed = groupBy(
    rooms.filter(({ isSurplus }) => !isSurplus),
    ({ group }) => group,
  );
  for (const [group, { length: people }] of groupBy(groups.groupOf, (each) => each)) {
    const own = needed.get(group) as CheckedRoom[];
    const { least } = own[0];
    if (own.length * least <= people) continue;
    const who = `${count(people, 'person', 'people')}${groups.labels[group] && ` in ${describe(groups.labels[group])}`}`;
    const smallest = Math.floor(people / own.length);
    conflict(
      message`with ${who} in ${count(own.length, 'room')}, a room holds only ${smallest}, but ${option('least')} is ${least}`,
    );
  }
}

const shortage = (people: number, beds: number) =>
  `${count(people, 'person', 'people')}, but only ${count(beds, 'bed')}`;

function checkParties(
  instance: RoomInstance<unknown>,
  parties: number[][],
  conflict: (reason: Message) => void,
) {
  const { rooms, groups, keepApart, keepTogether, place } = instance;
  const partyOf: number[][] = [];
  for (const party of parties) for (const person of party) partyOf[person] = party;
  const placesByParty = groupBy(place, ([person]) => partyOf[person]);
  const keptTogether = new Set(keepTogether.map(([person]) => partyOf[person]));
  const maxBedsFor = maxBedsByGroup(rooms);

  /** The start of a reason about some people of one party. */
  const mustShare = (people: number[]) => {
    const party = partyOf[people[0]];
    const rules: Message[] = keptTogether.has(party) ? [option('keepTogether')] : [];
    if (placesByParty.has(party)) rules.push(rules.length > 0 ? ' and ' : '', option('place'));
    return message`${namesOf(instance, people)} must share (by ${rules})`;
  };

  for (const pair of keepApart) {
    if (partyOf[pair[0]] === partyOf[pair[1]])
      conflict(message`${mustShare(pair)}, but are in ${option('keepApart')}`);
  }
  for (const party of parties) {
    const [first] = party;
    const group = groups.groupOf[first];
    const outsider = party.find((person) => groups.groupOf[person] !== group);
    const [room, otherRoom] = new Set(placesByParty.get(party)?.map(([, position]) => rooms[position]));
    const who =
      party.length > 1 ? message`${mustShare(party)} and be` : `${namesOf(instance, party)} must be`;
    if (outsider !== undefined)
      conflict(message`${mustShare([first, outsider])}, but are in different groups`);
    else if (otherRoom)
      conflict(message`${who} in both ${describe(room.name)} and ${describe(otherRoom.name)}`);
    else if (room && room.group !== ANY_GROUP && room.group !== group) {
      conflict(message`${who} in ${describe(room.name)}, which is not for ${describe(groups.labels[group])}`);
    } else if (room && party.length > room.beds) {
      conflict(message`${who} in ${describe(room.name)}, which holds only ${room.beds}`);
    } else if (party.length > maxBedsFor(group)) {
      conflict(message`${mustShare(party)}, but no room for them holds more than ${maxBedsFor(group)}`);
    }
  }
}
