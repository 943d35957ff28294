// The build inlines these into the hot loops, as long as this file imports nothing.

/** A record is named by the index of its first word. Word 0 is never written, and ends every chain. */
export const NO_RECORD = 0;

/** A record's words: the same person's previous record, the two halves of the new score, and whom a scan revealed. */
export const PREVIOUS = 0;
export const RECORD_SCORE = 1;
export const PARTNER = 3;
/** A fall in `cut` needs no partner. */
export const CUT_WORDS = 3;
export const SCAN_WORDS = 4;
