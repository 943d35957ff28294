import type { BrokenRule } from '../../rooms/check/broken-rules';
import { type Cost, compareCosts, Line, zeroCost } from '../../rooms/problem/objective';
import { readRoomInstance } from '../../rooms/problem/room-instance';
import type { RoomRules } from '../../rooms/problem/room-types';
import { type NamedLists, ranksOf, type Wish } from '../ranks';
import { costChangesFrom } from './cost-change';
import { type AssignedRooms, changesFrom, type RoomsChange } from './rooms-change';

/** One person goes to another room, in exchange for someone or into a free bed. */
export interface Swap {
  mover: string;
  inExchangeFor?: string;
  /** The name of the room that the mover goes to. */
  room: string;
}

/** A swap, and what it would do. */
export interface JudgedSwap {
  swap: Swap;
  change: RoomsChange;
  /** The rules that it would break, or break further. A swap that has any is worse, whatever it gains. */
  breaks: BrokenRule<string>[];
  /** How much more the rooms would cost. Each rule that it mends, even in part, counts -1 on the first line. */
  costChange: Cost;
}

/** What became of one wish in some rooms. */
export type RoomsReason =
  | { kind: 'met' | 'groups' | 'keepApart' | 'place' | 'sharedBefore' | 'noRoom' }
  /** The best single swap that would meet it, and whether the rooms would be better for that. */
  | ({ kind: 'swap'; verdict: 'better' | 'equal' | 'worse' } & JudgedSwap);

/** Each wish of one person, best first, with the rule that stood in its way or else the best swap that meets it. */
export function explainRooms(
  preferences: NamedLists,
  rooms: AssignedRooms,
  rules: RoomRules<string>,
  person: string,
): (Wish & { reason: RoomsReason })[] {
  const names = rooms.map(({ name }) => name);
  const instance = readRoomInstance<string>(preferences, rules, names);
  const { roster, groups, keepApart, place } = instance;
  const placeOf = new Map(place);
  const changeTo = changesFrom(preferences, rooms, rules);
  const costChangeTo = costChangesFrom(instance, rooms);
  const roomOf = (member: string) => rooms.find(({ people }) => people.includes(member));

  const judge = (swap: Swap): JudgedSwap => {
    const after = swapped(rooms, swap);
    const change = changeTo(after);
    const breaks = change.broken.filter(
      (now) => !change.mended.some((earlier) => isNearerToLimit(now, earlier)),
    );
    const costChange = costChangeTo(after);
    costChange[Line.BrokenRules] = -change.mended.length;
    return { swap, change, breaks, costChange };
  };

  const reasonFor = (other: string): RoomsReason => {
    const [a, b] = [roster.indexOf(person), roster.indexOf(other)];
    const [own, theirs] = [roomOf(person), roomOf(other)];
    if (!own || !theirs) return { kind: 'noRoom' };
    if (own === theirs) return { kind: 'met' };
    if (groups.groupOf[a] !== groups.groupOf[b]) return { kind: 'groups' };
    if (keepApart.some((pair) => pair.includes(a) && pair.includes(b))) return { kind: 'keepApart' };
    if (placeOf.has(a) && placeOf.has(b) && placeOf.get(a) !== placeOf.get(b)) return { kind: 'place' };

    const swaps = [...swapsInto(theirs, person, other), ...swapsInto(own, other, person)];
    // Where no sizes are given, nothing says that a bed is free; but two who are each alone can only move in together.
    const best = swaps
      .filter((swap) => rules.rooms !== undefined || swap.inExchangeFor !== undefined || swaps.length === 2)
      .map(judge)
      .reduce((found, next) => (compareSwaps(next, found) < 0 ? next : found));
    const isRepeat = best.change.newRepeats.some((pair) => pair.includes(person) && pair.includes(other));
    if (isRepeat && compareCosts(best.costChange, zeroCost(), Line.Recency) > 0)
      return { kind: 'sharedBefore' };
    const order = best.breaks.length > 0 ? 1 : compareCosts(best.costChange, zeroCost());
    if (order === 0) return { kind: 'swap', verdict: 'equal', ...best };
    return { kind: 'swap', verdict: order < 0 ? 'better' : 'worse', ...best };
  };

  return Array.from(ranksOf(preferences.get(person)), ([other, rank]) => ({
    other,
    rank,
    reason: reasonFor(other),
  }));
}

/** The ways in which `mover` can join `host` in this room. */
function swapsInto({ name, people }: AssignedRooms[number], mover: string, host: string): Swap[] {
  const others = people.filter((member) => member !== host);
  return [...others.map((inExchangeFor) => ({ mover, inExchangeFor, room: name })), { mover, room: name }];
}

function swapped(rooms: AssignedRooms, { mover, inExchangeFor, room: target }: Swap): AssignedRooms {
  return rooms.map((room) => {
    const { name, people } = room;
    const staying = people.filter((member) => member !== mover && member !== inExchangeFor);
    if (people.includes(mover))
      return { name, people: inExchangeFor ? [...staying, inExchangeFor] : staying };
    return name === target ? { name, people: [...staying, mover] } : room;
  });
}

/** Whether a room that had too many people has only lost some, or one that had too few has only gained some. */
function isNearerToLimit(now: BrokenRule<string>, earlier: BrokenRule<string>): boolean {
  if (!isAboutSize(now) || now.rule !== earlier.rule) return false;
  const [smaller, larger] = now.rule === 'beds' ? [now, earlier] : [earlier, now];
  return smaller.people.every((person) => larger.people.includes(person));
}

const isAboutSize = ({ rule }: BrokenRule<string>) => rule === 'beds' || rule === 'least';

/** Negative if the first swap is the better one to show. */
function compareSwaps(one: JudgedSwap, two: JudgedSwap): number {
  // That a room would be too full is the least telling of reasons, so a swap that breaks another rule is shown first.
  const sizesBroken = ({ breaks }: JudgedSwap) => breaks.filter(isAboutSize).length;
  return (
    sizesBroken(one) - sizesBroken(two) ||
    one.breaks.length - two.breaks.length ||
    compareCosts(one.costChange, two.costChange)
  );
}
