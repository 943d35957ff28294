import { type Cost, Line, zeroCost } from '../problem/objective';
import * as tuning from '../tuning';

// A run of annealing lowers one line, its target. The lines before it are constraints, and their weights are penalties
// that rise while the rooms are worse on them than the best so far. The lines after it have no weight, since even
// a small one draws the run towards rooms that are good on a later line and poor on the target.

/** The weights with which a run starts. `typicalChanges` has a size for each line, which is to weigh 1 on the target. */
export function firstWeights(
  target: Line,
  typicalChanges: Cost,
  goal: Cost,
  isPolish: boolean,
): Float64Array {
  const weights = zeroCost();
  for (let line = 0; line < target; line++) {
    const factor = line < Line.WithoutWish ? tuning.FACTOR_BEFORE_WISHES : 1;
    weights[line] = tuning.FIRST_PENALTY * factor * (isPolish ? tuning.FACTOR_IN_POLISH : 1);
  }
  if (target > Line.Score && typicalChanges[Line.Score] > 0)
    weights[Line.Score] /= typicalChanges[Line.Score];
  // Once rooms without a repeat are known, it makes no difference which repeats other rooms have.
  if (goal[Line.Repeats] === 0) weights.fill(0, Line.Meetings, Line.Recency + 1);
  // People must be drawn back to their previous rooms, or idle moves would use up those that are allowed.
  if (target < Line.Moved) weights[Line.Moved] = tuning.PULL_OF_PREVIOUS;
  weights[target] = 1 / typicalChanges[target];
  return weights;
}

/**
 * Raises the penalty of each line before the target on which `cost` is above the `goal`, and lowers the others.
 * The rise grows with the run's `progress`, from 0 to 1, so that a run roams at first and meets the goal in the end.
 */
export function adaptWeights(
  weights: Float64Array,
  target: Line,
  cost: Cost,
  goal: Cost,
  progress: number,
): void {
  const rise = 1 + tuning.PENALTY_RISE * progress * progress;
  for (let line = 0; line < target; line++)
    weights[line] *= cost[line] > goal[line] ? rise : tuning.PENALTY_FALL;
}
