import { NOBODY } from '../../irving/scanner';
import { contradiction } from '../../irving/state';
import { checkMemory, type IndexArray, indexArray, indexBytes, memoryLimit } from '../../support/memory';
import type { ReadingScanner } from '../counting-scanner';
import { BlockFinder } from './block-finder';
import { Marks, type ScoredGroup } from './scored-group';

/**
 * A person's first block has this many people, which is usually all that they need. Each later one is GROWTH times as
 * long, up to MAX_BLOCK: where everyone wants the same people, each is displaced about n / 4 times.
 */
const FIRST_BLOCK = 128;
const GROWTH = 3;
const MAX_BLOCK = 768;
/** With mutual scores people are seldom displaced, so a shorter first block will do, and is found sooner. */
const FIRST_MUTUAL_BLOCK = 32;
/** `maxBytes` can make the blocks as short as this. */
const MIN_BLOCK = 16;
/** What a solve takes for each person beside the entries of their block, with the roster and the result. */
const BYTES_PER_PERSON = 640;

const bytesPerEntry = (size: number) => 2 * indexBytes(size);

export function checkScoreMemory(size: number, maxBytes: number | undefined): void {
  const bytes = size * (BYTES_PER_PERSON + MIN_BLOCK * bytesPerEntry(size));
  checkMemory(`A source of ${size} people`, bytes, maxBytes, 'use fewer people');
}

/**
 * Answers Irving's algorithm from scores, in memory proportional to the number of people. Of each list it keeps one
 * block: the next people who would accept its owner when the block was found. A refusal is final, so those who were
 * passed over never matter again, and a late block reaches far down the list.
 */
export class ScoreScanner implements ReadingScanner {
  readonly size = this.group.size;
  readonly scanned = new Int32Array(this.size);
  /** 1 for each person who gave someone in one of their blocks the same score as someone else. */
  readonly hasTie = new Uint8Array(this.size);
  /** The proposal that each person holds. */
  private readonly cuts = new Marks(this.group);
  /** Whom each person last found, and the score that they get from them. */
  private readonly found = new Marks(this.group);
  private readonly offer = new Float64Array(this.size);
  /** Each person's block, as a person, their rank, the next person, their rank, and so on. */
  private readonly blocks = new Array<IndexArray>(this.size).fill(indexArray(this.size, 0));
  /** How much of its block each scan has passed. */
  private readonly used = new Int32Array(this.size);
  private readonly maxBlock = this.maxBlockInMemory();
  /** The most people that each person's last block could have, or 0 before their first. */
  private readonly lastLimit = new Int32Array(this.size);
  /** Whether every proposal so far was between two people who give each other the same score. */
  private seemsMutual = true;
  /** Right for those who have come to the end of their list, who are the only ones to need it. */
  private readonly listLength = new Int32Array(this.size);
  private readonly finder = new BlockFinder(this.group);

  constructor(private readonly group: ScoredGroup) {}

  advance(person: number): number {
    const { blocks, used, scanned } = this;
    while (used[person] < blocks[person].length || this.refill(person)) {
      const target = blocks[person][used[person]++];
      const rank = blocks[person][used[person]++];
      // Scans only move on, whatever the function answers, and so the algorithm always ends.
      if (rank < scanned[person]) throw contradiction(person);
      scanned[person] = rank + 1;
      this.offer[person] = this.group.scores.get(target, person);
      if (this.wouldAccept(person, target)) {
        this.found.set(person, target);
        this.seemsMutual &&= this.found.score[person] === this.offer[person];
        return target;
      }
    }
    scanned[person] = this.listLength[person];
    return NOBODY;
  }

  wouldAccept(person: number, target: number): boolean {
    return this.cuts.includes(target, person, this.offer[person]);
  }

  accept(person: number, target: number): void {
    this.cuts.set(target, person, this.offer[person]);
  }

  hasRead(target: number, person: number): boolean {
    return this.scanned[target] > 0 && this.found.includes(target, person, this.offer[person]);
  }

  /** Replaces a block that is used up, and returns whether the new one has anyone in it. */
  private refill(person: number): boolean {
    const lastLimit = this.lastLimit[person];
    // A block that was not full had everyone who was left.
    if (this.blocks[person].length < 2 * lastLimit) return false;
    const firstLimit = this.seemsMutual ? FIRST_MUTUAL_BLOCK : FIRST_BLOCK;
    const limit = Math.min(this.maxBlock, lastLimit > 0 ? GROWTH * lastLimit : firstLimit);
    const after = this.blocks[person].at(-2) ?? NOBODY;
    const people = this.finder.find(person, after, limit, this.cuts, this.cuts);
    this.listLength[person] = this.finder.listLength;
    if (people.length === 0) return false;
    const { ranks, hasTie } = this.finder.ranksOf(people);

    const block = indexArray(this.size, 2 * people.length);
    for (let at = 0; at < people.length; at++) {
      block[2 * at] = people[at];
      block[2 * at + 1] = ranks[at];
    }
    this.blocks[person] = block;
    this.used[person] = 0;
    this.lastLimit[person] = limit;
    if (hasTie) this.hasTie[person] = 1;
    return true;
  }

  private maxBlockInMemory(): number {
    const spareBytes = memoryLimit(this.group.options.maxBytes) / this.size - BYTES_PER_PERSON;
    return Math.max(MIN_BLOCK, Math.min(MAX_BLOCK, Math.floor(spareBytes / bytesPerEntry(this.size))));
  }
}
