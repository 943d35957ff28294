import { below } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { range } from '../../support/arrays';
import { type Assignment, assignmentOf } from '../problem/assignment';
import type { Part } from '../problem/part';
import { NO_ROOM } from '../problem/room-list';

/**
 * For pairs without wishes: a round of a round-robin tournament that has no repeat and breaks no rule, if one is left.
 * Any rooms without a repeat are best for today, but most of them lead to a week in which the pairs that are left form
 * an odd cycle. A tournament goes on until everyone has met, for as long as the list of people stays the same.
 *
 * It is the circle method. An odd number of people stand in a circle, and a and b meet in the round a + b, modulo that
 * number. In the round a + a, person a is alone, or meets the one who stands outside the circle.
 */
export function roundRobinRound(part: Part, random: RandomGenerator): Assignment | undefined {
  if (!isPlainPairs(part)) return undefined;
  const { size, links } = part;
  const circle = size % 2 === 1 ? size : size - 1;

  // With no wishes, each link is of two who have met or must be kept apart.
  const open = new Set(range(circle));
  for (let person = 0; person < circle; person++) {
    for (const other of links.other.subarray(links.start[person], links.start[person + 1]))
      open.delete((person + (other < circle ? other : person)) % circle);
  }
  if (open.size === 0) return undefined;
  const round = [...open][below(random, open.size)];

  // Room 0 is for whoever has no partner in the circle, and for anyone outside it.
  const roomOf = new Int32Array(size);
  let room = 1;
  for (let person = 0; person < circle; person++) {
    const partner = (round + circle - person) % circle;
    if (person >= partner) continue;
    roomOf[person] = room;
    roomOf[partner] = room++;
  }
  return assignmentOf(part, roomOf);
}

/** Whether one group, with no wishes, parties or places, is to fill the fewest rooms for two that can hold it. */
function isPlainPairs({ size, rooms, parties, groupOf, placeOf, hasWishes }: Part): boolean {
  return (
    rooms.length === Math.ceil(size / 2) &&
    rooms.every(({ beds, kind }) => beds === 2 && kind === 0) &&
    parties.length === size &&
    groupOf.every((group) => group === groupOf[0]) &&
    placeOf.every((room) => room === NO_ROOM) &&
    !hasWishes.includes(1)
  );
}
