import Papa from 'papaparse';
import { labelOf } from '../../../random/models/model';
import { invalidOption } from '../../../support/arguments';
import { groupBy, sumOf } from '../../../support/arrays';
import { describe } from '../../../support/describe';
import { errorOf, type Warning } from '../../../support/error';
import { readText } from '../../../support/file-access';
import type { ChunkResult } from '../sampling/chunk';
import { type Estimate, partitionMeans, pooled } from './estimate';
import { withoutOverlaps } from './overlaps';
import { parseResults } from './result-file';

/** A value of p_n with its error. One from a published table has no counts. */
export interface Measurement extends Omit<Estimate, 'samples' | 'solvable'> {
  /** How many instances were solved. */
  samples?: number;
  /** How many of them had a stable matching. */
  solvable?: number;
  /** The time they took, summed over cores. */
  seconds?: number;
  /** How many samples the means of the partition are over. Absent unless that is only some of `samples`. */
  partitionSamples?: number;
}

/** What {@link readResults} found. */
export interface Results {
  /** One for each model and size: the uniform model first, and each by rising n. */
  measurements: Measurement[];
  /** Lines that were not counted, and why. */
  warnings: Warning[];
}

/**
 * Merges result files. A chunk that appears twice counts once; other seeds and methods are independent
 * samples, and are pooled; different models never are. A CSV file with the columns `n`, `p` and `halfWidth95` is
 * read as a published table.
 *
 * @example
 * ```ts
 * import { readResults, simulate } from 'stable-roommates/simulate';
 *
 * for (const seed of [1, 2]) await simulate({ sizes: [8], samples: 500, seed, file: `${seed}.jsonl` });
 * const { measurements } = readResults(['1.jsonl', '2.jsonl']);
 * console.log(measurements[0].samples);
 * // => 1000
 * ```
 */
export function readResults(files: readonly string[]): Results {
  if (!Array.isArray(files)) throw invalidOption('files', 'an array of paths', files);
  return mergeResults(files, readText);
}

/** `readResults`, for a caller that reads the files itself. */
export function mergeResults(files: readonly string[], textOf: (path: string) => string): Results {
  const warnings: Warning[] = [];
  const chunks: ChunkResult[][] = [];
  const published: Measurement[] = [];
  for (const path of new Set(files)) {
    const text = textOf(path).replace(/^\uFEFF/, '');
    const hasTableHeader = /^[^{\n]*halfWidth95/.test(text);
    if (hasTableHeader) published.push(...parseTable(text, path));
    else if (text.startsWith('n,')) {
      throw errorOf(
        'INVALID_FILE',
        `${describe(path)} is a table without the column halfWidth95. If it is a printed report, give the result files that it came from.`,
      );
    } else chunks.push(parseResults(text, path, warnings));
  }

  const groups = groupBy(chunks.flat(), ({ model, n }) => `${labelOf(model)} ${n}`);
  const counted = [...groups.values()].map((group) => measurementOf(group, warnings));
  const measurements = [...counted, ...published].sort(byModelAndSize);
  const duplicate = measurements.find((row, at) => at > 0 && byModelAndSize(measurements[at - 1], row) === 0);
  if (duplicate) {
    throw errorOf(
      'INVALID_FILE',
      `n = ${duplicate.n} is given twice, and a table's row has no counts to merge.`,
    );
  }
  return { measurements, warnings };
}

function measurementOf(chunks: ChunkResult[], warnings: Warning[]): Measurement {
  const distinct = withoutOverlaps(chunks, warnings);
  // Samples may have run twice, in different chunks: once for their verdicts, and again for their partitions.
  const withSums = chunks.filter(({ sums }) => sums);
  const withPartitions = withoutOverlaps(withSums, []);
  const estimate = pooled(distinct);
  const partitionSamples = sumOf(withPartitions, ({ samples }) => samples);
  return {
    ...estimate,
    ...partitionMeans(withPartitions),
    ...(partitionSamples > 0 && partitionSamples < estimate.samples && { partitionSamples }),
    seconds: sumOf(distinct, ({ seconds }) => seconds),
  };
}

/** The uniform model first, then the others by label; each by rising n. */
export function byModelAndSize(a: Measurement, b: Measurement): number {
  const [labelA, labelB] = [a, b].map((row) => (isUniform(row) ? '' : labelOf(row.model)));
  if (labelA === labelB) return a.n - b.n;
  return labelA < labelB ? -1 : 1;
}

export const isUniform = ({ model }: Measurement) => !model || model.name === 'uniform';

function parseTable(text: string, path: string): Measurement[] {
  const { data } = Papa.parse<Record<string, string | undefined>>(text, {
    header: true,
    skipEmptyLines: 'greedy',
  });
  return data.map((row, at) => {
    const [n, p, half] = [row.n, row.p, row.halfWidth95].map((cell) =>
      cell?.trim() ? Number(cell) : Number.NaN,
    );
    if (!(Number.isSafeInteger(n) && n > 0 && p >= 0 && p <= 1 && half > 0)) {
      throw errorOf(
        'INVALID_FILE',
        `Row ${at + 2} of ${describe(path)} needs n, p and halfWidth95, but has ${describe(row)}.`,
      );
    }
    // The paper's 95% interval is two standard errors each way.
    return { n, p, standardError: half / 2, interval: [p - half, p + half] };
  });
}
