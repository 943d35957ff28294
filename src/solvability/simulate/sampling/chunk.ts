import { type CheckedModel, labelOf } from '../../../random/models/model';
import type { Method, SeriesIdentity } from './methods';
import type { PartitionSums } from './partition';

/**
 * The newest version of the mapping from (method, model, seed, n, sample) to an instance. Any change to that mapping
 * needs a new version, and a test enforces that. Every earlier version can still be run.
 *
 * 1. Uniform instances by the dense and lazy methods, and by the skip sampler with no horizon.
 * 2. The skip sampler with its horizon, the keyed method, and the other models.
 */
export const STREAM_VERSION = 2;

/** The version in which a new series starts: the one in which its instances last changed. */
export function streamOf(method: Method, model: CheckedModel | undefined): number {
  return !model && (method === 'dense' || method === 'lazy') ? 1 : 2;
}

/** Equal for two chunks exactly when they belong to the same series. */
export function seriesKey({ stream, seed, method, model, n }: SeriesIdentity): string {
  return JSON.stringify([stream, seed, method, model && labelOf(model), n]);
}

/** The samples numbered `start` to `start + samples - 1` of one series. Each has a random stream of its own. */
export interface Chunk extends SeriesIdentity {
  start: number;
  samples: number;
  /** Runs each sample on to its stable partition. The instances, and so the count, are the same either way. */
  partition?: true;
}

export interface ChunkResult extends Chunk {
  solvable: number;
  /** Present when the samples ran on to their stable partitions. */
  sums?: PartitionSums;
  /** The time that one core took. */
  seconds: number;
}
