import { type Assignment, addLinkCost, addSizeCost, membersOf, misfit, turnsOf } from '../problem/cost';
import { ALONE, BROKEN, type Cost, LEVELS, TURNS, WITHOUT_WISH } from '../problem/levels';
import type { Part } from '../problem/part';

/** People who change places between two rooms: the first `going` movers leave `from`, the rest up to `count` leave `to`. */
export interface Move {
  readonly from: number;
  readonly to: number;
  readonly movers: Int32Array;
  readonly going: number;
  readonly count: number;
}

/**
 * An assignment that is being changed. Its energy is the sum of its cost's levels, each times a weight.
 * Each `attempt` is followed by either `keep` or `undo`, and takes time in proportion to the movers' links.
 */
export class Layout {
  readonly roomOf: Int32Array;
  /** The people of each room. An attempt leaves these, and the cost, as they were. */
  readonly members: number[][];
  readonly cost: Cost;
  /** For each person, how many of their wishes are met. */
  private readonly wishesMet: Int32Array;
  /** For each person, how many of their roommates they should not be with, by a rule or as a repeat. */
  private readonly clashes: Int32Array;
  /** The links that have been read, as a measure of time that is the same on every machine. */
  steps = 0;
  private readonly part: Part;
  private readonly weights: Float64Array;
  /** For each link, the energy of its two people's sharing. */
  private readonly energyOf: Float64Array;
  /** For each room, the sum of its people's turns. */
  private readonly turnsIn: Int32Array;
  /** What the attempt has changed, in threes: a person, one of their links, and 1 if its two now share or else -1. */
  private readonly journal: Int32Array;
  private journalLength = 0;
  /** How many more people are without a wish after the attempt, and how many turns it takes from `from` to `to`. */
  private moreWithoutWish = 0;
  private turnsMoved = 0;

  constructor(part: Part, { roomOf, cost }: Assignment, weights: Float64Array) {
    const { links } = part;
    this.part = part;
    this.weights = weights;
    this.roomOf = roomOf.slice();
    this.cost = cost.slice();
    this.members = membersOf(part, roomOf);
    this.turnsIn = Int32Array.from(this.members, (people) => turnsOf(part, people));
    this.journal = new Int32Array(3 * links.other.length);
    this.wishesMet = new Int32Array(part.size);
    this.clashes = new Int32Array(part.size);
    this.energyOf = new Float64Array(links.other.length);
    const linkCost = new Float64Array(LEVELS);
    for (let person = 0; person < part.size; person++) {
      for (let link = links.start[person]; link < links.start[person + 1]; link++) {
        if (roomOf[links.other[link]] === roomOf[person]) {
          if (links.wish[link] > 0) this.wishesMet[person]++;
          if (links.apart[link] + links.meetings[link] > 0) this.clashes[person]++;
        }
        addLinkCost(linkCost.fill(0), links, link, 1);
        for (let level = 0; level < LEVELS; level++) this.energyOf[link] += weights[level] * linkCost[level];
      }
    }
  }

  /** Makes a move for now, and returns the change in energy. */
  attempt({ from, to, movers, going, count }: Move): number {
    const { roomOf, energyOf } = this;
    const { start, other } = this.part.links;
    this.journalLength = 0;
    this.moreWithoutWish = 0;
    let change = 0;
    let turnsMoved = 0;
    for (let at = 0; at < count; at++) {
      const person = movers[at];
      const left = at < going ? from : to;
      const entered = at < going ? to : from;
      const end = start[person + 1];
      for (let link = start[person]; link < end; link++) {
        const room = roomOf[other[link]];
        if (room !== left && room !== entered) continue;
        const sign = room === entered ? 1 : -1;
        change += sign * energyOf[link];
        this.countWishes(person, link, sign);
        this.journal[this.journalLength++] = person;
        this.journal[this.journalLength++] = link;
        this.journal[this.journalLength++] = sign;
      }
      roomOf[person] = entered;
      turnsMoved += at < going ? this.part.turns[person] : -this.part.turns[person];
      this.steps += end - start[person];
    }
    this.turnsMoved = turnsMoved;
    const gain = 2 * going - count;
    if (gain !== 0 || turnsMoved !== 0) {
      change += this.sizeEnergy(from, -gain, -turnsMoved) - this.sizeEnergy(from, 0, 0);
      change += this.sizeEnergy(to, gain, turnsMoved) - this.sizeEnergy(to, 0, 0);
    }
    return change + this.weights[WITHOUT_WISH] * this.moreWithoutWish;
  }

  undo({ from, to, movers, going, count }: Move): void {
    const { journal } = this;
    for (let at = 0; at < count; at++) this.roomOf[movers[at]] = at < going ? from : to;
    for (let at = 0; at < this.journalLength; at += 3)
      this.countWishes(journal[at], journal[at + 1], -journal[at + 2]);
  }

  keep({ from, to, movers, going, count }: Move): void {
    const { part, cost, journal, members } = this;
    for (let at = 0; at < this.journalLength; at += 3) {
      const link = journal[at + 1];
      const sign = journal[at + 2];
      addLinkCost(cost, part.links, link, sign);
      if (part.links.apart[link] + part.links.meetings[link] === 0) continue;
      this.clashes[journal[at]] += sign;
      this.clashes[part.links.other[link]] += sign;
    }
    cost[WITHOUT_WISH] += this.moreWithoutWish;
    this.resize(from, count - 2 * going, -this.turnsMoved);
    this.resize(to, 2 * going - count, this.turnsMoved);
    for (let at = 0; at < count; at++) {
      const left = members[at < going ? from : to];
      left[left.indexOf(movers[at])] = left[left.length - 1];
      left.pop();
      members[at < going ? to : from].push(movers[at]);
    }
  }

  /** Whether someone is without a wish, or with someone whom they should not be with. */
  needsChange(person: number): boolean {
    return this.clashes[person] > 0 || (this.wishesMet[person] === 0 && this.part.hasWishes[person] === 1);
  }

  private countWishes(person: number, link: number, sign: number): void {
    const { wishesMet } = this;
    const { wish, wished, other } = this.part.links;
    // Someone's count passes between 0 and 1 just when its old and new values add up to 1.
    if (wish[link] > 0) {
      if (2 * wishesMet[person] + sign === 1) this.moreWithoutWish -= sign;
      wishesMet[person] += sign;
    }
    if (wished[link] > 0) {
      if (2 * wishesMet[other[link]] + sign === 1) this.moreWithoutWish -= sign;
      wishesMet[other[link]] += sign;
    }
  }

  /** The energy of `addSizeCost`, for a room that gains these people and turns. */
  private sizeEnergy(room: number, people: number, turns: number): number {
    const { weights, part } = this;
    const size = this.members[room].length + people;
    const ofTurns = size === part.usualSize ? 0 : weights[TURNS] * (this.turnsIn[room] + turns);
    return weights[BROKEN] * misfit(part.rooms[room], size) + (size === 1 ? weights[ALONE] : 0) + ofTurns;
  }

  private resize(room: number, people: number, turns: number): void {
    const size = this.members[room].length;
    addSizeCost(this.cost, this.part, room, size, this.turnsIn[room], -1);
    this.turnsIn[room] += turns;
    addSizeCost(this.cost, this.part, room, size + people, this.turnsIn[room], 1);
  }
}
