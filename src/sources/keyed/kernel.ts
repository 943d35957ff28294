import type { Network } from './network';

/**
 * Computes a block of neighbouring entries of one list, each in a lane of its own. A kernel knows the common case
 * only: one pass through the network each way, and cell y standing for person y. `KeyedTable` corrects the rest.
 */
export interface Kernel {
  /** For each lane of the last block: the cell at that rank of the list. */
  readonly cells: Int32Array;
  /** For each lane of the last block: where the person of that cell ranks the list's owner. */
  readonly ranks: Int32Array;
  /** Chooses the list. Nothing else is kept from one scan to the next, so any number of tables can share a kernel. */
  open(network: Network, owner: number): void;
  /** Fills `cells` and `ranks` from rank `from` on. The network's shape is in numbers, for WebAssembly. */
  computeBlock(owner: number, from: number, rounds: number, rows: number, columnBits: number): void;
}
