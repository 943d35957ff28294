import { checkModel } from '../random/models/model';
import { checkSeed } from '../random/streams';
import { checkInteger } from '../support/arguments';
import type { Warning } from '../support/error';
import { type ChunkResult, chunkLength, type SeriesIdentity, seriesKey, streamOf } from './chunk';
import { checkMethodMemory, methodsFor } from './methods';
import type { SimulationOptions } from './options';
import { withoutRepeats } from './repeats';
import { Series } from './series';

/** The series that a run may be of, for one size. The first is what a new run takes. */
export type Candidates = SeriesIdentity[];

/** Checks what the options ask for at each size, before any file is touched. */
export function candidatesOf(options: SimulationOptions): Candidates[] {
  const seed = checkSeed(options.seed ?? 0);
  const model = checkModel(options.model);
  return [...new Set<number>(options.sizes)].map((n) => {
    const candidates = methodsFor(checkInteger('n', n, 0), model, options.method).flatMap((method) => {
      const newest = streamOf(method, model);
      return Array.from({ length: newest }, (_, age) => ({
        stream: newest - age,
        seed,
        method,
        ...(model && { model }),
        n,
      }));
    });
    checkMethodMemory(candidates[0], options.maxBytes);
    return candidates;
  });
}

/**
 * A series for each size, with what `inFile` holds of it. A run goes on in the method and stream version in which it
 * was begun, so the same command finishes it with the same samples in every later release.
 */
export function planSeries(
  sizes: Candidates[],
  options: SimulationOptions,
  inFile: ChunkResult[],
  warnings: Warning[],
): Series[] {
  const { samples = Infinity, file, shard, partition = false } = options;
  const { index, count } = shard ?? { index: 1, count: 1 };
  return sizes.map((candidates, position) => {
    const ofSize = inFile.filter(({ n }) => n === candidates[0].n);
    const identity = firstBegun(candidates, ofSize) ?? candidates[0];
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
    return new Series({ identity, partition, length, owns }, withoutRepeats(usable, warnings));
  });
}

/** The candidate that comes first in the file. A file is only appended to, so the answer never changes. */
function firstBegun(candidates: Candidates, results: ChunkResult[]): SeriesIdentity | undefined {
  const byKey = new Map(candidates.map((identity) => [seriesKey(identity), identity]));
  const first = results.find((result) => byKey.has(seriesKey(result)));
  return first && byKey.get(seriesKey(first));
}
