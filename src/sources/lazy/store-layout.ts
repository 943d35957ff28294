// The build inlines these into the hot loops, as long as this file imports nothing.

/** A page of `PrefixStore`. */
export const PAGE_ENTRIES = 32;
/** An entry is who is listed, then the rank they give in return. */
export const PAGE_CELLS = 2 * PAGE_ENTRIES;

/** A slot of `ScatteredStore`, and its three cells. */
export const SLOT_CELLS = 3;
export const RANK = 0;
export const LISTED = 1;
export const BACK = 2;

/** How many (person, rank) candidates are drawn ahead, so that their cache misses overlap. */
export const BATCH = 32;
/** The highest stamp that a 16-bit mark can hold. */
export const LAST_STAMP = 0xffff;
