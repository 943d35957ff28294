import { below } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { sumOf } from '../../support/arrays';
import type { Assignment } from '../problem/assignment';
import { FIRST_WISH } from '../problem/links';
import {
  type Cost,
  compareCosts,
  Line,
  lowerBound,
  mainLines,
  rangesOf,
  tieBreakLines,
} from '../problem/objective';
import type { Part } from '../problem/part';
import { allotRooms } from '../rules/allot';
import { fillRooms } from '../rules/fill';
import * as tuning from '../tuning';
import { anneal } from './anneal';
import { branchAndBound } from './branch-and-bound';
import { coverFromPool } from './cover';
import { recombine } from './recombine';
import type { RoomPool } from './room-pool';

/** The search of one part: its best assignment so far, and the ways to a better one. */
export class PartSearch {
  /** It may break rules, until one is found that does not. */
  best: Assignment | undefined;
  /** Whether every assignment has been accounted for. If `best` then breaks a rule, they all do. */
  isExhausted = false;
  /** A cost that is proved to be no higher than the best of all. */
  bound = lowerBound(this.part);
  /** Ends a run of annealing early. Only `optimizeRooms` has a clock. */
  hasTime = () => true;
  /** Collects the rooms that annealing passes through, while it is set. */
  pool: RoomPool | undefined;
  private readonly ranges = rangesOf(this.part);
  private readonly meanWish: number;
  /** The further factor by which rules and repeats outweigh wishes. */
  private strictness: number;

  constructor(
    readonly part: Part,
    readonly random: RandomGenerator,
  ) {
    const worths = part.links.wish.filter((worth) => worth > 0);
    this.meanWish = sumOf(worths) / worths.length;
    const isLarge = part.size > tuning.SMALL_PART || part.usualSize > tuning.SMALL_ROOM;
    this.strictness = isLarge ? tuning.STRICTNESS_WHEN_LARGE : 1;
  }

  get keepsRules(): boolean {
    return this.best?.cost[Line.BrokenRules] === 0;
  }

  get isOptimal(): boolean {
    return this.best !== undefined && compareCosts(this.best.cost, this.bound, Line.Score) <= 0;
  }

  /** Whether the best assignment might be improved on a line. */
  mayImprove(line: Line): boolean {
    return this.ranges[line] > 0 && this.best?.cost[line] !== this.bound[line];
  }

  /** Keeps whatever is better in an assignment that has been found. */
  offer(found: Assignment): void {
    this.best = this.best ? recombine(this.part, this.best, found) : found;
  }

  /** A random assignment, unless no way is found to share out the rooms among the groups. */
  randomStart(): Assignment | undefined {
    const groupIn = allotRooms(this.part, this.random);
    if (groupIn === 'none') this.isExhausted = true;
    return typeof groupIn === 'string' ? undefined : fillRooms(this.part, groupIn, this.random);
  }

  /** Shares some steps among runs of annealing, one for each main line. The first starts from random rooms. */
  improve(stepsPerPerson: number): void {
    // People without a wish need no run of their own, since the run for the score settles them as it cools.
    const targets = mainLines().filter((line) => line !== Line.WithoutWish && this.mayImprove(line));
    const steps = (stepsPerPerson * this.part.size) / targets.length;
    for (const target of targets) {
      if (this.isOptimal || !this.mayImprove(target)) continue;
      this.anneal(target, steps, target === targets[0] ? this.randomStart() : this.best);
    }
  }

  /** Looks among the rooms that are equally good on the main lines for those that are best on the rest. */
  improveTieBreaks(): void {
    for (let run = 0; run < tuning.TIE_BREAK_RUNS && !this.isExhausted; run++) {
      for (const target of tieBreakLines().filter((line) => this.mayImprove(line)))
        this.anneal(target, tuning.TIE_BREAK_STEPS_PER_PERSON * this.part.size);
    }
  }

  branchAndBound(steps: number): void {
    const { best, isComplete } = branchAndBound(this.part, this.keepsRules ? this.best : undefined, steps);
    this.best = best ?? this.best;
    this.isExhausted = isComplete;
    if (best && isComplete) this.bound = best.cost;
  }

  /** Looks for better rooms among those of the pool, and lets go of it. */
  cover(steps: number): void {
    const { part, pool } = this;
    this.pool = undefined;
    if (!pool || this.isOptimal || this.best?.cost[Line.Repeats] !== 0) return;
    for (const target of [Line.WithoutWish, Line.Score].filter((line) => this.mayImprove(line)))
      this.best = coverFromPool(part, pool, this.best, target, steps);
  }

  /** One run of annealing, at the temperatures at which the `target` line is decided. */
  anneal(target: Line, steps: number, start = this.best): void {
    if (!start) return;
    const { bound, hasTime, pool } = this;
    const weights = this.drawWeights(target);
    const isScore = target === Line.Score;
    const typicalChange = isScore ? this.meanWish : this.ranges[target];
    const coldForScore = (pool ? tuning.COLD_WITH_POOL : tuning.COLD) * this.meanWish;
    const hot = tuning.HOT * weights[target] * typicalChange;
    const cold = weights[target] * (isScore ? coldForScore : tuning.FROZEN);
    const isEnough = (cost: Cost) => compareCosts(cost, bound, target) <= 0;
    const found = anneal(
      this.part,
      start,
      { weights, hot, cold, steps, isEnough, hasTime, pool },
      this.random,
    );

    const hasMoreClashes = this.best && compareCosts(found.cost, this.best.cost, Line.Repeats) > 0;
    if (isScore && hasMoreClashes) this.strictness = Math.min(tuning.MAX_STRICTNESS, 2 * this.strictness);
    this.offer(found);
  }

  /** Weights under which one unit of each line outweighs the whole range of the next. They differ from run to run. */
  private drawWeights(target: Line): Float64Array {
    const weights = new Float64Array(Line.Count);
    let nextWeight = 1;
    for (let line = Line.Count - 1; line >= 0; line--) {
      if (!this.matters(line, target)) continue;
      // A unit of the score is a first wish.
      weights[line] = line === Line.Score ? nextWeight / FIRST_WISH : nextWeight;
      const fraction = below(this.random, tuning.RATIO_CHOICES) / tuning.RATIO_CHOICES;
      const ratio = tuning.MIN_RATIO + fraction * tuning.RATIO_SPREAD;
      nextWeight = weights[line] * this.ranges[line] * ratio;
      // The strictness widens the gap between the wishes and all the lines above them: the repeats and the rules.
      if (line === Line.WithoutWish && target >= Line.Score) nextWeight *= this.strictness;
    }
    return weights;
  }

  /** Whether a line has any weight in a run for the `target` line. */
  private matters(line: Line, target: Line): boolean {
    if (this.ranges[line] === 0) return false;
    // Once rooms without a repeat are known, it makes no difference which repeats other rooms have.
    const gradesRepeats = line === Line.Meetings || line === Line.Recency;
    if (gradesRepeats && this.best?.cost[Line.Repeats] === 0) return false;
    // A run for a main line also weighs the main lines after it. Any other run ignores what comes after its target.
    return line <= target || (target !== Line.BrokenRules && line <= Line.Score);
  }
}
