import { CELLS_AT, MAX_KEYS, OWNER_KEYS_AT, RANKS_AT, SEED_AT, SIMD_LANES } from './constants';
import type { Kernel } from './network';

/** assembly/block.ts as WebAssembly, in base64. The build puts it here: see build-kernel.ts. */
declare const KEYED_KERNEL: string;

/**
 * The network's rounds in WebAssembly SIMD, or nothing where that is missing or forbidden. Its memory is one page,
 * whatever n is, and it is below the 4 kB that every browser will compile synchronously on its main thread.
 */
export function simdKernel(): Kernel | undefined {
  let exports: WebAssembly.Exports;
  try {
    const bytes = Uint8Array.from(atob(KEYED_KERNEL), (character) => character.charCodeAt(0));
    exports = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch {
    return undefined;
  }
  const { buffer } = exports.memory as WebAssembly.Memory;
  const seed = new Int32Array(buffer, SEED_AT, MAX_KEYS);
  const ownerKeys = new Int32Array(buffer, OWNER_KEYS_AT, MAX_KEYS);
  return {
    cells: new Int32Array(buffer, CELLS_AT, SIMD_LANES),
    ranks: new Int32Array(buffer, RANKS_AT, SIMD_LANES),
    open(network, owner) {
      for (let step = 0; step < network.seed.length; step++) seed[step] = network.seed[step];
      network.scheduleKeys(owner, ownerKeys);
    },
    computeBlock: exports.computeBlock as Kernel['computeBlock'],
  };
}
