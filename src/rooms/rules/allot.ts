import { below, randomOrder } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { groupBy, sumOf } from '../../support/arrays';
import type { Part } from '../problem/part';
import { ANY_GROUP } from '../problem/room-list';
import { MAX_DEAD_ENDS } from '../tuning';

/** The group of a room that is left empty. */
const UNUSED = -3;

/**
 * Gives each room to a group, or leaves it UNUSED, so that each group has enough beds, and enough people for the
 * `least` of its rooms. It backtracks from a random start, and says `'none'` only after trying every way.
 */
export function allotRooms(part: Part, random: RandomGenerator): number[] | 'none' | 'undecided' {
  const { rooms } = part;
  const needs = Array.from(groupBy(part.groupOf, (group) => group)).map(([group, { length }]) => ({
    group,
    /** The group's people, less the beds that it has been given. */
    bedsLacking: length,
    /** The group's people, less the `least` of the rooms that it has been given. */
    peopleToSpare: length,
  }));
  type Need = (typeof needs)[number];

  // Rooms that leave least choice go first, and then those that most people would stay in, to be changed last.
  const stayers = groupBy(part.groupOf.keys(), (person) => part.previousRoomOf[person]);
  const stayersIn = (room: number) => stayers.get(room) ?? [];
  const order = randomOrder(random, rooms.length);
  const freedom = (room: number) => Number(rooms[room].mayBeEmpty) + Number(rooms[room].group === ANY_GROUP);
  order.sort((one, two) => freedom(one) - freedom(two) || stayersIn(two).length - stayersIn(one).length);
  let bedsLeft = sumOf(rooms, ({ beds }) => beds);

  const deadEnds = new Set<string>();
  const stateAt = (depth: number) =>
    [depth, ...needs.map((need) => `${Math.max(0, need.bedsLacking)} ${need.peopleToSpare}`)].join();

  /** Who could have the next room, the most promising last. Undefined leaves it empty. */
  const choicesAt = (depth: number): (Need | undefined)[] => {
    const lacking = sumOf(needs, (need) => Math.max(0, need.bedsLacking));
    if (lacking > bedsLeft || (deadEnds.size > 0 && deadEnds.has(stateAt(depth)))) return [];
    // Past the last room no beds are lacking, and one empty choice marks the success.
    if (depth === order.length) return [undefined];
    const { group, least, beds, mayBeEmpty } = rooms[order[depth]];
    const stayingOf = ({ group }: Need) =>
      sumOf(stayersIn(order[depth]), (person) => Number(part.groupOf[person] === group));
    // The group that had the room has the best claim, and then the one that lacks most beds, give or take a random
    // part of the room.
    const takers = needs
      .filter((need) => (group === ANY_GROUP || group === need.group) && least <= need.peopleToSpare)
      .map((need) => ({ need, claim: need.bedsLacking + below(random, Math.min(beds, part.size)) }))
      .sort((one, two) => stayingOf(one.need) - stayingOf(two.need) || one.claim - two.claim)
      .map(({ need }) => need);
    if (!mayBeEmpty) return takers;
    // The search can open a room for one person, but hardly opens or closes one that needs several.
    const isBetterClosed = lacking === 0 && least > 1 && !stayers.has(order[depth]) && below(random, 2) === 0;
    return isBetterClosed ? [...takers, undefined] : [undefined, ...takers];
  };

  const give = (depth: number, need: Need | undefined, sign: number) => {
    const { beds, least } = rooms[order[depth]];
    bedsLeft -= sign * beds;
    if (!need) return;
    need.bedsLacking -= sign * beds;
    need.peopleToSpare -= sign * least;
  };

  // A stack in place of recursion: the choices not yet ruled out at each depth. The last of each is in force.
  const stack = [choicesAt(0)];
  while (deadEnds.size < MAX_DEAD_ENDS) {
    const depth = stack.length - 1;
    if (stack[depth].length === 0) {
      if (depth === 0) return 'none';
      deadEnds.add(stateAt(depth));
      stack.pop();
      give(depth - 1, stack[depth - 1].pop(), -1);
    } else if (depth < order.length) {
      give(depth, stack[depth].at(-1), 1);
      stack.push(choicesAt(depth + 1));
    } else {
      const groupIn = rooms.map(() => UNUSED);
      for (const [at, room] of order.entries()) groupIn[room] = stack[at].at(-1)?.group ?? UNUSED;
      return groupIn;
    }
  }
  return 'undecided';
}
