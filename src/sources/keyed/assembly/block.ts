// AssemblyScript, which ../build-kernel.ts compiles to WebAssembly. It computes what ../plain-kernel.ts does, bit for
// bit, with eight 16-bit lanes to a vector. Each round is done for every vector of the block before the next round.
import {
  CELLS_AT,
  KEY_FACTOR,
  OWNER_KEYS_AT,
  RANKS_AT,
  SCRATCH_AT,
  SEED_AT,
  SIMD_LANES,
  STIR_FACTOR,
} from '../constants';

const VECTOR_BYTES = 16;
const BLOCK_BYTES = 2 * SIMD_LANES;

// Four arrays with 16 bits for each lane: where it is on the grid, and the last two keys of its person.
const ROW_AT = SCRATCH_AT;
const COLUMN_AT = ROW_AT + BLOCK_BYTES;
const OLDER_KEY_AT = COLUMN_AT + BLOCK_BYTES;
const NEWER_KEY_AT = OLDER_KEY_AT + BLOCK_BYTES;

/** Fills the arrays of cells and ranks for `owner`'s list, from rank `from` on. */
export function computeBlock(owner: i32, from: i32, rounds: i32, rowCount: i32, columnBits: i32): void {
  const rows = splat(rowCount);
  const columnMask = splat((1 << columnBits) - 1);
  const columnShift = 16 - columnBits;

  // Lay the ranks out on the grid.
  for (let at = 0; at < BLOCK_BYTES; at += VECTOR_BYTES) {
    const rank = from + (at >> 1);
    const column = i16x8.add(v128.and(splat(rank), columnMask), i16x8(0, 1, 2, 3, 4, 5, 6, 7));
    v128.store(at, i16x8.add(splat(rank >> columnBits), i16x8.shr_u(column, columnBits)), ROW_AT);
    v128.store(at, v128.and(column, columnMask), COLUMN_AT);
  }

  // Backwards through the owner's network, from ranks to cells.
  for (let round = rounds - 2; round >= 0; round -= 2) {
    const first = wordOf(OWNER_KEYS_AT, round + 1);
    const second = wordOf(OWNER_KEYS_AT, round + 2);
    const third = wordOf(OWNER_KEYS_AT, round + 3);
    for (let at = 0; at < BLOCK_BYTES; at += VECTOR_BYTES) {
      const row = v128.load(at, ROW_AT);
      const columnMove = i16x8.shr_u(hash(row, second, third), columnShift);
      const column = v128.and(i16x8.sub(v128.load(at, COLUMN_AT), columnMove), columnMask);
      const rowMove = scaled(hash(column, first, second), rows);
      v128.store(at, column, COLUMN_AT);
      v128.store(at, wrapped(i16x8.sub(row, rowMove), rows), ROW_AT);
    }
  }

  // Each cell is a person: start their key schedule, and put the owner's cell on the grid.
  for (let at = 0; at < BLOCK_BYTES; at += VECTOR_BYTES) {
    const row = v128.load(at, ROW_AT);
    const column = v128.load(at, COLUMN_AT);
    storeJoined(CELLS_AT + 2 * at, row, column, columnBits);
    const key = nextKey(row, column, wordOf(SEED_AT, 0));
    v128.store(at, key, OLDER_KEY_AT);
    v128.store(at, nextKey(column, key, wordOf(SEED_AT, 1)), NEWER_KEY_AT);
    v128.store(at, splat(owner >> columnBits), ROW_AT);
    v128.store(at, v128.and(splat(owner), columnMask), COLUMN_AT);
  }

  // Forwards through each person's network, from the owner's cell to its rank.
  for (let round = 0; round < rounds; round += 2) {
    const secondSeed = wordOf(SEED_AT, round + 2);
    const thirdSeed = wordOf(SEED_AT, round + 3);
    for (let at = 0; at < BLOCK_BYTES; at += VECTOR_BYTES) {
      const first = v128.load(at, NEWER_KEY_AT);
      const second = nextKey(v128.load(at, OLDER_KEY_AT), first, secondSeed);
      const third = nextKey(first, second, thirdSeed);
      v128.store(at, second, OLDER_KEY_AT);
      v128.store(at, third, NEWER_KEY_AT);
      const column = v128.load(at, COLUMN_AT);
      const rowMove = scaled(hash(column, first, second), rows);
      const row = wrapped(i16x8.add(i16x8.sub(v128.load(at, ROW_AT), rows), rowMove), rows);
      const columnMove = i16x8.shr_u(hash(row, second, third), columnShift);
      v128.store(at, row, ROW_AT);
      v128.store(at, v128.and(i16x8.add(column, columnMove), columnMask), COLUMN_AT);
    }
  }

  for (let at = 0; at < BLOCK_BYTES; at += VECTOR_BYTES) {
    storeJoined(RANKS_AT + 2 * at, v128.load(at, ROW_AT), v128.load(at, COLUMN_AT), columnBits);
  }
}

/** The low 16 bits of a number, in every lane. */
function splat(value: i32): v128 {
  return i16x8.splat(value as i16);
}

/** The same, for an element of an array of 32-bit integers. */
function wordOf(array: i32, index: i32): v128 {
  return v128.load16_splat(array + 4 * index);
}

/** Stores eight places of the grid as 32-bit integers. */
function storeJoined(at: i32, row: v128, column: v128, columnBits: i32): void {
  const lowRows = i32x4.shl(i32x4.extend_low_i16x8_u(row), columnBits);
  const highRows = i32x4.shl(i32x4.extend_high_i16x8_u(row), columnBits);
  v128.store(at, v128.or(lowRows, i32x4.extend_low_i16x8_u(column)));
  v128.store(at + VECTOR_BYTES, v128.or(highRows, i32x4.extend_high_i16x8_u(column)));
}

// The rest are the functions of the same names in ../network.ts and ../plain-kernel.ts.

function stir(value: v128, key: v128): v128 {
  const product = i16x8.mul(v128.xor(value, key), splat(STIR_FACTOR));
  return v128.xor(product, i16x8.shr_u(product, 8));
}

function nextKey(older: v128, newer: v128, seed: v128): v128 {
  return i16x8.add(older, i16x8.mul(stir(newer, seed), splat(KEY_FACTOR)));
}

function hash(value: v128, key: v128, factor: v128): v128 {
  return i16x8.mul(stir(value, key), v128.or(factor, splat(1)));
}

function scaled(hashed: v128, rows: v128): v128 {
  return i16x8.q15mulr_sat_s(i16x8.shr_u(hashed, 1), rows);
}

/** Taken as unsigned, a negative row is larger than the same plus `rows`, and any other is smaller. */
function wrapped(row: v128, rows: v128): v128 {
  return i16x8.min_u(row, i16x8.add(row, rows));
}
