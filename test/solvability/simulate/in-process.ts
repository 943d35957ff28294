import { simulateOn } from '../../../src/solvability/simulate/simulate';
import runChunk from '../../../src/solvability/simulate/worker';

/** `simulate` on this thread, which spares a test the start of a pool. */
export const simulateHere = (options, capacity = 2) =>
  simulateOn(options, async () => ({
    capacity,
    run: async (chunk) => runChunk(chunk),
    close: async () => {},
  }));
