import { type Assignment, membersOf } from '../problem/assignment';
import {
  addClashCost,
  addPairCost,
  addWishCost,
  type Cost,
  Line,
  RoomTally,
  zeroCost,
} from '../problem/objective';
import type { Part } from '../problem/part';
import { WishCounts } from '../problem/wish-counts';
import type { Move } from './move';

/**
 * The assignment that annealing changes. Its energy is the sum of its cost's lines, each times a weight.
 * Each `attempt` is followed by either `keep` or `undo`, and takes time in proportion to the movers' links.
 */
export class AnnealingState {
  readonly roomOf: Int32Array;
  /** The people of each room. An attempt leaves these, and the cost, as they were. */
  readonly members: number[][];
  readonly cost: Cost;
  /** The work done so far: one step for each link that has been read. */
  steps = 0;
  private readonly wishes = new WishCounts(this.part);
  /** The counts of `wishes` as they were before the attempt. */
  private readonly keptWishes: Int32Array;
  private readonly tallies = this.part.rooms.map((room) => new RoomTally(this.part, room));
  /** For each link, the energy of its pair's term, and 1 if anything speaks against their sharing. */
  private readonly linkEnergy: Float64Array;
  private readonly isClash: Uint8Array;
  /** For each room, the energy of its term before the attempt. */
  private readonly roomEnergy: Float64Array;
  /** For each person, how many of their roommates they clash with. */
  private readonly clashes = new Int32Array(this.part.size);
  /** What the attempt has changed, in threes: a person, one of their links, and 1 if its two now share or else -1. */
  private readonly journal: Int32Array;
  private journalLength = 0;
  /** Most attempts exchange people who count alike in the rooms' terms, which then need not be weighed. */
  private changesTallies = false;
  /** What the attempt has changed in the people's terms. */
  private readonly peopleChange = zeroCost();
  /** A term that is about to be weighed. It is zero at all other times. */
  private readonly term = zeroCost();

  constructor(
    private readonly part: Part,
    { roomOf, cost }: Assignment,
    private readonly weights: Float64Array,
  ) {
    const { links } = part;
    this.roomOf = roomOf.slice();
    this.cost = cost.slice();
    this.members = membersOf(part, roomOf);
    this.linkEnergy = new Float64Array(links.other.length);
    this.isClash = new Uint8Array(links.other.length);
    this.journal = new Int32Array(3 * links.other.length);
    for (let person = 0; person < part.size; person++) {
      this.tallies[roomOf[person]].count(person, 1);
      for (let link = links.start[person]; link < links.start[person + 1]; link++) {
        addClashCost(this.term, links, link, 1);
        this.isClash[link] = Number(this.term.some((value) => value > 0));
        addWishCost(this.term, links, link, 1);
        this.linkEnergy[link] = this.weighTerm();
        if (roomOf[links.other[link]] !== roomOf[person]) continue;
        if (links.wish[link] > 0) this.wishes.met[person]++;
        this.clashes[person] += this.isClash[link];
      }
    }
    this.keptWishes = this.wishes.met.slice();
    this.roomEnergy = Float64Array.from(part.rooms, (_, room) => this.weighRoom(room));
  }

  /** Makes a move for now, and returns the change in energy. */
  attempt(move: Move): number {
    const { from, to, movers, leaving, count } = move;
    const { roomOf, linkEnergy, roomEnergy, journal, wishes, peopleChange } = this;
    const { start, other } = this.part.links;
    let journalLength = 0;
    let changesTallies = count !== 2 * leaving;
    for (let at = 0; at < count; at++) {
      const person = movers[at];
      const left = at < leaving ? from : to;
      const entered = at < leaving ? to : from;
      const end = start[person + 1];
      for (let link = start[person]; link < end; link++) {
        const room = roomOf[other[link]];
        const sign = Number(room === entered) - Number(room === left);
        // An entry of sign 0 is overwritten by the next. Skipping it by a branch would often be mispredicted.
        journal[journalLength] = person;
        journal[journalLength + 1] = link;
        journal[journalLength + 2] = sign;
        journalLength += 3 * Math.abs(sign);
      }
      roomOf[person] = entered;
      this.steps += end - start[person];
      changesTallies ||= RoomTally.countsMoreThanABed(this.part, person);
    }
    this.journalLength = journalLength;
    this.changesTallies = changesTallies;

    let change = 0;
    for (let line = 0; line < Line.Count; line++) peopleChange[line] = 0;
    for (let at = 0; at < journalLength; at += 3) {
      change += journal[at + 2] * linkEnergy[journal[at + 1]];
      wishes.countLink(peopleChange, journal[at], journal[at + 1], journal[at + 2]);
    }
    if (changesTallies) {
      this.tally(move, 1);
      change += this.weighRoom(from) - roomEnergy[from];
      change += this.weighRoom(to) - roomEnergy[to];
    }
    return change + this.weigh(peopleChange);
  }

