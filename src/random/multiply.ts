/** The high 32 bits of the product of two unsigned 32-bit numbers. */
export function multiplyHigh(a: number, b: number): number {
  // Long multiplication on 16-bit halves. Each sum carries its high half into the next, and none overflows.
  const lowCross = Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16);
  const highCross = Math.imul(a & 0xffff, b >>> 16) + (lowCross & 0xffff);
  return (Math.imul(a >>> 16, b >>> 16) + (lowCross >>> 16) + (highCross >>> 16)) | 0;
}

/** The same, when `factor` is below 2^16. */
export function multiplyShort(word: number, factor: number): number {
  return (Math.imul(word >>> 16, factor) + (Math.imul(word & 0xffff, factor) >>> 16)) >>> 16;
}
