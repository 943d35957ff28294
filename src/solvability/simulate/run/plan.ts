import { checkModel } from '../../../random/models/model';
import { checkSeed } from '../../../random/streams';
import { checkInteger } from '../../../support/arguments';
import type { Warning } from '../../../support/error';
import { withoutOverlaps } from '../results/overlaps';
import { type ChunkResult, seriesKey, streamOf } from '../sampling/chunk';
import { checkMethodMemory, chooseMethod, type SeriesIdentity } from '../sampling/methods';
import type { SimulationOptions } from './options';
import { Series } from './series';

/** The series that a new run would start at each size. They are checked here, before any file is touched. */
export function newSeriesOf(options: SimulationOptions): SeriesIdentity[] {
  const seed = checkSeed(options.seed ?? 0);
  const model = checkModel(options.model);
  return [...new Set<number>(options.sizes)].map((n) => {
    const method = chooseMethod(checkInteger('n', n, 0), model, options.method);
    const identity = { stream: streamOf(method, model), seed, method, ...(model && { model }), n };
    checkMethodMemory(identity, options.maxBytes);
    return identity;
  });
}

/** A series for each size, starting from its chunks in `inFile`. */
export function planSeries(
  identities: SeriesIdentity[],
  options: SimulationOptions,
  inFile: ChunkResult[],
  warnings: Warning[],
): Series[] {
  return identities.map((fresh, position) => {
    const ofSize = inFile.filter(({ n }) => n === fresh.n);
    const identity = withStreamOfFile(fresh, ofSize);
    // An older stream version may need more memory.
    checkMethodMemory(identity, options.maxBytes);
    const key = seriesKey(identity);
    const ofSeries = ofSize.filter((result) => seriesKey(result) === key);
    // A sample that stopped at its first odd cycle must run again to give its partition.
    const usable = options.partition ? ofSeries.filter(({ sums }) => sums) : ofSeries;
    return new Series(identity, position, options, withoutOverlaps(usable, warnings));
  });
}

/**
 * Keeps the stream version in which the file began the series, so that the same command finishes a run with the same
 * samples in every later release. A file is only appended to, so its first line of the series never changes.
 */
function withStreamOfFile(fresh: SeriesIdentity, results: ChunkResult[]): SeriesIdentity {
  const first = results.find(
    (result) =>
      result.stream <= fresh.stream && seriesKey(result) === seriesKey({ ...fresh, stream: result.stream }),
  );
  return { ...fresh, stream: first?.stream ?? fresh.stream };
}
