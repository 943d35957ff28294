// The build inlines these into the hot loops, as long as this file imports nothing.

/** Values of `place` for those who are not on the path. */
export const OFF_PATH = -1;
export const IN_ODD_CYCLE = -2;
