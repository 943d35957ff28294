import { NOBODY } from '../../irving/scanner';
import type { SharedInput } from '../../preferences/instance';
import { checkInteger } from '../../support/arguments';
import { describe, didYouMean } from '../../support/describe';
import { errorOf, warningOf } from '../../support/error';
import { message, option } from '../../support/message';
import { firstFew } from '../../support/words';
import { roomFinder } from './room-list';
import type { RoomRules } from './room-types';

const MAX_NAMED = 5;

/** A room of the option `previous`, with those of its people who are still here. */
export interface PreviousRoom {
  readonly name: string;
  readonly people: readonly number[];
}

export function readMaxMoves({ previous, maxMoves }: RoomRules<unknown>): number {
  const max = checkInteger('maxMoves', maxMoves ?? 0, 0);
  if (max === 0 || previous !== undefined) return max;
  throw errorOf(
    'INVALID_OPTION',
    message`${option('maxMoves')} needs ${option('previous')}, the rooms that people would move from.`,
  );
}

export function readPrevious({ roster, problems, warnings }: SharedInput<unknown>, rooms: unknown) {
  const previous: PreviousRoom[] = [];
  const names = new Set<string>();
  const roomNameOf = new Map<number, string>();
  let isAnyoneNamed = false;
  const addProblem = (text: string) =>
    problems.add('INVALID_OPTION', () => message`${option('previous')} has ${text}.`);

  if (!Array.isArray(rooms)) problems.addInvalid('previous', '', 'be an array of rooms', rooms);
  for (const [at, room] of (Array.isArray(rooms) ? rooms : []).entries()) {
    const name = typeof room?.name === 'string' || Number.isFinite(room?.name) ? String(room.name) : '';
    if (name.trim() === '' || !Array.isArray(room.people)) {
      problems.addInvalid('previous', `[${at}]`, 'be a room with its name and its people', room);
      continue;
    }
    if (names.has(name)) addProblem(`two rooms named ${describe(name)}`);
    names.add(name);
    isAnyoneNamed ||= room.people.length > 0;
    const numbers = new Set<number>(room.people.map((person: unknown) => roster.indexOf(person)));
    const people = [...numbers].filter((person) => person !== NOBODY);
    for (const person of people) {
      const other = roomNameOf.get(person);
      if (other) addProblem(`${roster.label(person)} in both ${describe(other)} and ${describe(name)}`);
      roomNameOf.set(person, name);
    }
    previous.push({ name, people });
  }
  if (isAnyoneNamed && roomNameOf.size === 0) {
    const parts = message`Nobody in ${option('previous')} is among these people, so everyone counts as new.`;
    warnings.push(warningOf('PREVIOUS_UNUSED', parts));
  }
  return previous;
}

/** The name of each person's previous room, spelt as in `names` if it is one of those. Someone who is new has none. */
export function previousNamesOf(
  { lists, warnings }: SharedInput<unknown>,
  previous: readonly PreviousRoom[],
  names: readonly string[],
): (string | undefined)[] {
  const findRoom = roomFinder(names);
  const nameOf = new Array<string | undefined>(lists.size).fill(undefined);
  const gone: string[] = [];
  for (const { name, people } of previous) {
    const position = findRoom(name);
    if (position === undefined && people.length > 0) gone.push(name);
    for (const person of people) nameOf[person] = position === undefined ? name : names[position];
  }
  if (gone.length > 0) {
    const which = firstFew(gone, MAX_NAMED, describe);
    const hint = gone.length === 1 ? didYouMean(gone[0], names) : '';
    const parts = message`Everyone whom ${option('previous')} has in ${which} must move, since there is no such room now.${hint}`;
    warnings.push(warningOf('ROOM_GONE', parts));
  }
  return nameOf;
}
