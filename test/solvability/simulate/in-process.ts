import solveChunk from '../../../dist/worker.js';
import { simulateOn } from '../../../src/solvability/simulate/simulate';

/** `simulate` on this thread, which spares a test the start of a pool. The samplers are faster in the build. */
export const simulateHere = (options, capacity = 2) =>
  simulateOn(options, async () => ({
    capacity,
    run: async (chunk) => solveChunk(chunk),
    close: async () => {},
  }));
