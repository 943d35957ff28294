import { MAX_KEYS, PLAIN_LANES } from './constants';
import { type Network, nextKey, stir } from './network';

// A seed's table is frozen, so nothing that this file computes may change.

/**
 * The network's rounds in plain code. Each round is done for all lanes before the next, since one lane alone would
 * keep the processor waiting for its own multiplications. This is a closure and not a class because the engine
 * then takes the arrays and the small functions as constants, which measured about a tenth faster.
 */
export function plainKernel() {
  const cells = new Int32Array(PLAIN_LANES);
  const ranks = new Int32Array(PLAIN_LANES);
  const ownerKeys = new Int32Array(MAX_KEYS);
  // Where each lane is on the grid, and the last two keys of its person.
  const row = new Int32Array(PLAIN_LANES);
  const column = new Int32Array(PLAIN_LANES);
  const olderKey = new Int32Array(PLAIN_LANES);
  const newerKey = new Int32Array(PLAIN_LANES);
  let network: Network;

  function open(chosen: Network, owner: number): void {
    network = chosen;
    network.scheduleKeys(owner, ownerKeys);
  }

  function computeBlock(owner: number, from: number): void {
    for (let lane = 0; lane < PLAIN_LANES; lane++) {
      cells[lane] = from + lane;
      ranks[lane] = owner;
    }
    runBackwards(PLAIN_LANES);
    runForwards(PLAIN_LANES);
  }

  /** Takes the first `lanes` of `cells` once through the owner's network, from ranks to cells. */
  function runBackwards(lanes: number): void {
    const { rounds, rows, columnBits } = network;
    const columnMask = (1 << columnBits) - 1;
    const columnShift = 16 - columnBits;
    for (let lane = 0; lane < lanes; lane++) {
      row[lane] = cells[lane] >> columnBits;
      column[lane] = cells[lane] & columnMask;
    }
    for (let round = rounds - 2; round >= 0; round -= 2) {
      const first = ownerKeys[round + 1];
      const second = ownerKeys[round + 2];
      const third = ownerKeys[round + 3];
      for (let lane = 0; lane < lanes; lane++) {
        const oldRow = row[lane];
        const newColumn = (column[lane] - (hash(oldRow, second, third) >> columnShift)) & columnMask;
        column[lane] = newColumn;
        row[lane] = wrapped(oldRow - scaled(hash(newColumn, first, second), rows), rows);
      }
    }
    for (let lane = 0; lane < lanes; lane++) cells[lane] = (row[lane] << columnBits) | column[lane];
  }

  /** Takes as many of `ranks` from cells to ranks, each once through the network of the person in `cells`. */
  function runForwards(lanes: number): void {
    const { rounds, rows, columnBits, seed } = network;
    const columnMask = (1 << columnBits) - 1;
    const columnShift = 16 - columnBits;
    for (let lane = 0; lane < lanes; lane++) {
      const personColumn = cells[lane] & columnMask;
      const key = nextKey(cells[lane] >> columnBits, personColumn, seed[0]);
      olderKey[lane] = key;
      newerKey[lane] = nextKey(personColumn, key, seed[1]);
      row[lane] = ranks[lane] >> columnBits;
      column[lane] = ranks[lane] & columnMask;
    }
    for (let round = 0; round < rounds; round += 2) {
      const secondSeed = seed[round + 2];
      const thirdSeed = seed[round + 3];
      for (let lane = 0; lane < lanes; lane++) {
        const first = newerKey[lane];
        const second = nextKey(olderKey[lane], first, secondSeed);
        const third = nextKey(first, second, thirdSeed);
        olderKey[lane] = second;
        newerKey[lane] = third;
        const oldColumn = column[lane];
        const newRow = wrapped(row[lane] - rows + scaled(hash(oldColumn, first, second), rows), rows);
        row[lane] = newRow;
        column[lane] = (oldColumn + (hash(newRow, second, third) >> columnShift)) & columnMask;
      }
    }
    for (let lane = 0; lane < lanes; lane++) ranks[lane] = (row[lane] << columnBits) | column[lane];
  }

  /** 16 bits, of which the top ones are used. A random odd factor makes those of two values nearly independent. */
  function hash(value: number, key: number, factor: number): number {
    return Math.imul(stir(value, key), factor | 1) & 0xffff;
  }

  /** A hash brought to 0 to `rows`, rounded as SIMD does it. The two ends are the same move, and share its weight. */
  function scaled(hashed: number, rows: number): number {
    return (Math.imul(hashed >> 1, rows) + 0x4000) >> 15;
  }

  /** A number from -rows to rows - 1, modulo `rows`, without a branch. */
  function wrapped(row: number, rows: number): number {
    return ((row | 0) + (rows & (row >> 31))) | 0;
  }

  return { cells, ranks, open, computeBlock, runBackwards, runForwards };
}
