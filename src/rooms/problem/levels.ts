// The cost of some rooms is a vector with these levels. Lower is better, and an earlier level decides before any
// later one. This file has no imports, so that the build inlines its constants into the hot loops.

/** Pairs who share against `keepApart`, and people too many or too few for their room. A result has none. */
export const BROKEN = 0;
/** Pairs who share again. */
export const REPEATS = 1;
/** How often those pairs have shared, in all. */
export const MEETINGS = 2;
/** The sum of the rounds, counted from 1, in which those pairs last shared. */
export const RECENCY = 3;
/** People who could have a wish, and have none. */
export const WITHOUT_WISH = 4;
/** Minus the score, in units of 1 / FIRST_WISH. It is the last level that `optimal` speaks of. */
export const SCORE = 5;
/** People who have a room to themselves. */
export const ALONE = 6;
/** How often the people of odd-sized rooms have been in one before, in all. */
export const TURNS = 7;
export const LEVELS = 8;

/** What a first wish is worth. Every rank up to 22 divides it, so scores are whole numbers and add up exactly. */
export const FIRST_WISH = 232_792_560;

/** No room: of someone who is not placed, or not in a room yet. */
export const NOWHERE = -1;

export type Cost = Float64Array;

/** Negative if `one` is better, zero if they are equal, as far as the level `last`. */
export function compareCosts(one: Cost, two: Cost, last = TURNS): number {
  for (let level = 0; level <= last; level++) if (one[level] !== two[level]) return one[level] - two[level];
  return 0;
}
