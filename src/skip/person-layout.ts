// The skip sampler gives each person 64 bytes, the size of a cache line, seen both as doubles and as 32-bit words.
// Only the first 48 are used: Linux starts a large array 16 bytes into a line, so the rest would cost a second miss.

export const DOUBLES = 8;
/** How far down their own scores the person has looked. It starts at 0 and only rises. */
export const SCAN = 0;
/** Their score for the proposal they hold. It starts at 1 and only falls. */
export const CUT = 1;
/** The score that their target gives them. */
export const OFFER = 2;

export const WORDS = 16;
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
