import type { RandomGenerator } from '../../random/streams';
import type { Assignment } from '../problem/assignment';
import { type Cost, compareCosts } from '../problem/objective';
import type { Part } from '../problem/part';
import { FOCUS_CHANCE, FOCUS_CHANCE_WITH_POOL, STAGES, STEPS_PER_DRAW } from '../tuning';
import { AnnealingState } from './annealing-state';
import { Moves } from './moves';
import type { RoomPool } from './room-pool';

/** How one run of annealing goes. */
interface AnnealingRun {
  /** What each line of the cost adds to the energy. */
  readonly weights: Float64Array;
  /** The first and the last temperature. */
  readonly hot: number;
  readonly cold: number;
  readonly steps: number;
  /** Whether a cost is so good that the run can end. */
  isEnough(cost: Cost): boolean;
  hasTime(): boolean;
  /** Collects the rooms that are tried on the way. */
  readonly pool: RoomPool | undefined;
}

/**
 * Simulated annealing. Energy steers it, but it returns the assignment of lowest cost that it passed through.
 * It uses only arithmetic that every engine rounds alike, so a seed gives the same run everywhere.
 */
export function anneal(
  part: Part,
  start: Assignment,
  run: AnnealingRun,
  random: RandomGenerator,
): Assignment {
  const { pool } = run;
  const state = new AnnealingState(part, start, run.weights);
  const { members, roomOf } = state;
  const moves = new Moves(part, state, random);
  const { move } = moves;
  const best = { roomOf: start.roomOf.slice(), cost: start.cost.slice() };
  /** Those who have moved since `best`, so that a new best is recorded without copying everyone. */
  const moved = new PersonSet(part.size);
  /** Those who need a change. Moves are drawn for them, or else for everyone in rotation. */
  const focus = new PersonSet(part.size);
  const focusChance = pool ? FOCUS_CHANCE_WITH_POOL : FOCUS_CHANCE;
  for (let person = 0; person < part.size; person++) focus.set(person, state.needsChange(person));

  // The ratio of each stage is the STAGES-th root of the whole fall in temperature.
  let cooling = run.cold / run.hot;
  for (let stages = STAGES; stages > 1; stages /= 2) cooling = Math.sqrt(cooling);
  let temperature = run.hot;
  let inRotation = 0;
  for (let stage = 1; stage <= STAGES && run.hasTime(); stage++) {
    temperature *= cooling;
    const lastStep = (run.steps * stage) / STAGES;
    while (state.steps < lastStep) {
      state.steps += STEPS_PER_DRAW;
      const isFocused = focus.people.length > 0 && moves.below(256) < focusChance;
      if (!isFocused) inRotation = inRotation + 1 === part.size ? 0 : inRotation + 1;
      const person = isFocused ? focus.people[moves.below(focus.people.length)] : inRotation;
      if (!moves.draw(person, isFocused)) continue;

      const change = state.attempt(move);
      // Even a move that is rejected often makes one good room.
      pool?.add(move.from, members[move.from], members[move.to], roomOf);
      pool?.add(move.to, members[move.from], members[move.to], roomOf);
      if (change > 0 && !isAccepted(change / temperature, random)) {
        state.undo(move);
        continue;
      }

      state.keep(move);
      for (const member of members[move.from]) focus.set(member, state.needsChange(member));
      for (const member of members[move.to]) focus.set(member, state.needsChange(member));
      for (let at = 0; at < move.count; at++) moved.set(move.movers[at], true);
      if (compareCosts(state.cost, best.cost) >= 0) continue;

      best.cost.set(state.cost);
      for (const mover of [...moved.people]) {
        best.roomOf[mover] = roomOf[mover];
        moved.set(mover, false);
      }
      if (run.isEnough(best.cost)) return best;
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

/** A set of people, from which one can be drawn at random. */
class PersonSet {
  readonly people: number[] = [];
  /** Where each person is in `people`, or -1. */
  private readonly indexOf: Int32Array;

  constructor(size: number) {
    this.indexOf = new Int32Array(size).fill(-1);
  }

  /** Puts a person in or takes them out, in constant time. */
  set(person: number, isIn: boolean): void {
    const { people, indexOf } = this;
    const wasIn = indexOf[person] >= 0;
    if (isIn === wasIn) return;
    if (isIn) indexOf[person] = people.push(person) - 1;
    else {
      const last = people[people.length - 1];
      people[indexOf[person]] = last;
      indexOf[last] = indexOf[person];
      indexOf[person] = -1;
      people.pop();
    }
  }
}
