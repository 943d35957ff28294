import { groupBy } from '../../../support/arrays';
import { errorOf, type Warning } from '../../../support/error';
import { type ChunkResult, seriesKey } from '../sampling/chunk';

const endOf = ({ start, samples }: ChunkResult) => start + samples;
const rangeOf = (chunk: ChunkResult) => `Samples ${chunk.start} to ${endOf(chunk) - 1} of n = ${chunk.n}`;

/**
 * Drops chunks so that no sample counts twice, and as many as possible count once. A chunk has only totals, so it
 * stays or goes whole. The choice depends on the ranges alone, so it cannot bias an estimate.
 */
export function withoutOverlaps(results: ChunkResult[], warnings: Warning[]): ChunkResult[] {
  return [...groupBy(results, seriesKey).values()].flatMap((series) => {
    const byEnd = series.toSorted((a, b) => endOf(a) - endOf(b) || a.start - b.start);
    checkDuplicatesAgree(byEnd);
    const kept = largestDisjointSet(byEnd);
    for (const chunk of partlyUncounted(byEnd, kept)) {
      warnings.push({
        code: 'OVERLAP',
        message: `${rangeOf(chunk)} partly repeat another chunk, and are not counted.`,
      });
    }
    return kept;
  });
}

function checkDuplicatesAgree(byEnd: ChunkResult[]): void {
  for (const [at, chunk] of byEnd.entries()) {
    const previous = byEnd[at - 1];
    const isDuplicate = previous?.start === chunk.start && previous.samples === chunk.samples;
    if (isDuplicate && previous.solvable !== chunk.solvable)
      throw errorOf('INVALID_FILE', `${rangeOf(chunk)} are recorded twice, with different counts.`);
  }
}

/** The chunks that hold the most samples without overlap, in order. This is weighted interval scheduling. */
function largestDisjointSet(byEnd: ChunkResult[]): ChunkResult[] {
  // best[k] is the most samples that the first k chunks can give.
  const best = [0];
  for (const [at, { start, samples }] of byEnd.entries())
    best.push(Math.max(best[at], best[countEndingBy(byEnd, start)] + samples));

  const kept: ChunkResult[] = [];
  for (let left = byEnd.length; left > 0; ) {
    if (best[left] === best[left - 1]) left--;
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
