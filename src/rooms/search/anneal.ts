import type { RandomGenerator } from '../../random/streams';
import type { Assignment } from '../problem/cost';
import { type Cost, compareCosts } from '../problem/levels';
import type { Part } from '../problem/part';
import { Exchange } from './exchange';
import { Layout } from './layout';
import { PersonSet } from './person-set';
import type { RoomPool } from './room-pool';

/** How one run of annealing goes. */
export interface Schedule {
  /** What each level of the cost adds to the energy. */
  readonly weights: Float64Array;
  /** The first and the last temperature. */
  readonly hot: number;
  readonly cold: number;
  readonly steps: number;
  /** Whether a cost is so good that the run can end. */
  isEnough(cost: Cost): boolean;
  hasTime(): boolean;
  /** Is given the rooms on the way. */
  readonly pool: RoomPool | undefined;
}

/** The temperature falls in this many equal ratios. It is a power of two, so square roots give the ratio. */
const STAGES = 64;
/** What drawing a move costs, in the time that it takes to read one link. */
const STEPS_PER_DRAW = 20;
/** How often, in 256, a move is drawn for someone who needs a change, and not for whoever's turn it is. */
const FOCUSED = 205;
/** The same for a run that fills a pool, which needs rooms for everyone. */
const FOCUSED_WITH_POOL = 64;

/**
 * Simulated annealing. Energy steers it, but it returns the assignment of lowest cost that it passed through.
 * It uses only arithmetic that every engine rounds alike, so a seed gives the same run everywhere.
 */
export function anneal(
  part: Part,
  start: Assignment,
  schedule: Schedule,
  random: RandomGenerator,
): Assignment {
  const { pool } = schedule;
  const layout = new Layout(part, start, schedule.weights);
  const exchange = new Exchange(part, random);
  const best = { roomOf: start.roomOf.slice(), cost: start.cost.slice() };
  /** Those who have moved since `best`, each once, so that a new best is recorded without copying everyone. */
  const moved = new PersonSet(part.size);
  /** Those who need a change. They are few, and the moves that matter most are theirs. */
  const focus = new PersonSet(part.size);
  for (let person = 0; person < part.size; person++) focus.set(person, layout.needsChange(person));

  const noteChange = (room: number) => {
    for (const member of layout.members[room]) focus.set(member, layout.needsChange(member));
  };

  let cooling = schedule.cold / schedule.hot;
  for (let stages = STAGES; stages > 1; stages /= 2) cooling = Math.sqrt(cooling);
  let temperature = schedule.hot;
  let inTurn = 0;
  for (let stage = 1; stage <= STAGES && schedule.hasTime(); stage++) {
    temperature *= cooling;
    const lastStep = (schedule.steps * stage) / STAGES;
    while (layout.steps < lastStep) {
      layout.steps += STEPS_PER_DRAW;
      const isFocused = focus.people.length > 0 && exchange.below(256) < (pool ? FOCUSED_WITH_POOL : FOCUSED);
      if (!isFocused) inTurn = inTurn + 1 === part.size ? 0 : inTurn + 1;
      const person = isFocused ? focus.people[exchange.below(focus.people.length)] : inTurn;
      if (!exchange.draw(layout, person, isFocused)) continue;
      const change = layout.attempt(exchange);
      if (pool) {
        // Even a move that is refused often makes one good room.
        const { members, roomOf } = layout;
        pool.add(exchange.from, members[exchange.from], members[exchange.to], roomOf);
        pool.add(exchange.to, members[exchange.from], members[exchange.to], roomOf);
      }
      if (change > 0 && !isAccepted(change / temperature, random)) {
        layout.undo(exchange);
        continue;
      }
      layout.keep(exchange);
      noteChange(exchange.from);
      noteChange(exchange.to);
      for (let at = 0; at < exchange.count; at++) moved.set(exchange.movers[at], true);
      if (compareCosts(layout.cost, best.cost) >= 0) continue;
      best.cost.set(layout.cost);
      for (const mover of [...moved.people]) {
        best.roomOf[mover] = layout.roomOf[mover];
        moved.set(mover, false);
      }
      if (schedule.isEnough(best.cost)) return best;
    }
  }
  return best;
}

/** True with a chance of about exp(-rise), as (1 - rise / 32) to the power of 32. Engines differ in `Math.exp`. */
function isAccepted(rise: number, random: RandomGenerator): boolean {
  if (rise > 16) return false;
  let chance = 1 - rise / 32;
  for (let squarings = 0; squarings < 5; squarings++) chance *= chance;
  return random.next() >>> 0 < chance * 2 ** 32;
}
