import { GONE, type Part } from './part';

/**
 * How many people at least are moved, while only some have a room. Someone who has none yet is expected in their
 * previous room. If that overfills it, some must move. If a room is left too empty, and the people without a previous
 * room are too few to fill it, some must move too.
 */
export class MoveBound {
  /** For each room, the people who are in it or are expected. */
  private readonly expected = new Int32Array(this.part.rooms.length);
  /** Those who have been put in another room than their previous one, or whose previous room is gone. */
  private moved = 0;
  /** Those who have no room yet, and are expected in none. */
  private unexpected = 0;
  /** The people who are too many for their rooms, and too few, in all. */
  private tooMany = 0;
  private tooFew = 0;

  constructor(private readonly part: Part) {
    for (const room of part.rooms.keys()) this.countRoom(room, 1);
    for (const previous of part.previousRoomOf) {
      this.expect(previous, 1);
      if (previous === GONE) this.moved++;
    }
  }

  get minMoved(): number {
    return this.moved + Math.max(this.tooMany, this.tooFew - this.unexpected);
  }

  /** Puts a person in a room, or takes them out again if `sign` is -1. */
  put(person: number, room: number, sign: number): void {
    const previous = this.part.previousRoomOf[person];
    if (previous === room) return;
    if (previous >= 0) this.moved += sign;
    this.expect(previous, -sign);
    this.expect(room, sign);
  }

  private expect(room: number, more: number): void {
    if (room < 0) {
      this.unexpected += more;
      return;
    }
    this.countRoom(room, -1);
    this.expected[room] += more;
    this.countRoom(room, 1);
  }

  private countRoom(room: number, sign: number): void {
    const { beds, least, mayBeEmpty } = this.part.rooms[room];
    this.tooMany += sign * Math.max(0, this.expected[room] - beds);
    if (!mayBeEmpty) this.tooFew += sign * Math.max(0, least - this.expected[room]);
  }
}
