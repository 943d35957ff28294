// Shared by the plain kernel and the one in assembly/, so this file is both TypeScript and AssemblyScript.
// The build inlines these into the hot loops, as long as this file imports nothing.

/** Odd multipliers of the 16-bit hashes. They are part of the table that a seed gives, and never change. */
export const STIR_FACTOR = 0x9e3b;
export const KEY_FACTOR = 0x6a6d;

/** No network has more words of seed than this, and a person has as many keys. */
export const MAX_KEYS = 50;

/** How many entries of a list each kernel computes at a time. More hide more latency, but a scan wastes more. */
export const PLAIN_LANES = 4;
export const SIMD_LANES = 32;
/** SIMD scales a hash by a signed 16-bit number, which the rows of a larger grid may not fit. */
export const MAX_SIMD_CELLS = 1 << 28;

// Where things are in the SIMD kernel's memory, in bytes. Each is an array of 32-bit integers.
export const SEED_AT = 0;
export const OWNER_KEYS_AT = 256;
export const CELLS_AT = 512;
export const RANKS_AT = 768;
/** From here on, the memory is the kernel's own. */
export const SCRATCH_AT = 1024;
