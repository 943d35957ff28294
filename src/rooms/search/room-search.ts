import { tieBreaker } from '../../random/tie-breaker';
import { invalidOption } from '../../support/arguments';
import { groupBy, sumOf } from '../../support/arrays';
import { failedCheck } from '../../support/error';
import { brokenRules } from '../check/broken-rules';
import { measureRooms } from '../check/measure-rooms';
import { type Assignment, membersOf } from '../problem/assignment';
import { type Cost, zeroCost } from '../problem/objective';
import { partiesOf, splitIntoParts } from '../problem/part';
import { type RoomInstance, readRoomInstance } from '../problem/room-instance';
import type { RoomOptions, RoomsResult } from '../problem/room-types';
import { refuseConflicts } from '../rules/conflicts';
import * as tuning from '../tuning';
import { keepRules } from './keep-rules';
import { PartSearch } from './part-search';
import { roundRobinRound } from './round-robin';
import { searchPart } from './schedule';

/** The search for the rooms of one instance. Making it finds rooms that keep the rules, or throws. */
export class RoomSearch<P> {
  readonly parts: PartSearch[];
  private readonly instance: RoomInstance<P>;
  private readonly effort: number;

  constructor(preferences: unknown, options: RoomOptions<unknown>) {
    const instance = readRoomInstance<P>(preferences, options);
    const effort = options.effort ?? 1;
    if (!(Number.isFinite(effort) && effort > 0))
      throw invalidOption('effort', 'a finite number above 0', effort);
    const parties = partiesOf(instance);
    refuseConflicts(instance, parties);
    const random = tieBreaker(instance.seed);
    this.instance = instance;
    this.effort = effort;
    this.parts = splitIntoParts(instance, parties).map((part) => new PartSearch(part, random));
    for (const search of this.parts) {
      // The round robin comes first, since among equals the search keeps the first.
      search.best = roundRobinRound(search.part, random);
      keepRules(instance, search, effort);
    }
  }

  /** The whole search. It pauses wherever the rooms may have improved, and soon for the first time. */
  *run(): Generator<void> {
    for (const search of this.parts)
      search.improve(tuning.FIRST_RUN_STEPS_PER_PERSON * Math.min(1, this.effort));
    yield;
    for (const search of this.parts) {
      for (const _pause of searchPart(search, this.instance.lists.size, this.effort))
        if (this.parts.length <= tuning.MAX_PARTS_TO_REPORT) yield;
    }
  }

  /** The cost of the best rooms so far. */
  get cost(): Cost {
    return zeroCost().map((_, line) => sumOf(this.parts, ({ best }) => (best as Assignment).cost[line]));
  }

  /** The best rooms so far. */
  result(): RoomsResult<P> {
    return resultOf(this.instance, this.parts);
  }
}

/** The parts' best assignments as one result. The checker confirms it, and measures it. */
function resultOf<P>(instance: RoomInstance<P>, searches: readonly PartSearch[]): RoomsResult<P> {
  const { size } = instance.lists;
  const rooms = instance.rooms.map(({ name }, position) => ({ name, position, people: [] as number[] }));
  for (const { part, best } of searches) {
    const members = membersOf(part, (best as Assignment).roomOf).map((numbers) =>
      numbers
        .map((number) => part.people[number])
        .filter((person) => person < size)
        .sort((a, b) => a - b),
    );
    // Rooms of one kind are alike, so they are handed out in the input order of their first people.
    const firstIn = (room: number) => members[room][0] ?? size;
    for (const alike of groupBy(part.rooms.keys(), (room) => part.rooms[room].kind).values()) {
      const inOrder = [...alike].sort((one, two) => firstIn(one) - firstIn(two));
      for (const [at, room] of alike.entries())
        rooms[part.rooms[room].position].people = members[inOrder[at]];
    }
  }

  const roomOf = new Int32Array(size);
  for (const { people, position } of rooms) for (const person of people) roomOf[person] = position;
  if (brokenRules(instance, rooms, roomOf).length > 0) throw failedCheck();
  // A room that is made from a size is empty only if it is surplus.
  const shown = rooms.filter(({ people }) => people.length > 0 || instance.roomSize === undefined);
  return {
    rooms: shown.map(({ name, people }) => ({
      name,
      people: people.map((person) => instance.roster.people[person]),
    })),
    ...measureRooms(instance, rooms, roomOf),
    optimal: searches.every(({ isOptimal }) => isOptimal) && !hasContestedName(instance),
    warnings: instance.warnings,
  };
}

/** Whether a previous room that mixed groups gave its name to one group's room. The other choice is never tried. */
function hasContestedName({ roomSize, rooms, groups, previousNameOf }: RoomInstance<unknown>): boolean {
  if (roomSize === undefined) return false;
  const groupByName = new Map(rooms.map(({ name, group }) => [name, group]));
  return previousNameOf.some(
    (name, person) => name !== undefined && groupByName.get(name) !== groups.groupOf[person],
  );
}
