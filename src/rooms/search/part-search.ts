import { below } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { type Assignment, lowerBound } from '../problem/cost';
import {
  ALONE,
  BROKEN,
  type Cost,
  compareCosts,
  FIRST_WISH,
  LEVELS,
  MEETINGS,
  RECENCY,
  REPEATS,
  SCORE,
  TURNS,
  WITHOUT_WISH,
} from '../problem/levels';
import type { Part } from '../problem/part';
import { allotRooms } from '../rules/allot';
import { fillRooms } from '../rules/fill';
import { anneal } from './anneal';
import { coverFromPool } from './cover';
import { exhaust } from './exhaust';
import { recombine } from './recombine';
import type { RoomPool } from './room-pool';

/** The first temperature, in typical changes at the level that a run aims at, and the last one for the score. */
const HOT = 1.3;

const COLD = 0.25;
/** A run that fills a pool ends warmer: it then tries more rooms, and the cover does the fine work. */
const COLD_WITH_POOL = 0.36;
/** The last temperature at the other levels, which count in whole numbers and must get rid of the very last one. */
const FROZEN = 0.1;
/** Each level outweighs the next by a ratio from 1.5 to 4.5. */
const MIN_RATIO = 1.5;
const RATIO_SPREAD = 3;

const largest = (values: Int32Array) => values.reduce((most, value) => Math.max(most, value), 0);

/** The search of one part: its best assignment so far, and the ways to a better one. */
export class PartSearch {
  readonly part: Part;
  /** It may break rules, until one is found that does not. */
  best: Assignment | undefined;
  /** Whether every assignment has been accounted for. If `best` then breaks a rule, they all do. */
  isExhausted = false;
  /** A cost that is proved to be no higher than the best of all. */
  bound: Cost;
  /** Ends a run of annealing early. Only `optimizeRooms` has a clock. */
  hasTime = () => true;
  readonly random: RandomGenerator;
  /** For each level, the most that one link or person adds to it. It is 0 where the level never varies. */
  private readonly ranges = new Float64Array(LEVELS);

  private readonly meanWish: number;
  /** How much more rules and repeats outweigh wishes than the ratio says. It rises whenever a run fails to keep them. */
  private strictness: number;
  /** Collects the rooms that annealing passes through, while it is set. */
  pool: RoomPool | undefined;

  constructor(part: Part, random: RandomGenerator) {
    const { ranges } = this;
    this.part = part;
    this.random = random;
    this.bound = lowerBound(part);
    const wishes = part.links.wish.filter((worth) => worth > 0);
    this.meanWish = wishes.reduce((sum, worth) => sum + worth, 0) / wishes.length;
    // In a large part, or with large rooms, some clash is always tempting, and a lenient run is never rid of them all.
    this.strictness = part.size > 150 || part.usualSize > 8 ? 8 : 1;
    ranges[BROKEN] = 1;
    ranges[MEETINGS] = largest(part.links.meetings);
    ranges[REPEATS] = Math.min(1, ranges[MEETINGS]);
    ranges[RECENCY] = largest(part.links.lastMet);
    ranges[WITHOUT_WISH] = Number(part.hasWishes.includes(1));
    ranges[SCORE] = ranges[WITHOUT_WISH] * FIRST_WISH;
    ranges[ALONE] = Number(part.rooms.some(({ mayBeEmpty, least, beds }) => mayBeEmpty || beds > least + 1));
    ranges[TURNS] = largest(part.turns);
  }

  get keepsRules(): boolean {
    return this.best?.cost[BROKEN] === 0;
  }

  get isOptimal(): boolean {
    return this.best !== undefined && compareCosts(this.best.cost, this.bound, SCORE) <= 0;
  }

  offer(found: Assignment): void {
    this.best = this.best ? recombine(this.part, this.best, found) : found;
  }

  /** A random assignment, unless no way is found to share out the rooms. */
  start(): Assignment | undefined {
    const groupIn = allotRooms(this.part, this.random);
    if (groupIn === 'none') this.isExhausted = true;
    return typeof groupIn === 'string' ? undefined : fillRooms(this.part, groupIn, this.random);
  }

  exhaust(steps: number): void {
    const { best, isComplete } = exhaust(this.part, this.keepsRules ? this.best : undefined, steps);
    this.best = best ?? this.best;
    this.isExhausted = isComplete;
    if (best && isComplete) this.bound = best.cost;
  }

  /** Looks for better rooms among those of the pool, and lets go of it. */
  cover(steps: number): void {
    const { part, pool } = this;
    this.pool = undefined;
    if (!pool || this.isOptimal || this.best?.cost[REPEATS] !== 0) return;
    for (const aim of this.open([WITHOUT_WISH, SCORE]))
      this.best = coverFromPool(part, pool, this.best, aim, steps);
  }

  /** Those of these levels at which the best might be improved. */
  open(levels: number[]): number[] {
    return levels.filter((level) => this.ranges[level] > 0 && this.best?.cost[level] !== this.bound[level]);
  }

  /** One run of annealing, at the temperatures at which the level `aim` is decided. */
  anneal(aim: number, steps: number, start = this.best): void {
    if (!start) return;
    const { ranges, bound } = this;
    // Each level outweighs the next by a ratio that differs from run to run. A high one keeps to the order of the
    // levels, and a low one lets the run pass through worse rooms to better ones.
    const weights = new Float64Array(LEVELS);
    let outweighed = 1;
    for (let level = TURNS; level >= BROKEN; level--) {
      const isOfRepeats = level === MEETINGS || level === RECENCY;
      const isBeyondAim = level > aim && (aim === BROKEN || level > SCORE);
      if (ranges[level] === 0 || isBeyondAim || (isOfRepeats && this.best?.cost[REPEATS] === 0)) continue;
      weights[level] = level === SCORE ? outweighed / FIRST_WISH : outweighed;
      outweighed = weights[level] * ranges[level] * (MIN_RATIO + (below(this.random, 8) / 8) * RATIO_SPREAD);
      if (level === WITHOUT_WISH && aim >= SCORE) outweighed *= this.strictness;
    }
    const hot = HOT * weights[aim] * (aim === SCORE ? this.meanWish : ranges[aim]);
    const cold =
      weights[aim] * (aim === SCORE ? (this.pool ? COLD_WITH_POOL : COLD) * this.meanWish : FROZEN);
    const isEnough = (cost: Cost) => compareCosts(cost, bound, aim) <= 0;
    const { hasTime, pool } = this;
    const found = anneal(
      this.part,
      start,
      { weights, hot, cold, steps, isEnough, hasTime, pool },
      this.random,
    );
    const hasClashes = this.best && compareCosts(found.cost, this.best.cost, REPEATS) > 0;
    if (aim === SCORE && hasClashes) this.strictness = Math.min(64, 2 * this.strictness);
    this.offer(found);
  }
}
