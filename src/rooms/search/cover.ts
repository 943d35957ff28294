import { groupBy } from '../../support/arrays';
import { type Assignment, assignmentOf } from '../problem/assignment';
import { FIRST_WISH } from '../problem/links';
import { compareCosts, Line } from '../problem/objective';
import type { Part } from '../problem/part';
import * as tuning from '../tuning';
import { boundAt, raiseBound } from './prices';
import type { PooledRoom, RoomPool } from './room-pool';

/**
 * Puts together a better assignment from rooms of the pool, if it finds one in about `steps`: an exact cover, by
 * branch and bound. `target` is the line WithoutWish or Score, and `start` has no repeats.
 */
export function coverFromPool(
  part: Part,
  pool: RoomPool,
  start: Assignment,
  target: Line,
  steps: number,
): Assignment {
  const isForScore = target === Line.Score;
  /** The two lines as one number, which is what the prices bound. */
  const weigh = (withoutWish: number, score: number) =>
    isForScore ? score / FIRST_WISH : withoutWish + (tuning.WEIGHT_OF_SCORE * score) / FIRST_WISH;
  const isUnranked = part.links.wish.every((worth) => worth === 0 || worth === FIRST_WISH);
  const minGain = isForScore && isUnranked ? tuning.MIN_UNRANKED_GAIN : tuning.MIN_COVER_GAIN;
  let best = start;
  const toBeat = () => weigh(best.cost[Line.WithoutWish], best.cost[Line.Score]) - minGain;

  // The rows of the supply. A cover may leave no more people without a wish, and one fewer if that is its target.
  const firstKind = part.size;
  const withoutRow = firstKind + part.rooms.length;
  const left = new Float64Array(withoutRow + 1).fill(1, 0, firstKind);
  for (const { kind } of part.rooms) left[firstKind + kind]++;
  left[withoutRow] = start.cost[Line.WithoutWish] - (isForScore ? 0 : 1);
  // A kind is numbered as its first room, so each room has a row, and those of the later rooms stay empty.
  const isSlack = Uint8Array.of(
    ...part.people.map(() => 0),
    ...part.rooms.map((room) => Number(room.mayBeEmpty)),
    1,
  );
  const supply = { left, firstKind, isSlack };
  const fits = ({ people, kind, withoutWish }: PooledRoom) =>
    left[firstKind + kind] > 0 &&
    withoutWish <= left[withoutRow] &&
    people.every((person) => left[person] > 0);
  /** Takes what a room needs from the supply; with a `sign` of -1, gives it back. */
  const take = ({ people, kind, withoutWish }: PooledRoom, sign: number) => {
    for (const person of people) left[person] -= sign;
    left[firstKind + kind] -= sign;
    left[withoutRow] -= sign * withoutWish;
  };

  /** The rooms of the person who has fewest, cheapest first; or undefined if everyone has a room. */
  const branchesAmong = (open: readonly PooledRoom[]) => {
    const choices = new Int32Array(part.size);
    for (const { people } of open) for (const person of people) choices[person]++;
    let next = -1;
    for (let person = 0; person < part.size; person++) {
      if (left[person] > 0 && (next < 0 || choices[person] < choices[next])) next = person;
    }
    if (next < 0) return undefined;
    return open
      .filter(({ people }) => people.includes(next))
      .sort((one, two) => one.reducedCost - two.reducedCost);
  };

  const chosen: PooledRoom[] = [];
  let stepsLeft = 0;
  /** Covers the rest with the rooms that are `open`. `spent` is the cost of those chosen. */
  const extend = (open: PooledRoom[], spent: number, earlierPrices: Float64Array): void => {
    stepsLeft -= left.length + open.length;
    let branches = branchesAmong(open);
    if (!branches) {
      const found = assignmentFrom(part, chosen);
      if (compareCosts(found.cost, best.cost) < 0) best = found;
      return;
    }
    let prices = earlierPrices;
    let affordable = open;
    // With a real choice, a bound on the rest may rule out all of the rooms, or the dearer ones.
    if (branches.length > 1) {
      stepsLeft -= tuning.PRICE_UPDATES_PER_NODE * (left.length + open.length);
      prices = earlierPrices.slice();
      const budget = toBeat() - spent;
      const slack = budget - raiseBound(prices, open, supply, budget, tuning.PRICE_UPDATES_PER_NODE);
      if (slack < 0) return;
      affordable = open.filter(({ reducedCost }) => reducedCost <= slack);
      branches = branchesAmong(affordable) ?? [];
    }
    for (const room of branches) {
      if (stepsLeft <= 0) return;
      chosen.push(room);
      take(room, 1);
      extend(affordable.filter(fits), spent + room.cost, prices);
      take(room, -1);
      chosen.pop();
    }
  };

  const rooms = pool.rooms.filter(fits);
  for (const room of rooms) room.cost = weigh(room.withoutWish, room.score);
  // At first, the people share the cost to beat evenly.
  const prices = new Float64Array(left.length).fill(toBeat() / part.size, 0, firstKind);
  const cheapest = (perPerson: number) => {
    boundAt(prices, rooms, supply);
    return cheapestRooms(rooms, perPerson * part.size);
  };
  for (const perPerson of tuning.COVER_ROOMS_PER_PERSON) {
    for (let pass = 0; pass < tuning.PRICE_PASSES; pass++) {
      const priced = cheapest(tuning.PRICED_ROOMS_PER_PERSON);
      raiseBound(prices, priced, supply, toBeat() + tuning.PASS_MARGIN, tuning.PRICE_UPDATES_PER_PASS);
    }
    stepsLeft += steps / tuning.COVER_ROOMS_PER_PERSON.length;
    extend(cheapest(perPerson), 0, prices);
  }
  return best;
}

function cheapestRooms(rooms: PooledRoom[], count: number): PooledRoom[] {
  if (rooms.length <= count) return rooms;
  const threshold = new Float64Array(rooms.map(({ reducedCost }) => reducedCost)).sort()[count - 1];
  return rooms.filter(({ reducedCost }) => reducedCost <= threshold);
}

function assignmentFrom(part: Part, chosen: readonly PooledRoom[]): Assignment {
  const unused = groupBy(part.rooms.keys(), (room) => part.rooms[room].kind);
  const roomOf = new Int32Array(part.size);
  for (const { people, kind } of chosen) {
    const room = unused.get(kind)?.pop() as number;
    for (const person of people) roomOf[person] = room;
  }
  return assignmentOf(part, roomOf);
}
