import type { StreamGenerator } from '../../random/streams';

/**
 * Uniform numbers on the open interval (0, 1), each from the top 26 bits of two outputs of a generator.
 *
 * It takes over the generator's state and steps xoroshiro128+ itself. Through `next()` the state goes to memory
 * and back at each step, and the engine does not always inline the call. A test compares it with pure-rand's outputs.
 */
export class UnitStream {
  /** Two 64-bit words, each with its high half first. */
  private readonly state = new Int32Array(4);

  continueFrom(random: StreamGenerator): void {
    this.state.set(random.getState());
  }

  fill(numbers: Float64Array, count: number): void {
    const { state } = this;
    let aHigh = state[0];
    let aLow = state[1];
    let bHigh = state[2];
    let bLow = state[3];
    let earlier = 0;
    // Each odd step overwrites what the even step before it wrote, which spares a branch.
    for (let step = 0; step < 2 * count; step++) {
      const bits = (aLow + bLow) >>> 6;
      numbers[step >> 1] = (earlier * 2 ** 26 + bits + 0.5) * 2 ** -52;
      earlier = bits;

      // With x = a ^ b: a = rotl(a, 24) ^ x ^ (x << 16), and b = rotl(x, 37).
      const xHigh = aHigh ^ bHigh;
      const xLow = aLow ^ bLow;
      const rotatedLow = (aLow << 24) | (aHigh >>> 8);
      aHigh = ((aHigh << 24) | (aLow >>> 8)) ^ xHigh ^ ((xHigh << 16) | (xLow >>> 16));
      aLow = rotatedLow ^ xLow ^ (xLow << 16);
      bHigh = (xLow << 5) | (xHigh >>> 27);
      bLow = (xHigh << 5) | (xLow >>> 27);
    }
    state[0] = aHigh;
    state[1] = aLow;
    state[2] = bHigh;
    state[3] = bLow;
  }
}
