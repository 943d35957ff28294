import { tieBreaker } from '../../random/tie-breaker';
import { invalidOption } from '../../support/arguments';
import type { Assignment } from '../problem/cost';
import {
  ALONE,
  type Cost,
  compareCosts,
  LEVELS,
  MEETINGS,
  RECENCY,
  REPEATS,
  SCORE,
  TURNS,
} from '../problem/levels';
import { partiesOf, partsOf } from '../problem/part';
import { type RoomInstance, readRoomInstance } from '../problem/room-instance';
import type { RoomOptions, RoomsResult } from '../problem/room-types';
import { refuseConflicts } from '../rules/conflicts';
import { keepRules } from './keep-rules';
import { PartSearch } from './part-search';
import { resultOf } from './result';
import { RoomPool } from './room-pool';
import { roundRobinRound } from './round-robin';

/** The steps of annealing: this many in all, but within these limits for each person. */
const STEPS = 75_000_000;
const MAX_STEPS_PER_PERSON = 240_000;
const MIN_STEPS_PER_PERSON = 100_000;
/** The first run is short, so that there is soon something to show. */
const QUICK_STEPS_PER_PERSON = 2000;
/** A part of up to this size gets many runs, and a pool of their rooms. A larger one does better with one long run. */
const SMALL_PART = 150;
const RUN_STEPS_PER_PERSON = 30_000;
const COVER_STEPS_PER_PERSON = 240_000;
/** With this limit, a part of 75 people takes under a second in all. */
const MAX_COVER_STEPS = 12_000_000;
const TIE_RUNS = 4;
const TIE_STEPS_PER_PERSON = 10_000;
/** Exhaustive search is tried on parts of up to this many parties. */
const FEW_PARTIES = 20;

const EXHAUSTIVE_STEPS = 3_000_000;

/** The search for the rooms of one instance. Making it finds rooms that keep the rules, or throws. */
export class RoomSearch<P> {
  readonly parts: PartSearch[];
  private readonly instance: RoomInstance<P>;
  private readonly effort: number;

  constructor(preferences: unknown, options: RoomOptions<unknown>) {
    const instance = readRoomInstance<P>(preferences, options);
    const effort = options.effort ?? 1;
    if (!(Number.isFinite(effort) && effort > 0))
      throw invalidOption('effort', 'a finite number above 0', effort);
    const parties = partiesOf(instance);
    refuseConflicts(instance, parties);
    const random = tieBreaker(instance.seed);
    this.instance = instance;
    this.effort = effort;
    this.parts = partsOf(instance, parties).map((part) => new PartSearch(part, random));
    for (const search of this.parts) {
      // It comes first, since among equals the search keeps the first.
      search.best = roundRobinRound(search.part, random);
      keepRules(instance, search, effort);
    }
  }

  /** The whole search. It pauses wherever the rooms may have improved, and soon for the first time. */
  *run(): Generator<void> {
    for (const search of this.parts) improve(search, QUICK_STEPS_PER_PERSON * Math.min(1, this.effort));
    yield;
    const evenShare = STEPS / this.instance.lists.size;
    const stepsPerPerson =
      this.effort * Math.max(MIN_STEPS_PER_PERSON, Math.min(MAX_STEPS_PER_PERSON, evenShare));
    for (const search of this.parts) {
      const { size, parties } = search.part;
      if (parties.length <= FEW_PARTIES && compareCosts((search.best as Assignment).cost, search.bound) > 0)
        search.exhaust(EXHAUSTIVE_STEPS);
      const runs = size <= SMALL_PART ? Math.ceil(stepsPerPerson / RUN_STEPS_PER_PERSON) : 1;
      if (size <= SMALL_PART) search.pool = new RoomPool(search.part);
      for (let run = 0; run < runs && !search.isOptimal; run++) {
        improve(search, stepsPerPerson / runs);
        // A pause may cost a pass over everyone, which many parts cannot afford after every run.
        if (this.parts.length <= 4) yield;
      }
      search.cover(this.effort * Math.min(MAX_COVER_STEPS, COVER_STEPS_PER_PERSON * size));
      breakTies(search);
    }
  }

  /** The cost of the best rooms so far. */
  get cost(): Cost {
    return new Float64Array(LEVELS).map((_, level) =>
      this.parts.reduce((sum, { best }) => sum + (best as Assignment).cost[level], 0),
    );
  }

  /** The best rooms so far. */
  result(): RoomsResult<P> {
    return resultOf(this.instance, this.parts);
  }
}

/** Shares some steps among runs of annealing, one for each level that might be improved. */
export function improve(search: PartSearch, stepsPerPerson: number): void {
  const aims = search.open([REPEATS, MEETINGS, RECENCY, SCORE]);
  const steps = (stepsPerPerson * search.part.size) / aims.length;
  for (const aim of aims) {
    if (search.isOptimal || search.open([aim]).length === 0) continue;
    search.anneal(aim, steps, aim === aims[0] ? search.start() : undefined);
  }
}

/** Looks among equally good rooms for those with the fewest alone, and the fairest turns in odd-sized rooms. */
export function breakTies(search: PartSearch): void {
  for (let run = 0; run < TIE_RUNS && !search.isExhausted; run++) {
    for (const aim of search.open([ALONE, TURNS]))
      search.anneal(aim, TIE_STEPS_PER_PERSON * search.part.size);
  }
}
