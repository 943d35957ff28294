import type { RandomGenerator } from '../../random/streams';
import { BROKEN, NOWHERE } from '../problem/levels';
import type { Part } from '../problem/part';
import { ANY_GROUP } from '../problem/room-list';
import type { Layout } from './layout';

/** How often, in 256, the target is the room of someone whom the mover lists or is listed by. */
const TO_A_FRIEND = 240;
/** How often, in 256, the mover goes without others of their cluster. */
const BY_THEMSELVES = 128;
/** Larger moves take long to weigh, and are almost never kept. */
const MAX_GOING = 6;

/**
 * One move of the search: some people go from one room to another, and some come back. A mutual pair or a triangle
 * cannot move one person at a time without loss, so both sides are grown along wishes.
 */
export class Exchange {
  from = 0;
  to = 0;
  /** The first `going` of these leave `from`, and the rest, up to `count`, leave `to`. */
  readonly movers: Int32Array;
  going = 0;
  count = 0;
  private readonly part: Part;
  private readonly random: RandomGenerator;
  /** takenIn[x] equals `draws` while x is a mover, or must stay. */
  private readonly takenIn: Float64Array;
  private draws = 0;

  constructor(part: Part, random: RandomGenerator) {
    this.part = part;
    this.random = random;
    this.movers = new Int32Array(part.size);
    this.takenIn = new Float64Array(part.size);
  }

  /** Draws a move for the sake of `subject`. Returns false if the draw came to nothing. */
  draw(layout: Layout, subject: number, isFocused: boolean): boolean {
    const { links, rooms, groupOf } = this.part;
    const { roomOf, members } = layout;
    // Different bits of one draw settle the small choices below.
    const dice = this.random.next();
    const friends = links.wishesEnd[subject] - links.start[subject];
    const hasFriend = friends > 0 && (dice & 255) < TO_A_FRIEND;
    let link = links.start[subject] + this.below(friends);
    // Someone without a wish gains more from those whom they list than from those who list them.
    if (isFocused && links.wish[link] === 0) link = links.start[subject] + this.below(friends);
    // Either of the two may be the one who moves.
    const isHost = hasFriend && ((dice >>> 17) & 1) === 1;
    const person = isHost ? links.other[link] : subject;
    const friend = isHost ? subject : links.other[link];
    const from = roomOf[person];
    const to = hasFriend ? roomOf[friend] : this.below(rooms.length);
    if (from === to || (rooms[to].group !== ANY_GROUP && rooms[to].group !== groupOf[person])) return false;
    this.from = from;
    this.to = to;
    this.count = 0;
    this.draws++;
    const here = members[from];
    const there = members[to];

    // Rooms change hands between groups only whole.
    const isOtherGroup = there.length > 0 && groupOf[there[0]] !== groupOf[person];
    if (isOtherGroup && rooms[from].group !== ANY_GROUP) return false;
    const isWhole = isOtherGroup || (!hasFriend && rooms[from].kind !== rooms[to].kind && dice >>> 30 === 0);
    if (isWhole) {
      for (const member of here) this.take(member);
      this.going = this.count;
      for (const member of there) this.take(member);
      if (this.count < here.length + there.length) return false;
    } else {
      if (hasFriend) this.takenIn[friend] = this.draws;
      const isAlone = ((dice >>> 8) & 255) < BY_THEMSELVES;
      this.grow(roomOf, person, isAlone ? 1 : 2 + this.below(Math.min(here.length, MAX_GOING) - 1));
      this.going = this.count;
      if (this.going === 0) return false;

      // As many must come back as keeps both rooms within their limits. Now and then more do, up to an even swap.
      const staying = here.length - this.going;
      const lacking = staying === 0 && rooms[from].mayBeEmpty ? 0 : rooms[from].least - staying;
      let back = Math.max(0, there.length + this.going - rooms[to].beds, lacking);
      if ((dice >>> 16) & 1) back += this.below(Math.max(0, this.going - back) + 2);
      const wanted = this.going + back;
      for (
        let tried = 0, at = this.below(there.length);
        tried < there.length && this.count < wanted;
        tried++
      ) {
        this.grow(roomOf, there[at], wanted);
        at = at + 1 === there.length ? 0 : at + 1;
      }
    }
    const gain = 2 * this.going - this.count;
    const fits = there.length + gain <= rooms[to].beds && here.length - gain <= rooms[from].beds;
    return fits || layout.cost[BROKEN] > 0;
  }

  /** Takes a person, and then those who are linked to them by wishes within the room, until there are `wanted` movers. */
  private grow(roomOf: Int32Array, person: number, wanted: number): void {
    const { start, wishesEnd, other } = this.part.links;
    const room = roomOf[person];
    let next = this.count;
    this.take(person);
    for (; next < this.count && this.count < wanted; next++) {
      const mover = this.movers[next];
      for (let link = start[mover]; link < wishesEnd[mover] && this.count < wanted; link++) {
        if (roomOf[other[link]] === room) this.take(other[link]);
      }
    }
  }

  /** Makes movers of a person's whole party, unless it is placed, taken or must stay. */
  private take(person: number): void {
    const { takenIn, draws } = this;
    if (takenIn[person] === draws || this.part.placeOf[person] !== NOWHERE) return;
    const party = this.part.partyOf[person];
    for (let at = 0; at < party.length; at++) {
      takenIn[party[at]] = draws;
      this.movers[this.count++] = party[at];
    }
  }

  /** Nearly uniform, which is enough for a search and quicker than an exact draw. */
  below(bound: number): number {
    return ((this.random.next() >>> 8) * bound * 2 ** -24) | 0;
  }
}
