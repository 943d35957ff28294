import { tieBreaker } from '../../random/tie-breaker';
import { invalidOption } from '../../support/arguments';
import type { Assignment } from '../problem/assignment';
import { type Cost, compareCosts, zeroCost } from '../problem/objective';
import { partiesOf, splitIntoParts } from '../problem/part';
import { type RoomInstance, readRoomInstance } from '../problem/room-instance';
import type { RoomOptions, RoomsResult } from '../problem/room-types';
import { refuseConflicts } from '../rules/conflicts';
import * as tuning from '../tuning';
import { keepRules } from './keep-rules';
import { PartSearch } from './part-search';
import { resultOf } from './result';
import { RoomPool } from './room-pool';
import { roundRobinRound } from './round-robin';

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
    this.parts = splitIntoParts(instance, parties).map((part) => new PartSearch(part, random));
    for (const search of this.parts) {
      // The round robin comes first, since among equals the search keeps the first.
      search.best = roundRobinRound(search.part, random);
      keepRules(instance, search, effort);
    }
  }

  /** The whole search. It pauses wherever the rooms may have improved, and soon for the first time. */
  *run(): Generator<void> {
    for (const search of this.parts)
      search.improve(tuning.FIRST_RUN_STEPS_PER_PERSON * Math.min(1, this.effort));
    yield;
    for (const search of this.parts) yield* this.searchPart(search);
  }

  private *searchPart(search: PartSearch): Generator<void> {
    const { size, parties } = search.part;
    const isAtBound = compareCosts((search.best as Assignment).cost, search.bound) <= 0;
    if (parties.length <= tuning.FEW_PARTIES && !isAtBound) search.branchAndBound(tuning.BRANCH_STEPS);

    const evenShare = tuning.TOTAL_STEPS / this.instance.lists.size;
    const stepsPerPerson =
      this.effort * Math.max(tuning.MIN_STEPS_PER_PERSON, Math.min(tuning.MAX_STEPS_PER_PERSON, evenShare));
    const isSmall = size <= tuning.SMALL_PART;
    const runs = isSmall ? Math.ceil(stepsPerPerson / tuning.SHORT_RUN_STEPS_PER_PERSON) : 1;
    if (isSmall) search.pool = new RoomPool(search.part);
    for (let run = 0; run < runs && !search.isOptimal; run++) {
      search.improve(stepsPerPerson / runs);
      if (this.parts.length <= tuning.MAX_PARTS_TO_REPORT) yield;
    }
    search.cover(this.effort * Math.min(tuning.MAX_COVER_STEPS, tuning.COVER_STEPS_PER_PERSON * size));
    search.improveTieBreaks();
  }

  /** The cost of the best rooms so far. */
  get cost(): Cost {
    return zeroCost().map((_, line) =>
      this.parts.reduce((sum, { best }) => sum + (best as Assignment).cost[line], 0),
    );
  }

  /** The best rooms so far. */
  result(): RoomsResult<P> {
    return resultOf(this.instance, this.parts);
  }
}
