import { phase1 } from '../../irving/phase1';
import { phase2 } from '../../irving/phase2';
import { IrvingState } from '../../irving/state';
import { labelOf } from '../../random/models/model';
import { Streams } from '../../random/streams';
import { type Chunk, type ChunkResult, seriesKey } from './sampling/chunk';
import { PartitionMeter } from './sampling/partition';
import { type Sampler, samplerFor } from './sampling/samplers';

/** The buffers of the last chunk, which the next one can usually reuse. */
let cached: { key: string; sampler: Sampler; state: IrvingState } | undefined;

/**
 * What a thread of the pool runs: it counts the instances that have a stable matching. Without `partition`, each
 * stops at its first odd cycle.
 */
export default function solveChunk(chunk: Chunk): ChunkResult {
  const began = performance.now();
  const { stream, seed, method, model, n, start, samples, partition } = chunk;
  const streams = new Streams(`${stream} ${model ? labelOf(model) : method} ${seed}`, n);
  const key = seriesKey(chunk);
  if (cached?.key !== key) {
    // The old buffers are released before the new ones are made.
    cached = undefined;
    cached = { key, sampler: samplerFor(chunk, streams.forSample(0)), state: new IrvingState(n) };
  }
  const { sampler, state } = cached;
  const meter = partition && new PartitionMeter(sampler);
  const scanner = meter?.scanner ?? sampler;
  const options = { verdictOnly: !meter };

  let solvable = 0;
  for (let sample = start; sample < start + samples; sample++) {
    sampler.startInstance(streams.forSample(sample));
    phase1(state, scanner);
    if (sampler.restartAfterRunOut?.()) phase1(state, scanner);
    if (phase2(state, scanner, options)) solvable++;
    meter?.measure(state);
  }
  const microseconds = Math.round(1000 * (performance.now() - began));
  return { ...chunk, solvable, ...(meter && { sums: meter.sums }), seconds: microseconds / 1e6 };
}
