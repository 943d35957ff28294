// The skip sampler gives each person 48 bytes, seen both as doubles and as 32-bit words.
// The build inlines these into the hot loops, as long as this file imports nothing.

export const DOUBLES = 6;
/** How far down their own scores the person has looked. It starts at 0 and only rises. */
export const SCAN = 0;
/** Their score for the proposal they hold. It starts at the horizon and only falls. */
export const CUT = 1;
/** The score that their target gives them. */
export const OFFER = 2;

export const WORDS = 12;
/** Whom their last advance found. */
export const TARGET = 6;
/** Whose proposal they hold. */
export const HOLDER = 7;
/** Who found them as a second choice and has not yet proposed. */
export const SUITOR = 8;
/** The head of their chain in the log. */
export const CHAIN = 9;
/** Two words: bit (y mod 64) is set once their pair with y is revealed. */
export const FILTER = 10;
export const FILTER_BITS = 64;
