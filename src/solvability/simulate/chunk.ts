import { type CheckedModel, labelOf } from '../../random/models/model';
import { type Method, nominalCost, type SeriesIdentity } from './methods';
import type { PartitionSums } from './partition';

/**
 * The newest version of the mapping from (method, model, seed, n, sample) to an instance. It rises with any change to
 * that mapping, and a test holds it to that. Every earlier version can still be run.
 *
 * 1. Uniform instances by the dense and lazy methods, and by the skip sampler with no horizon.
 * 2. The skip sampler with its horizon, the keyed method, and the other models.
 */
export const STREAM_VERSION = 2;

/** The version in which a new series starts: the one in which its instances last changed. */
export function streamOf(method: Method, model: CheckedModel | undefined): number {
  return !model && (method === 'dense' || method === 'lazy') ? 1 : 2;
}

/** Equal for two chunks exactly when they are of one series. */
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

/** Somewhere to run chunks: this machine's threads, or a cluster. */
export interface Runner {
  /** How many chunks to keep under way. It may change. */
  readonly capacity: number;
  /** Gives undefined for a chunk that it gave up unstarted, because time is up. It is then handed no more. */
  run(chunk: Chunk): Promise<ChunkResult | undefined>;
  close(): Promise<void>;
}

/** About half a second of work: little to lose in a crash, and long beside the cost of handing it out. */
export function chunkLength(series: SeriesIdentity): number {
  return Math.ceil(5e8 / nominalCost(series));
}
