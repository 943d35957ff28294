import { checkModel } from '../../random/models/model';
import { checkSeed } from '../../random/streams';
import { checkInteger } from '../../support/arguments';
import type { Warning } from '../../support/error';
import { type ChunkResult, chunkLength, seriesKey, streamOf } from './chunk';
import type { SeriesIdentity } from './methods';
import { checkMethodMemory, chooseMethod } from './methods';
import type { SimulationOptions } from './options';
import { withoutOverlaps } from './repeats';
import { Series } from './series';

/** The series that a new run would start at each size. It checks them before any file is touched. */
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

/** A series for each size, with what `inFile` holds of it. */
export function planSeries(
  sizes: SeriesIdentity[],
  options: SimulationOptions,
  inFile: ChunkResult[],
  warnings: Warning[],
): Series[] {
  const { samples = Infinity, file, shard, partition = false } = options;
  const { index, count } = shard ?? { index: 1, count: 1 };
  return sizes.map((fresh, position) => {
    const ofSize = inFile.filter(({ n }) => n === fresh.n);
    const identity = asBegun(fresh, ofSize);
    checkMethodMemory(identity, options.maxBytes);

    // Without a file no other run need agree on the cuts, so a short job is cut finer, to reach every worker.
    const usual = chunkLength(identity);
    const wanted = file === undefined && !shard ? Math.ceil(samples / 32) : usual;
    const length = Math.min(usual, Math.max(wanted, Math.ceil(usual / 25)));
    // Each size starts at another shard, so that sizes of few chunks do not all fall to the first.
    const owns = (chunkNumber: number) => (chunkNumber + position) % count === index - 1;

    // A sample that stopped at its first odd cycle must run again to give its partition.
    const key = seriesKey(identity);
    const usable = ofSize.filter((result) => seriesKey(result) === key && (result.sums || !partition));
    return new Series({ identity, partition, length, owns }, withoutOverlaps(usable, warnings));
  });
}

/**
 * The series in the stream version in which the file began it, so that the same command finishes a run with the same
 * samples in every later release. A file is only appended to, so its first line of the series never changes.
 */
function asBegun(fresh: SeriesIdentity, results: ChunkResult[]): SeriesIdentity {
  const first = results.find(
    (result) =>
      result.stream <= fresh.stream && seriesKey(result) === seriesKey({ ...fresh, stream: result.stream }),
  );
  return { ...fresh, stream: first?.stream ?? fresh.stream };
}
