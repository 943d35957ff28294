import { FIRST_STRIDE, OVERSHOOT, SLOPE_SMOOTHING, STRIDE_DECAY, STRIDE_GROWTH } from '../tuning';
import type { PooledRoom } from './room-pool';

/**
 * What is left to share out among rooms. It has a row for each person (1 until they have a room), then one for each
 * kind of room from `firstKind` on (the empty ones), and last the people who may still be without a wish.
 */
interface Supply {
  readonly left: Float64Array;
  readonly firstKind: number;
  /** 1 for the rows that need not be used up. Their price is never above 0. */
  readonly isSlack: Uint8Array;
}

/**
 * Lagrangian relaxation: each row has a price, and any room that costs less than what it takes is taken. This sets
 * the rooms' reduced costs, and gives a bound on every true choice among them. `surplus` gets that bound's slope.
 */
export function boundAt(
  prices: Float64Array,
  rooms: readonly PooledRoom[],
  { left, firstKind }: Supply,
  surplus: Float64Array = new Float64Array(left.length),
): number {
  const withoutRow = left.length - 1;
  let bound = 0;
  for (let row = 0; row < left.length; row++) bound += prices[row] * left[row];
  surplus.set(left);
  for (const room of rooms) {
    const { people, kind, withoutWish } = room;
    let reduced = room.cost - prices[firstKind + kind] - withoutWish * prices[withoutRow];
    for (let at = 0; at < people.length; at++) reduced -= prices[people[at]];
    room.reducedCost = reduced;
    if (reduced >= 0) continue;
    bound += reduced;
    for (let at = 0; at < people.length; at++) surplus[people[at]]--;
    surplus[firstKind + kind]--;
    surplus[withoutRow] -= withoutWish;
  }
  return bound;
}

/** Moves the prices to raise their bound, by the volume algorithm, for some updates or until it is above `toBeat`. */
export function raiseBound(
  prices: Float64Array,
  rooms: readonly PooledRoom[],
  supply: Supply,
  toBeat: number,
  updates: number,
): number {
  const { isSlack } = supply;
  const trial = prices.slice();
  const surplus = new Float64Array(prices.length);
  let bestBound = boundAt(prices, rooms, supply, surplus);
  const direction = surplus.slice();
  let stride = FIRST_STRIDE;
  for (let update = 0; update < updates && bestBound <= toBeat; update++) {
    // The squared length of the direction. It starts above 0, since it is divided by.
    let squares = 0.01;
    for (let row = 0; row < prices.length; row++) {
      direction[row] += SLOPE_SMOOTHING * (surplus[row] - direction[row]);
      const isHeldAtZero = isSlack[row] === 1 && prices[row] === 0 && direction[row] > 0;
      if (!isHeldAtZero) squares += direction[row] * direction[row];
    }
    const length = (stride * (toBeat + OVERSHOOT - bestBound)) / squares;
    for (let row = 0; row < prices.length; row++) {
      const price = prices[row] + length * direction[row];
      trial[row] = isSlack[row] === 1 && price > 0 ? 0 : price;
    }
    const bound = boundAt(trial, rooms, supply, surplus);
    stride *= bound > bestBound ? STRIDE_GROWTH : STRIDE_DECAY;
    if (bound <= bestBound) continue;
    bestBound = bound;
    prices.set(trial);
  }
  return boundAt(prices, rooms, supply, surplus);
}
