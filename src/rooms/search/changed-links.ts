import { maxOf } from '../../support/arrays';
import type { Part } from '../problem/part';
import { MAX_LOOKUP_PEOPLE, STEPS_PER_LOOKUP } from '../tuning';
import type { Move } from './move';

const NO_LINK = -1;

/** The links whose two people a move brings together or parts. */
export class ChangedLinks {
  /** In threes, up to `length`: a mover, one of their links, and 1 if its two now share or else -1. */
  readonly entries = new Int32Array(3 * (this.part.links.other.length + 1));
  length = 0;
  /** linkBetween[x * size + y] is x's link to y. It is kept only where people have far more links than roommates. */
  private readonly linkBetween: Int32Array | undefined;

  constructor(private readonly part: Part) {
    const { size, links, rooms } = part;
    const lookupSteps = 2 * STEPS_PER_LOOKUP * maxOf(rooms, ({ beds }) => beds);
    if (size > MAX_LOOKUP_PEOPLE || links.other.length <= size * lookupSteps) return;
    this.linkBetween = new Int32Array(size * size).fill(NO_LINK);
    for (let person = 0; person < size; person++) {
      for (let link = links.start[person]; link < links.start[person + 1]; link++)
        this.linkBetween[person * size + links.other[link]] = link;
    }
  }

  /** Makes the move in `roomOf`, one mover at a time, and notes the links that change. Returns the steps taken. */
  collect({ from, to, movers, leaving, count }: Move, roomOf: Int32Array, members: number[][]): number {
    let steps = 0;
    this.length = 0;
    for (let at = 0; at < count; at++) {
      const person = movers[at];
      const left = at < leaving ? from : to;
      const entered = at < leaving ? to : from;
      steps += this.linkBetween
        ? this.lookUp(person, members[from], entered, roomOf) +
          this.lookUp(person, members[to], entered, roomOf)
        : this.scanLinks(person, left, entered, roomOf);
      roomOf[person] = entered;
    }
    return steps;
  }

  private scanLinks(person: number, left: number, entered: number, roomOf: Int32Array): number {
    const { entries } = this;
    const { start, other } = this.part.links;
    const end = start[person + 1];
    let { length } = this;
    for (let link = start[person]; link < end; link++) {
      const room = roomOf[other[link]];
      const sign = (((room ^ entered) - 1) >>> 31) - (((room ^ left) - 1) >>> 31);
      // An entry of sign 0 is overwritten by the next. Skipping it by a branch would often be mispredicted.
      entries[length] = person;
      entries[length + 1] = link;
      entries[length + 2] = sign;
      length += 3 * (sign & 1);
    }
    this.length = length;
    return end - start[person];
  }

  /** Each of the `others` is in the room that the person enters, or else in the one that they leave. */
  private lookUp(person: number, others: number[], entered: number, roomOf: Int32Array): number {
    const { entries } = this;
    const linkBetween = this.linkBetween as Int32Array;
    const row = person * this.part.size;
    let { length } = this;
    for (let at = 0; at < others.length; at++) {
      const link = linkBetween[row + others[at]];
      if (link === NO_LINK) continue;
      entries[length++] = person;
      entries[length++] = link;
      entries[length++] = roomOf[others[at]] === entered ? 1 : -1;
    }
    this.length = length;
    return STEPS_PER_LOOKUP * others.length;
  }
}
