import type { BrokenRule } from '../../rooms/check/broken-rules';
import { checkRooms } from '../../rooms/check/check-rooms';
import { worthOfRank } from '../../rooms/problem/links';
import type { AssignedRoom, RoomRules } from '../../rooms/problem/room-types';
import { sumOf } from '../../support/arrays';
import { type NamedLists, type Wish, wishesOf, withoutWishes } from '../ranks';

export type AssignedRooms = readonly AssignedRoom<string>[];

/** What one person gains and loses when rooms change. */
export interface PersonChange {
  person: string;
  gained: Wish[];
  lost: Wish[];
  hadWish: boolean;
  hasWish: boolean;
  /** How much the person's part of the score falls. It is below 0 for a gain. */
  fall: number;
}

/** How some rooms differ from those before. */
export interface RoomsChange {
  /** Only those who gain or lose a wish. */
  people: PersonChange[];
  broken: BrokenRule<string>[];
  mended: BrokenRule<string>[];
  stillBroken: BrokenRule<string>[];
  newRepeats: [string, string][];
  endedRepeats: [string, string][];
  addedImbalance: number;
}

/** Gives a function that compares any other rooms of the same people with `before`. */
export function changesFrom(preferences: NamedLists, before: AssignedRooms, rules: RoomRules<string>) {
  const people = withoutWishes(preferences);
  const was = checkRooms(people, before, rules);
  const earlierRooms = new Set(before.map((room) => room.people));
  const earlierRoomOf = new Map(before.flatMap((room) => room.people.map((person) => [person, room.people])));

  return (after: AssignedRooms): RoomsChange => {
    const now = checkRooms(people, after, rules);
    const changedRooms = after.map((room) => room.people).filter((room) => !earlierRooms.has(room));
    const changes = changedRooms.flatMap((room) =>
      room.map((person) =>
        changeFor(preferences, person, earlierRoomOf.get(person) ?? [], room, rules.worth),
      ),
    );
    const byMessage = (rule: BrokenRule<string>) => rule.message;
    const broken = without(now.broken, was.broken, byMessage);
    return {
      people: changes.filter(({ gained, lost }) => gained.length + lost.length > 0),
      broken,
      stillBroken: without(now.broken, broken, byMessage),
      mended: without(was.broken, now.broken, byMessage),
      newRepeats: without(now.repeats, was.repeats, JSON.stringify),
      endedRepeats: without(was.repeats, now.repeats, JSON.stringify),
      addedImbalance: now.imbalance - was.imbalance,
    };
  };
}

/** What one person gains and loses by going from one set of roommates to another. */
export function changeFor(
  preferences: NamedLists,
  person: string,
  before: readonly string[],
  after: readonly string[],
  worth?: RoomRules<string>['worth'],
): PersonChange {
  const scoreOf = (wishes: Wish[]) =>
    sumOf(wishes, ({ other, rank }) => worth?.(person, other) ?? worthOfRank(rank));
  const had = wishesOf(preferences, person, before);
  const has = wishesOf(preferences, person, after);
  return {
    person,
    gained: has.filter(({ other }) => !before.includes(other)),
    lost: had.filter(({ other }) => !after.includes(other)),
    hadWish: had.length > 0,
    hasWish: has.length > 0,
    fall: scoreOf(had) - scoreOf(has),
  };
}

/** The items that are not among the others, going by their keys. */
export function without<T>(items: readonly T[], others: readonly T[], keyOf: (item: T) => string): T[] {
  const keys = new Set(others.map((item) => keyOf(item)));
  return items.filter((item) => !keys.has(keyOf(item)));
}
