import type { Chunk, ChunkResult } from './chunk';
import { solveChunk } from './solve-chunk';

/** What a thread of the pool runs. */
export default function runChunk(chunk: Chunk): ChunkResult {
  const began = performance.now();
  const counts = solveChunk(chunk);
  const microseconds = Math.round(1000 * (performance.now() - began));
  return { ...chunk, ...counts, seconds: microseconds / 1e6 };
}
