import type { RandomGenerator } from './streams';

/** The finaliser of MurmurHash3: every bit of the input reaches every bit of the output. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/**
 * Random bits for breaking ties and for searches: a hashed counter. No probability is measured with these, so
 * 32 bits of state are enough.
 */
export function tieBreaker(seed: string): RandomGenerator {
  let counter = [...seed].reduce((hash, character) => mix(hash + character.charCodeAt(0)), 1);
  return {
    next() {
      counter = (counter + 0x9e3779b9) | 0;
      return mix(counter);
    },
  };
}
