import { groupBy } from '../../support/group-by';
import { type Assignment, assignmentOf } from '../problem/cost';
import { compareCosts, FIRST_WISH, SCORE, WITHOUT_WISH } from '../problem/levels';
import type { Part } from '../problem/part';
import { boundAt, raiseBound } from './prices';
import type { PooledRoom, RoomPool } from './room-pool';

/** The tree is searched several times, among so many of the cheapest rooms for each person. */
const CORES = [4, 6, 9, 16];
/** Before each search, the prices are improved in passes, each on the rooms that are then cheapest. */
const PASSES = 3;
const PRICED_PER_PERSON = 16;
/** The steps that the prices take in each of those passes, and at each node of the tree. */
const STEPS_PER_PASS = 50;
const STEPS_PER_NODE = 15;
/** While the aim is fewer people without a wish, a first wish counts this much, to tell equal rooms apart. */
const WEIGHT_OF_SCORE = 0.02;
/** With ranked wishes, a rise in the score that is smaller than this is left to annealing. */
const MIN_GAIN = 0.004;

/**
 * Puts together a better assignment from rooms of the pool, if it finds one in about `steps`: an exact cover, by
 * branch and bound. `aim` is WITHOUT_WISH or SCORE, and `start` has no repeats.
 */
export function coverFromPool(
  part: Part,
  pool: RoomPool,
  start: Assignment,
  aim: number,
  steps: number,
): Assignment {
  const [perPerson, perWish] = aim === SCORE ? [0, 1] : [1, WEIGHT_OF_SCORE];
  const weigh = (withoutWish: number, score: number) =>
    perPerson * withoutWish + (perWish * score) / FIRST_WISH;
  const isUnranked = part.links.wish.every((worth) => worth === 0 || worth === FIRST_WISH);
  const leastGain = aim === SCORE && isUnranked ? 0.95 : MIN_GAIN;
  let best = start;
  const toBeat = () => weigh(best.cost[WITHOUT_WISH], best.cost[SCORE]) - leastGain;

  const firstKind = part.size;
  const withoutRow = firstKind + part.rooms.length;
  const left = new Float64Array(withoutRow + 1).fill(1, 0, firstKind);
  for (const { kind } of part.rooms) left[firstKind + kind]++;
  left[withoutRow] = start.cost[WITHOUT_WISH] - perPerson;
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
    const forced = branchesAmong(open);
    if (!forced) {
      const found = assignmentFrom(part, chosen);
      if (compareCosts(found.cost, best.cost) < 0) best = found;
      return;
    }
    let [prices, affordable, branches] = [earlierPrices, open, forced];
    if (forced.length > 1) {
      stepsLeft -= STEPS_PER_NODE * (left.length + open.length);
      prices = earlierPrices.slice();
      const slack = toBeat() - spent - raiseBound(prices, open, supply, toBeat() - spent, STEPS_PER_NODE);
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
  const prices = new Float64Array(left.length).fill(toBeat() / part.size, 0, firstKind);
  const core = (perHead: number) => {
    boundAt(prices, rooms, supply);
    return cheapestRooms(rooms, perHead * part.size);
  };
  for (const perHead of CORES) {
    for (let pass = 0; pass < PASSES; pass++)
      raiseBound(prices, core(PRICED_PER_PERSON), supply, toBeat() + 0.5, STEPS_PER_PASS);
    stepsLeft += steps / CORES.length;
    extend(core(perHead), 0, prices);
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
