import type { Highs } from '../../optimize/highs';
import type { Assignment } from '../problem/cost';
import { compareCosts, LEVELS, REPEATS, SCORE } from '../problem/levels';
import type { PartSearch } from '../search/part-search';
import { followFlow, repack } from './pack';
import { SetProgram } from './set-program';
import { makeSets, peopleOf, setsIn } from './sets';
import { type Chosen, cheapestSets, relax, solveAmong } from './solve-sets';

/** The first integer program has this many sets for each person, and each later one so many times more. */
const FIRST_SETS_PER_PERSON = 10;
const GROWTH = 4;
/** HiGHS keeps neither to its time limit nor to its memory on an integer program with more sets than this. */
const MAX_SELECTED = 50_000;
const MAX_CUTS = 30;

/** What a proof needs of its caller. */
export interface Prover {
  readonly highs: Highs;
  secondsLeft(): number;
  /** Is called whenever the search may have a better assignment. */
  report(): void;
}

type Outcome = 'proved' | 'unpackable' | 'unfinished';

/**
 * Improves the best assignment of a part, and raises its bound to meet it if a proof is within reach.
 * It pauses between runs of HiGHS, so that several parts can take turns.
 */
export function* prove(search: PartSearch, prover: Prover): Generator<void> {
  const best = () => search.best as Assignment;
  // Clusters are far fewer than whole rooms, but cannot show that repeats are unavoidable.
  const kinds = best().cost[REPEATS] === 0 ? (['clusters', 'rooms'] as const) : (['rooms'] as const);
  for (const kind of kinds) {
    const sets = makeSets(search.part, kind, best().cost, () => prover.secondsLeft() > 0);
    if (!sets) return;
    const program = new SetProgram(search.part, sets);
    let outcome: Outcome = 'proved';
    for (let level = REPEATS; level <= SCORE && outcome === 'proved'; level++) {
      outcome = yield* proveLevel(search, program, level, prover);
      if (level < SCORE) program.limit(level, best().cost[level]);
    }
    if (outcome === 'proved') search.bound = best().cost;
    if (outcome !== 'unpackable') return;
  }
}

/** Minimises one level of the cost, while those before it keep their best values. */
function* proveLevel(
  search: PartSearch,
  program: SetProgram,
  level: number,
  prover: Prover,
): Generator<void, Outcome> {
  const { highs, secondsLeft } = prover;
  const { part, sets } = program;
  const best = () => search.best as Assignment;
  const known = () => setsIn(part, sets, best().roomOf);
  const toBeat = () => program.toBeat(level, best().cost[level]);
  if (level < SCORE && best().cost[level] === 0) return 'proved';

  /** Turns a solution into rooms. Says whether it beat the best on paper only, and if so whether that is certain. */
  const realise = (chosen: Chosen): 'settled' | 'never-packs' | 'may-pack' => {
    const promised = new Float64Array(LEVELS);
    for (let at = REPEATS; at <= SCORE; at++)
      for (const set of chosen.sets) promised[at] += sets.costs[at][set];
    if (compareCosts(promised, best().cost, SCORE) >= 0) return 'settled';
    const clusters = chosen.sets.map((set) => peopleOf(sets, set));
    const { packed, isBest } = repack(
      search,
      clusters,
      followFlow(program, chosen.sets, chosen.values),
      promised,
    );
    search.offer(packed);
    prover.report();
    if (compareCosts(promised, best().cost, level) >= 0) return 'settled';
    return isBest ? 'never-packs' : 'may-pack';
  };

  const relaxed = relax(highs, program, level, known(), secondsLeft);
  if (!relaxed) return 'unfinished';
  let cuts = 0;
  let areCutsSound = true;
  let most = FIRST_SETS_PER_PERSON * part.size;
  while (relaxed.bound <= toBeat()) {
    yield;
    // A better solution can only have sets whose reduced cost fits in the gap. The cheapest are tried first.
    const { cheapest, inAll } = cheapestSets(relaxed.reduced, toBeat() - relaxed.bound, most);
    if (secondsLeft() <= 0 || cheapest.length > MAX_SELECTED) return 'unfinished';
    const chosen = solveAmong(
      highs,
      program,
      level,
      { known: known(), more: cheapest, seconds: secondsLeft() },
      realise,
    );
    if (!chosen) return 'unfinished';
    const verdict = realise(chosen);
    if (verdict !== 'settled') {
      if (++cuts > MAX_CUTS) return 'unpackable';
      areCutsSound &&= verdict === 'never-packs';
      program.cut(chosen.sets);
    } else if (cheapest.length === inAll) break;
    else most *= GROWTH;
  }
  // A cut of sets that might have packed leads to better rooms, but spoils the proof.
  return areCutsSound ? 'proved' : 'unpackable';
}
