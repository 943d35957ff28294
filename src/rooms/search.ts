import { type RoomInstance, readRoomInstance } from '../preferences/room-instance';
import type { RoomOptions, RoomsResult } from '../preferences/room-types';
import { tieBreaker } from '../random/tie-breaker';
import { invalidOption } from '../support/arguments';
import { refuseConflicts } from './conflicts';
import type { Assignment } from './cost';
import { keepRules } from './keep-rules';
import { ALONE, type Cost, LEVELS, MEETINGS, RECENCY, REPEATS, SCORE, TURNS } from './levels';
import { partiesOf, partsOf } from './part';
import { PartSearch } from './part-search';
import { resultOf } from './result';

/** The steps of the whole search for each person, and of one run of annealing. */
const STEPS_PER_PERSON = 600_000;
const RUN_STEPS_PER_PERSON = 60_000;
const QUICK_STEPS_PER_PERSON = 3000;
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
    for (const search of this.parts) keepRules(instance, search, effort);
  }

  /** The whole search. It pauses wherever the rooms may have improved, and soon for the first time. */
  *run(): Generator<void> {
    for (const search of this.parts) improve(search, QUICK_STEPS_PER_PERSON * Math.min(1, this.effort));
    yield;
    for (const search of this.parts) {
      if (!search.isOptimal && search.part.parties.length <= FEW_PARTIES) search.exhaust(EXHAUSTIVE_STEPS);
    }
    const runs = Math.ceil((this.effort * STEPS_PER_PERSON) / RUN_STEPS_PER_PERSON);
    for (let run = 0; run < runs; run++) {
      for (const search of this.parts) improve(search, (this.effort * STEPS_PER_PERSON) / runs);
      yield;
    }
    for (const search of this.parts) breakTies(search);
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
  for (let run = 0; run < 4 && !search.isExhausted; run++) {
    for (const aim of search.open([ALONE, TURNS])) search.anneal(aim, 10_000 * search.part.size);
  }
}
