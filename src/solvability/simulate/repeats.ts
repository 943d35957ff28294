import { RoommatesError, type Warning } from '../../support/error';
import { groupBy } from '../../support/group-by';
import { type ChunkResult, seriesKey } from './chunk';

const endOf = ({ start, samples }: ChunkResult) => start + samples;
const rangeOf = (chunk: ChunkResult) => `Samples ${chunk.start} to ${endOf(chunk) - 1} of n = ${chunk.n}`;

/**
 * Drops chunks so that no sample counts twice, and as many as possible count once. A chunk has only totals, so it
 * stays or goes whole. The choice depends on the ranges alone, so it cannot bias an estimate.
 */
export function withoutOverlaps(results: ChunkResult[], warnings: Warning[]): ChunkResult[] {
  return [...groupBy(results, seriesKey).values()].flatMap((series) => {
    const byEnd = series.toSorted((a, b) => endOf(a) - endOf(b) || a.start - b.start);
    checkRepeatsAgree(byEnd);
    const kept = fullestChoice(byEnd);
    for (const chunk of partlyUncounted(byEnd, kept)) {
      warnings.push({
        code: 'OVERLAP',
        message: `${rangeOf(chunk)} partly repeat another chunk, and are not counted.`,
      });
    }
    return kept;
  });
}

function checkRepeatsAgree(byEnd: ChunkResult[]): void {
  for (const [at, chunk] of byEnd.entries()) {
    const last = byEnd[at - 1];
    if (last?.start === chunk.start && last.samples === chunk.samples && last.solvable !== chunk.solvable)
      throw new RoommatesError(
        'INVALID_FILE',
        `${rangeOf(chunk)} are recorded twice, with different counts.`,
      );
  }
}

/** The chunks that hold the most samples without overlap, in order. This is weighted interval scheduling. */
function fullestChoice(byEnd: ChunkResult[]): ChunkResult[] {
  /** The most samples that can be had from the first so many chunks. */
  const most = [0];
  for (const [at, { start, samples }] of byEnd.entries())
    most.push(Math.max(most[at], most[countEndingBy(byEnd, start)] + samples));

  const kept: ChunkResult[] = [];
  for (let left = byEnd.length; left > 0; ) {
    if (most[left] === most[left - 1]) left--;
    else {
      kept.push(byEnd[left - 1]);
      left = countEndingBy(byEnd, byEnd[left - 1].start);
    }
  }
  return kept.reverse();
}

/** The chunks with a sample that none of `kept` holds. */
function partlyUncounted(chunks: ChunkResult[], kept: ChunkResult[]): ChunkResult[] {
  return chunks.filter((chunk) => {
    let next = chunk.start;
    for (let at = countEndingBy(kept, next); next < endOf(chunk); at++) {
      if (at === kept.length || kept[at].start > next) return true;
      next = endOf(kept[at]);
    }
    return false;
  });
}

/** How many of the chunks lie wholly before this sample. */
function countEndingBy(byEnd: ChunkResult[], sample: number): number {
  let [low, high] = [0, byEnd.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(byEnd[middle]) <= sample) low = middle + 1;
    else high = middle;
  }
  return low;
}