  undo(move: Move): void {
    const { from, to, movers, leaving, count } = move;
    const { journal, journalLength, keptWishes } = this;
    const { met } = this.wishes;
    const { other } = this.part.links;
    for (let at = 0; at < count; at++) this.roomOf[movers[at]] = at < leaving ? from : to;
    for (let at = 0; at < journalLength; at += 3) {
      met[journal[at]] = keptWishes[journal[at]];
      met[other[journal[at + 1]]] = keptWishes[other[journal[at + 1]]];
    }
    if (this.changesTallies) this.tally(move, -1);
  }

  keep(move: Move): void {
    const { from, to, movers, leaving, count } = move;
    const { cost, journal, members, peopleChange } = this;
    const { links } = this.part;
    for (let at = 0; at < this.journalLength; at += 3) {
      const person = journal[at];
      const link = journal[at + 1];
      const sign = journal[at + 2];
      addPairCost(cost, links, link, sign);
      this.keptWishes[person] = this.wishes.met[person];
      this.keptWishes[links.other[link]] = this.wishes.met[links.other[link]];
      this.clashes[person] += sign * this.isClash[link];
      this.clashes[links.other[link]] += sign * this.isClash[link];
    }
    for (let line = 0; line < Line.Count; line++) cost[line] += peopleChange[line];
    if (this.changesTallies) {
      this.addRoomTerms(move, -1);
      this.addRoomTerms(move, 1);
    }
    for (let at = 0; at < count; at++) {
      const left = members[at < leaving ? from : to];
      left[left.indexOf(movers[at])] = left[left.length - 1];
      left.pop();
      members[at < leaving ? to : from].push(movers[at]);
    }
  }

  /** Whether someone is without a wish, or with someone whom they clash with. */
  needsChange(person: number): boolean {
    return this.clashes[person] > 0 || (this.wishes.met[person] === 0 && this.part.hasWishes[person] === 1);
  }

  /** With -1, takes away the terms that a move's rooms had before it. With 1, adds those that they have after it. */
  private addRoomTerms(move: Move, sign: number): void {
    this.tally(move, sign);
    for (const room of [move.from, move.to]) {
      this.tallies[room].addCost(this.cost, sign);
      this.roomEnergy[room] = this.weighRoom(room);
    }
  }

  /** Counts the movers into their new rooms, or back into their old ones if `sign` is -1. */
  private tally({ from, to, movers, leaving, count }: Move, sign: number): void {
    const here = this.tallies[from];
    const there = this.tallies[to];
    for (let at = 0; at < count; at++) {
      const direction = at < leaving ? sign : -sign;
      here.count(movers[at], -direction);
      there.count(movers[at], direction);
    }
  }

  private weigh(cost: Cost): number {
    let energy = 0;
    for (let line = 0; line < Line.Count; line++) energy += this.weights[line] * cost[line];
    return energy;
  }

  private weighRoom(room: number): number {
    this.tallies[room].addCost(this.term, 1);
    return this.weighTerm();
  }

  /** The energy of `term`, which is then cleared. */
  private weighTerm(): number {
    const energy = this.weigh(this.term);
    for (let line = 0; line < Line.Count; line++) this.term[line] = 0;
    return energy;
  }
}
