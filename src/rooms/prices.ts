import type { Part } from './part';
import type { PooledRoom } from './room-pool';

/** Each pass prices all rooms, and then takes its steps on a core of the cheapest. */
const PASSES = 10;
const STEPS_PER_PASS = 100;
const SMOOTHING = 0.1;
const CORE_PER_PERSON = 20;

/** The problem of choosing rooms from a pool, so that everyone is in exactly one. */
export interface Cover {
  readonly part: Part;
  readonly rooms: PooledRoom[];
  /** What is minimised, with a first wish or a person as the unit. */
  costOf(room: PooledRoom): number;
  /** The most people who may be without a wish. */
  readonly mostWithoutWish: number;
  /** The cost of a known choice. */
  readonly known: number;
}

/** The `count` rooms of lowest reduced cost, or a few more if there are ties. */
export function cheapestRooms(rooms: PooledRoom[], count: number): PooledRoom[] {
  if (rooms.length <= count) return rooms;
  const threshold = new Float64Array(rooms.map(({ reducedCost }) => reducedCost)).sort()[count - 1];
  return rooms.filter(({ reducedCost }) => reducedCost <= threshold);
}

/**
 * Lagrangian relaxation, by the volume algorithm. Each person, each kind of room and being without a wish get a price, and subgradient steps
 * move the prices until the rooms that are worth their price nearly fit together. It sets each room's reduced cost,
 * and returns the total of all prices: any choice costs at least that, plus the reduced costs of its rooms.
 */
export function setPrices({ part, rooms, costOf, mostWithoutWish, known }: Cover): number {
  // The rows are the people, then the kinds of room, then being without a wish.
  const firstKind = part.size;
  const withoutRow = firstKind + part.rooms.length;
  const supply = new Float64Array(withoutRow + 1).fill(1, 0, firstKind);
  for (const { kind } of part.rooms) supply[firstKind + kind]++;
  supply[withoutRow] = mostWithoutWish;
  /** The rows whose supply may be left over. */
  const isSlack = [...part.people.map(() => false), ...part.rooms.map((room) => room.mayBeEmpty), true];

  /** The supply less what the rooms of negative reduced cost take: the slope of the bound. */
  const surplus = new Float64Array(supply.length);

  /** Sets the reduced costs of some rooms and the surplus, and gives the bound that these prices prove for them. */
  const boundAt = (prices: Float64Array, some: readonly PooledRoom[]) => {
    let bound = totalOf(prices, supply);
    surplus.set(supply);
    for (const room of some) {
      const { people, kind, withoutWish } = room;
      let reduced = costOf(room) - prices[firstKind + kind] - withoutWish * prices[withoutRow];
      for (let at = 0; at < people.length; at++) reduced -= prices[people[at]];
      room.reducedCost = reduced;
      if (reduced >= 0) continue;
      bound += reduced;
      for (let at = 0; at < people.length; at++) surplus[people[at]]--;
      surplus[firstKind + kind]--;
      surplus[withoutRow] -= withoutWish;
    }
    return bound;
  };

  const best = new Float64Array(supply.length).fill(known / part.size, 0, firstKind);
  const trial = best.slice();
  /** The running average of the surplus. */
  const average = new Float64Array(supply.length);
  let stride = 0.1;
  for (let pass = 0; pass < PASSES; pass++) {
    boundAt(best, rooms);
    const core = cheapestRooms(rooms, CORE_PER_PERSON * part.size);
    let bestBound = boundAt(best, core);
    for (let step = 0; step < STEPS_PER_PASS; step++) {
      // The price of what may be left over never rises above 0.
      let squares = 0.01;
      for (let row = 0; row < supply.length; row++) {
        average[row] += SMOOTHING * (surplus[row] - average[row]);
        if (!(isSlack[row] && best[row] === 0 && average[row] > 0)) squares += average[row] * average[row];
      }
      const length = stride / Math.sqrt(squares);
      for (let row = 0; row < supply.length; row++) {
        trial[row] = Math.min(best[row] + length * average[row], isSlack[row] ? 0 : Infinity);
      }
      const bound = boundAt(trial, core);
      stride *= bound > bestBound ? 1.1 : 0.97;
      if (bound <= bestBound) continue;
      bestBound = bound;
      best.set(trial);
    }
    stride = Math.max(stride, 0.05);
  }
  boundAt(best, rooms);
  return totalOf(best, supply);
}

function totalOf(prices: Float64Array, supply: Float64Array): number {
  return prices.reduce((sum, price, row) => sum + price * supply[row], 0);
}
