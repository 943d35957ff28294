import { tieBreaker } from '../../random/tie-breaker';
import { addRoomCost } from '../problem/assignment';
import { Line, zeroCost } from '../problem/objective';
import type { Part } from '../problem/part';
import { MAX_POOLED_ROOMS } from '../tuning';

/** A filled room that keeps every rule and has no repeat. */
export interface PooledRoom {
  readonly people: readonly number[];
  readonly kind: number;
  /** Its cost on the lines WithoutWish and Score. */
  readonly withoutWish: number;
  readonly score: number;
  /** Set by `coverFromPool`: the two as one number, and that less the prices of what the room takes. */
  cost: number;
  reducedCost: number;
}

/** The different rooms that annealing has tried. The best rooms are usually all there, but never at once. */
export class RoomPool {
  readonly rooms: PooledRoom[] = [];
  /** A room is known by the exclusive or of its people's random keys. If two have the same, one is merely missed. */
  private readonly keys: Int32Array;
  private readonly seen = new Set<number>();
  private readonly cost = zeroCost();

  constructor(private readonly part: Part) {
    const random = tieBreaker('');
    // A Set holds numbers of 30 bits without making an object of each.
    this.keys = Int32Array.from(part.people, () => random.next() >>> 2);
  }

  /** Adds a room as `roomOf` has it. Its people are among those of the two lists. */
  add(room: number, here: readonly number[], there: readonly number[], roomOf: Int32Array): void {
    const { part, cost, seen } = this;
    const { kind } = part.rooms[room];
    let key = kind;
    for (const person of here) if (roomOf[person] === room) key ^= this.keys[person];
    for (const person of there) if (roomOf[person] === room) key ^= this.keys[person];
    if (seen.size === MAX_POOLED_ROOMS || seen.has(key)) return;
    seen.add(key);
    const people = here.concat(there).filter((person) => roomOf[person] === room);
    if (people.length === 0) return;
    addRoomCost(cost.fill(0), part, room, people, roomOf);
    if (cost[Line.BrokenRules] > 0 || cost[Line.Repeats] > 0) return;
    this.rooms.push({
      people,
      kind,
      withoutWish: cost[Line.WithoutWish],
      score: cost[Line.Score],
      cost: Number.NaN,
      reducedCost: Number.NaN,
    });
  }
}
