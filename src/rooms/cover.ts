import { type Assignment, assignmentOf } from './cost';
import { groupBy } from './disjoint-sets';
import { compareCosts, FIRST_WISH, SCORE, WITHOUT_WISH } from './levels';
import type { Part } from './part';
import { type Cover, cheapestRooms, setPrices } from './prices';
import type { PooledRoom, RoomPool } from './room-pool';

/** The tree is searched several times, among so many of the cheapest rooms for each person. */
const ROOMS_PER_PERSON = [4, 12, 40];
/** While the aim is fewer people without a wish, a first wish counts this much, to tell equal rooms apart. */
const WEIGHT_OF_SCORE = 0.02;
/** A rise in the score that is smaller than this is left to annealing. */
const LEAST_GAIN = 0.004;

/**
 * Puts together a better assignment from rooms of the pool, if it finds one in `steps`: an exact cover, by branch and
 * bound on reduced costs. `aim` is WITHOUT_WISH or SCORE, and `start` has no repeats.
 */
export function coverFromPool(
  part: Part,
  pool: RoomPool,
  start: Assignment,
  aim: number,
  steps: number,
): Assignment {
  const [perPerson, perScore] = aim === SCORE ? [0, 1 / FIRST_WISH] : [1, WEIGHT_OF_SCORE / FIRST_WISH];
  const costOfAll = ({ cost }: Assignment) => perPerson * cost[WITHOUT_WISH] + perScore * cost[SCORE];
  const cover: Cover = {
    part,
    rooms: pool.rooms.filter(({ withoutWish }) => withoutWish <= start.cost[WITHOUT_WISH] - perPerson),
    costOf: ({ withoutWish, score }) => perPerson * withoutWish + perScore * score,
    mostWithoutWish: start.cost[WITHOUT_WISH] - perPerson,
    known: costOfAll(start),
  };
  const isUnranked = part.links.wish.every((worth) => worth === 0 || worth === FIRST_WISH);
  const leastGain = aim === SCORE && !isUnranked ? LEAST_GAIN : 0.5;
  const roomsByKind = groupBy(part.rooms.keys(), (room) => part.rooms[room].kind);
  const emptyOfKind = part.rooms.map((_, kind) => roomsByKind.get(kind)?.length ?? 0);
  const chosen: PooledRoom[] = [];
  const isCovered = new Uint8Array(part.size);
  /** For each person who is not covered: the least reduced cost per head among their rooms, and how many those are. */
  const share = new Float64Array(part.size);
  const choices = new Int32Array(part.size);
  let best = start;
  let stepsLeft = 0;

  const finish = () => {
    const roomOf = new Int32Array(part.size);
    for (const [kind, alike] of groupBy(chosen, (room) => room.kind)) {
      for (const [at, { people }] of alike.entries()) {
        for (const person of people) roomOf[person] = (roomsByKind.get(kind) as number[])[at];
      }
    }
    const found = assignmentOf(part, roomOf);
    if (compareCosts(found.cost, best.cost) < 0) best = found;
  };

  /** Covers the rest with the rooms that are `open`. `spent` is the total of prices and the chosen reduced costs. */
  const extend = (open: PooledRoom[], spent: number, withoutWishLeft: number): void => {
    stepsLeft -= part.size + 3 * open.length;
    share.fill(Infinity);
    choices.fill(0);
    for (const { people, reducedCost } of open) {
      const perHead = reducedCost / people.length;
      for (const person of people) {
        if (perHead < share[person]) share[person] = perHead;
        choices[person]++;
      }
    }
    let slack = costOfAll(best) - leastGain - spent;
    let next = -1;
    for (let person = 0; person < part.size; person++) {
      if (isCovered[person]) continue;
      slack -= share[person];
      if (next < 0 || choices[person] < choices[next]) next = person;
    }
    if (next < 0) finish();
    if (next < 0 || slack < 0) return;

    // A room whose cost is too far above its people's shares cannot be part of anything better.
    const affordable = open.filter(({ people, reducedCost }) => {
      let excess = reducedCost;
      for (const person of people) excess -= share[person];
      return excess <= slack;
    });
    const branches = affordable.filter(({ people }) => people.includes(next));
    for (const room of branches.sort((one, two) => one.reducedCost - two.reducedCost)) {
      if (stepsLeft <= 0) return;
      stepsLeft -= affordable.length;
      chosen.push(room);
      emptyOfKind[room.kind]--;
      for (const person of room.people) isCovered[person] = 1;
      const allowed = withoutWishLeft - room.withoutWish;
      const stillOpen = affordable.filter(({ people, kind, withoutWish }) => {
        for (const person of people) if (isCovered[person]) return false;
        return emptyOfKind[kind] > 0 && withoutWish <= allowed;
      });
      extend(stillOpen, spent + room.reducedCost, allowed);
      for (const person of room.people) isCovered[person] = 0;
      emptyOfKind[room.kind]++;
      chosen.pop();
    }
  };

  const prices = setPrices(cover);
  for (const count of ROOMS_PER_PERSON) {
    stepsLeft += steps / ROOMS_PER_PERSON.length;
    extend(cheapestRooms(cover.rooms, count * part.size), prices, cover.mostWithoutWish);
  }
  return best;
}
