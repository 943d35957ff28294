import { phase1 } from '../../irving/phase1';
import { phase2 } from '../../irving/phase2';
import { IrvingState } from '../../irving/state';
import { labelOf } from '../../random/models/model';
import { Streams } from '../../random/streams';
import { type Chunk, type ChunkResult, seriesKey } from './chunk';
import { PartitionMeter } from './partition';
import { type Sampler, samplerFor } from './samplers';

/** The buffers of the last chunk, which the next one usually fits. */
let kept: { key: string; sampler: Sampler; state: IrvingState } | undefined;

/** Counts the instances that have a stable matching. Without `partition`, each stops at its first odd cycle. */
export function solveChunk(chunk: Chunk): Pick<ChunkResult, 'solvable' | 'sums'> {
  const { stream, seed, method, model, n, start, samples, partition } = chunk;
  const streams = new Streams(`${stream} ${model ? labelOf(model) : method} ${seed}`, n);
  const key = seriesKey(chunk);
  if (kept?.key !== key) {
    // The old buffers are let go before the new ones are made.
    kept = undefined;
    kept = { key, sampler: samplerFor(chunk, streams.forSample(0)), state: new IrvingState(n) };
  }
  const { sampler, state } = kept;
  const meter = partition && new PartitionMeter(sampler.scanner, sampler.rankReached);
  const scanner = meter ?? sampler.scanner;
  const options = { verdictOnly: !meter };

  let solvable = 0;
  for (let sample = start; sample < start + samples; sample++) {
    sampler.reset(streams.forSample(sample));
    phase1(state, scanner);
    if (sampler.restart?.()) phase1(state, scanner);
    if (phase2(state, scanner, options)) solvable++;
    meter?.measure(state);
  }
  return meter ? { solvable, sums: meter.sums } : { solvable };
}
