import { readRoomInstance } from '../../rooms/problem/room-instance';
import type { RoomRules } from '../../rooms/problem/room-types';
import { type NamedLists, ranksOf, type Wish, withoutWishes } from '../ranks';
import { changesFrom, type NamedRooms, type PersonChange, type RoomsChange } from './rooms-change';

/** One person goes to another room, in exchange for someone or into a free bed. */
export interface Swap {
  mover: string;
  inExchangeFor?: string;
  /** The name of the room that the mover goes to. */
  room: string;
}

/** What became of one wish in some rooms. */
export type RoomsReason =
  | { kind: 'met' | 'groups' | 'keepApart' | 'place' | 'sharedBefore' | 'noRoom' }
  /** The best single swap that would meet it, and whether the rooms would be better for that. */
  | { kind: 'swap'; swap: Swap; change: RoomsChange; verdict: 'better' | 'equal' | 'worse' };

/** Sums of fractions that differ by less than this are equal. */
const TOLERANCE = 1e-9;

/** Each wish of one person, best first, with the rule that stood in its way or else the best swap that meets it. */
export function explainRooms(
  preferences: NamedLists,
  rooms: NamedRooms,
  rules: RoomRules<string>,
  person: string,
): (Wish & { reason: RoomsReason })[] {
  const names = rooms.map(({ name }) => name);
  const { roster, groups, keepApart, place } = readRoomInstance(withoutWishes(preferences), rules, names);
  const placeOf = new Map(place);
  const changeTo = changesFrom(preferences, rooms, rules);
  const roomOf = (member: string) => rooms.find(({ people }) => people.includes(member));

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
    const candidates = swaps
      .filter((swap) => rules.rooms !== undefined || swap.inExchangeFor !== undefined || swaps.length === 2)
      .map((swap) => {
        const change = changeTo(swapped(rooms, swap));
        return { swap, change, costs: costsOf(change) };
      });
    const { swap, change, costs } = candidates.reduce((best, next) =>
      compare(next.costs, best.costs) < 0 ? next : best,
    );
    const order = compare(costs, []);
    const isRepeat = change.newRepeats.some((pair) => pair.includes(person) && pair.includes(other));
    if (isRepeat && order >= 0) return { kind: 'sharedBefore' };
    if (order === 0) return { kind: 'swap', swap, change, verdict: 'equal' };
    return { kind: 'swap', swap, change, verdict: order < 0 ? 'better' : 'worse' };
  };

  return Array.from(ranksOf(preferences.get(person)), ([other, rank]) => ({
    other,
    rank,
    reason: reasonFor(other),
  }));
}

/** The ways in which `mover` can join `host` in this room. */
function swapsInto({ name, people }: NamedRooms[number], mover: string, host: string): Swap[] {
  const others = people.filter((member) => member !== host);
  return [...others.map((inExchangeFor) => ({ mover, inExchangeFor, room: name })), { mover, room: name }];
}

function swapped(rooms: NamedRooms, { mover, inExchangeFor, room: target }: Swap): NamedRooms {
  return rooms.map((room) => {
    const { name, people } = room;
    const staying = people.filter((member) => member !== mover && member !== inExchangeFor);
    if (people.includes(mover))
      return { name, people: inExchangeFor ? [...staying, inExchangeFor] : staying };
    return name === target ? { name, people: [...staying, mover] } : room;
  });
}

/** What a change costs, in the order in which it matters. Less is better, and all zeros is no change. */
function costsOf({ people, broken, newRepeats, endedRepeats }: RoomsChange): number[] {
  const total = (of: (change: PersonChange) => number) => people.reduce((sum, change) => sum + of(change), 0);
  return [
    // That a room would be too full is the least telling of reasons, so a swap that breaks another rule is shown first.
    broken.filter(({ rule }) => rule === 'beds' || rule === 'least').length,
    broken.length,
    newRepeats.length - endedRepeats.length,
    // One repeat in place of another may be the worse one, since how often and how lately count too.
    newRepeats.length,
    total(({ hadWish, hasWish }) => Number(hadWish) - Number(hasWish)),
    total(({ fall }) => fall),
  ];
}

/** Below 0 if the first costs are less. Costs that are left out are 0. */
function compare(one: number[], two: number[]): number {
  return (
    one.map((cost, at) => cost - (two[at] ?? 0)).find((difference) => Math.abs(difference) > TOLERANCE) ?? 0
  );
}
