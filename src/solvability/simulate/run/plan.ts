import { checkModel } from '../../../random/models/model';
import { checkSeed } from '../../../random/streams';
import { checkInteger } from '../../../support/arguments';
import type { Warning } from '../../../support/error';
import { checkMethodMemory, chooseMethod, nominalCost, type SeriesIdentity } from '../methods';
import { type SimulationOptions, WHOLE_RUN } from '../options';
import { withoutOverlaps } from '../results/overlaps';
import { type ChunkResult, seriesKey, streamOf } from '../sampling/chunk';
import { Series } from './series';

/** About half a second of work: little to lose in a crash, and long beside the cost of handing it out. */
const CHUNK_NANOSECONDS = 5e8;
/** A short run is cut into this many chunks, so that every worker gets some. */
const SHORT_RUN_CHUNKS = 32;
/** Its chunks are at most this many times shorter than usual. */
const MAX_SHORTENING = 25;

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
  sizes: SeriesIdentity[],
  options: SimulationOptions,
  inFile: ChunkResult[],
  warnings: Warning[],
): Series[] {
  const { shard, partition = false } = options;
  const { index, count } = shard ?? WHOLE_RUN;
  return sizes.map((fresh, position) => {
    const ofSize = inFile.filter(({ n }) => n === fresh.n);
    const identity = withStreamOfFile(fresh, ofSize);
    // An older stream version may need more memory.
    checkMethodMemory(identity, options.maxBytes);
    const chunkLength = chunkLengthOf(identity, options);
    // Each size starts at another shard, so that sizes of few chunks do not all fall to the first.
    const owns = (chunkNumber: number) => (chunkNumber + position) % count === index - 1;

    // A sample that stopped at its first odd cycle must run again to give its partition.
    const key = seriesKey(identity);
    const usable = ofSize.filter((result) => seriesKey(result) === key && (result.sums || !partition));
    return new Series({ identity, partition, chunkLength, owns }, withoutOverlaps(usable, warnings));
  });
}

function chunkLengthOf(series: SeriesIdentity, options: SimulationOptions): number {
  const { samples = Infinity, file, shard } = options;
  const usual = Math.ceil(CHUNK_NANOSECONDS / nominalCost(series));
  // Runs that share a file, and the shards of one run, must agree on where chunks start.
  if (file !== undefined || shard) return usual;
  return Math.min(usual, Math.ceil(Math.max(samples / SHORT_RUN_CHUNKS, usual / MAX_SHORTENING)));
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
