import { RoommatesError, type Warning } from '../support/error';
import { type ChunkResult, seriesKey } from './chunk';

/**
 * Drops chunks whose samples another already counts. Which of two overlapping chunks stays depends on their
 * ranges alone, so the choice cannot bias an estimate.
 */
export function withoutRepeats(results: ChunkResult[], warnings: Warning[]): ChunkResult[] {
  const kept: ChunkResult[] = [];
  const lastOfSeries = new Map<string, ChunkResult>();
  for (const result of results.toSorted((a, b) => a.start - b.start || b.samples - a.samples)) {
    const { n, start, samples } = result;
    const series = seriesKey(result);
    const last = lastOfSeries.get(series);
    const range = `Samples ${start} to ${start + samples - 1} of n = ${n}`;
    if (!last || start >= last.start + last.samples) {
      kept.push(result);
      lastOfSeries.set(series, result);
    } else if (start === last.start && samples === last.samples && result.solvable !== last.solvable) {
      throw new RoommatesError('INVALID_FILE', `${range} are recorded twice, with different counts.`);
    } else if (start + samples > last.start + last.samples) {
      warnings.push({
        code: 'OVERLAP',
        message: `${range} partly repeat another chunk, and are not counted.`,
      });
    }
  }
  return kept;
}
