import { openHighs } from '../optimize/highs';
import type { ListsByName, NameOf, PersonOf, PreferenceInput } from '../preferences/types';
import { checkCallback, checkPositive } from '../support/arguments';
import { type Prover, prove } from './exact/prove';
import type { Assignment } from './problem/assignment';
import { type Cost, compareCosts, Line } from './problem/objective';
import type { RoomOptions, RoomsResult } from './problem/room-types';
import type { PartSearch } from './search/part-search';
import { RoomSearch } from './search/room-search';
import { EXTRA_RUN_STEPS_PER_PERSON, MAX_IDLE_RUNS } from './tuning';

const DEFAULT_SECONDS = 60;

/** Options of {@link optimizeRooms}. */
export interface OptimizeRoomsOptions<P> extends RoomOptions<P> {
  /**
   * Seconds from the call, after which the best so far is returned. The search of `assignRooms` is always finished
   * first, so the result is never worse than what `assignRooms` gives. Default: 60.
   */
  timeLimit?: number;
  /** Is given a first result early, and then each better one as soon as it is found. All of them keep the rules. */
  onProgress?: (best: RoomsResult<P>) => void;
}

/**
 * The rooms of `assignRooms`, improved and proved best by integer programming where that is within reach.
 * The work is done on the calling thread. A result that is `optimal` is the same on every machine.
 *
 * @example
 * ```ts
 * import { optimizeRooms } from 'stable-roommates/optimize';
 *
 * // Thirty people in a ring, who each wish for the next.
 * const wishes = Array.from({ length: 30 }, (_, person) => [(person + 1) % 30]);
 * const { withoutWish, score, optimal } = await optimizeRooms(wishes, { rooms: 3, timeLimit: 30 });
 * console.log(withoutWish.length, score, optimal);
 * // => 10 20 true
 * ```
 */
export function optimizeRooms<Key extends PropertyKey, Input>(
  preferences: Input & ListsByName<Key>,
  options: OptimizeRoomsOptions<NoInfer<NameOf<Key>>>,
): Promise<RoomsResult<NameOf<Key> & PersonOf<Input>>>;
/** The same, for a `Map`, index lists or a `scoreSource`. */
export function optimizeRooms<Input extends PreferenceInput>(
  preferences: Input,
  options: OptimizeRoomsOptions<PersonOf<Input>>,
): Promise<RoomsResult<PersonOf<Input>>>;
export async function optimizeRooms<P>(
  preferences: unknown,
  options: OptimizeRoomsOptions<P>,
): Promise<RoomsResult<P>> {
  const started = performance.now();
  const deadline = started + 1000 * checkPositive('timeLimit', options?.timeLimit ?? DEFAULT_SECONDS);
  const secondsLeft = () => (deadline - performance.now()) / 1000;
  checkCallback('onProgress', options?.onProgress);
  const search = new RoomSearch<P>(preferences, options);

  let reported: Cost | undefined;
  const report = () => {
    const { cost } = search;
    if (!options.onProgress || (reported && compareCosts(cost, reported) >= 0)) return;
    reported = cost;
    options.onProgress(search.result());
  };
  for (const _pause of search.run()) report();
  report();

  const unproved = search.parts.filter(({ isOptimal }) => !isOptimal);
  if (unproved.length > 0 && secondsLeft() > 0) {
    const prover = { highs: await openHighs(), secondsLeft, report };
    // The parts take turns, so that a hard one does not keep the time from the others.
    let tasks = unproved.map((part) => finish(part, prover));
    while (tasks.length > 0) tasks = tasks.filter((task) => secondsLeft() > 0 && !task.next().done);
  }
  return search.result();
}

/** Proves a part's best assignment, or else goes on annealing while that helps. Only the time limit reads the clock. */
function* finish(search: PartSearch, prover: Prover): Generator<void> {
  const before = search.best;
  search.hasTime = () => search.isOptimal || prover.secondsLeft() > 0;
  yield* prove(search, prover);
  for (let idleRuns = 0; idleRuns < MAX_IDLE_RUNS && !search.isOptimal && search.hasTime(); idleRuns++) {
    const { cost } = search.best as Assignment;
    search.improve(EXTRA_RUN_STEPS_PER_PERSON);
    if (compareCosts((search.best as Assignment).cost, cost, Line.Score) < 0) idleRuns = 0;
    prover.report();
    yield;
  }
  if (search.best !== before && search.hasTime()) search.improveTieBreaks();
  prover.report();
}
