import { checkMemory, indexBytes, SOLVER_BYTES_PER_PERSON } from '../../support/memory';

/** The memory of a dense table and of solving it. */
export function denseBytes(size: number): number {
  return 2 * indexBytes(size) * size * size + SOLVER_BYTES_PER_PERSON * size;
}

export function checkDenseMemory(size: number, maxBytes: number | undefined): void {
  const advice = 'use lazyRandomSource or solveRandomInstance (for real lists, pass them to solveRoommates)';
  checkMemory(`A dense table at n = ${size}`, denseBytes(size), maxBytes, advice);
}
