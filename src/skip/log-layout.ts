// The build inlines these into the hot loops, as long as this file imports nothing.

/** Record 0 is never written, and ends every chain. */
export const NO_RECORD = 0;
/** In place of a partner: the record is of a fall in `cut`, or of a scan that revealed no new pair. */
export const CUT_FELL = -2;
export const NOTHING_REVEALED = -1;

/** A record's size, and where two of its 32-bit words are. `IntervalLog` describes it. */
export const RECORD_BYTES = 16;
export const PREVIOUS = 2;
export const PARTNER = 3;
