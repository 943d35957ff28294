import { NOBODY } from '../../irving/scanner';
import type { Part } from '../problem/part';
import { NO_ROOM } from '../problem/room-list';
import { CLOSE_FRIENDS } from '../tuning';

/** People who change places between two rooms. One object is used for move after move, so that none is allocated. */
export class Move {
  from = 0;
  to = 0;
  /** The first `leaving` of these go from `from` to `to`, and the rest, up to `count`, come back the other way. */
  readonly movers = new Int32Array(this.part.size);
  leaving = 0;
  count = 0;
  /** settledIn[x] equals `serial` when x is a mover of this move, or must stay. So nothing has to be cleared. */
  private readonly settledIn = new Float64Array(this.part.size);
  private serial = 0;
  /** The parties that may move, as linked lists, which are quicker to read than arrays. NOBODY ends each. */
  private readonly firstInParty = this.part.placeOf.map((place, person) =>
    place === NO_ROOM ? this.part.partyOf[person][0] : NOBODY,
  );
  private readonly nextInParty = new Int32Array(this.part.size);

  constructor(private readonly part: Part) {
    for (const party of part.parties) {
      for (const [at, person] of party.entries()) this.nextInParty[person] = party[at + 1] ?? NOBODY;
    }
  }

  /** Starts a new move, with no movers yet. */
  begin(from: number, to: number): void {
    this.from = from;
    this.to = to;
    this.count = 0;
    this.serial++;
  }

  keepInPlace(person: number): void {
    this.settledIn[person] = this.serial;
  }

  /** Adds a person's whole party, unless it is placed by a rule, must stay, or has been added. */
  addParty(person: number): void {
    const { settledIn, serial } = this;
    if (settledIn[person] === serial) return;
    for (let member = this.firstInParty[person]; member !== NOBODY; member = this.nextInParty[member]) {
      settledIn[member] = serial;
      this.movers[this.count++] = member;
    }
  }

  /** Adds a person, then their friends in the same room, then the friends of those, until there are `wanted` movers. */
  addWithFriends(person: number, wanted: number, roomOf: Int32Array): void {
    const { start, wishesEnd, other } = this.part.links;
    const room = roomOf[person];
    let next = this.count;
    this.addParty(person);
    for (; next < this.count && this.count < wanted; next++) {
      const mover = this.movers[next];
      const end = Math.min(wishesEnd[mover], start[mover] + CLOSE_FRIENDS);
      for (let link = start[mover]; link < end && this.count < wanted; link++) {
        if (roomOf[other[link]] === room) this.addParty(other[link]);
      }
    }
  }
}
