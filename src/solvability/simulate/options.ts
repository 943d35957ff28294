import type { Model } from '../../random/models/model';
import type { Seed } from '../../random/streams';
import {
  checkCallback,
  checkInteger,
  checkKeys,
  checkPositive,
  invalidOption,
} from '../../support/arguments';
import { errorOf, type Warning } from '../../support/error';
import type { MemoryOptions } from '../../support/memory';
import { message, option } from '../../support/message';
import type { Method } from './methods';
import type { Progress } from './schedule';
import type { Shard } from './series';

/** What every simulation takes. `maxBytes` limits one worker. */
export interface SamplingOptions extends MemoryOptions {
  /** Fixes the counts within one release, whatever the number of workers. Default: 0. */
  seed?: Seed;
  /** Default: `'auto'`, the fastest for each n. */
  method?: 'auto' | Method;
  /** The distribution of the lists. Default: `{ name: 'uniform' }`. Any other makes each table in full. */
  model?: Model;
  /** Runs each sample on to its stable partition, and measures `oddCycles`, `inOddCycles` and `partnerRank`. */
  partition?: boolean;
  /** The most threads to use; fewer run if memory is short. Default: one for each core. */
  workers?: number;
  /** Called after each chunk of samples. */
  onProgress?: (progress: Progress) => void;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Options of {@link simulate}. Give at least one of `samples`, `targetError` and `timeLimit`; the first reached ends the run. */
export interface SimulationOptions extends SamplingOptions {
  /** The numbers of people. */
  sizes: readonly number[];
  /** Samples for each size, counting those already in `file`. */
  samples?: number;
  /** The standard error to reach for each size. */
  targetError?: number;
  /** Seconds after which this run starts no more chunks. Those under way finish, or quick samples would be favoured. */
  timeLimit?: number;
  /** A JSON Lines file to which finished chunks are appended. A run resumes from what it holds. */
  file?: string;
  /** Runs only one share of the chunks. */
  shard?: Shard;
  /** Told of what is worth knowing but does not stop the run, such as a torn line in `file`. */
  onWarning?: (warning: Warning) => void;
}

const KEYS =
  'sizes samples targetError timeLimit file shard seed method model partition workers maxBytes signal onProgress onWarning';

/** Checks all but what depends on the size, which is left to `newSeriesOf`. */
export function checkOptions(options: SimulationOptions): void {
  checkKeys('options', options, KEYS.split(' '));
  const { sizes, samples, targetError, timeLimit, file, shard, partition, signal } = options;
  if (!Array.isArray(sizes) || sizes.length === 0)
    throw invalidOption('sizes', 'an array of at least one size', sizes);
  if ((samples ?? targetError ?? timeLimit) === undefined) {
    throw errorOf(
      'INVALID_OPTION',
      message`Say when to stop: give ${option('samples')}, ${option('targetError')} or ${option('timeLimit')}.`,
    );
  }
  if (samples !== undefined) checkInteger('samples', samples, 1);
  if (targetError !== undefined) checkPositive('targetError', targetError);
  if (timeLimit !== undefined) checkPositive('timeLimit', timeLimit);
  if (options.workers !== undefined) checkInteger('workers', options.workers, 1);
  if (file !== undefined && typeof file !== 'string') throw invalidOption('file', 'a path', file);
  if (partition !== undefined && typeof partition !== 'boolean')
    throw invalidOption('partition', 'true or false', partition);
  if (signal !== undefined && !(signal instanceof AbortSignal))
    throw invalidOption('signal', 'an AbortSignal', signal);
  checkCallback('onProgress', options.onProgress);
  checkCallback('onWarning', options.onWarning);
  const { index, count } = shard ?? { index: 1, count: 1 };
  checkInteger('shard.index', index, 1, checkInteger('shard.count', count, 1));
  if (count > 1 && targetError !== undefined) {
    throw errorOf(
      'INVALID_OPTION',
      message`A shard cannot see the error of the whole run. Give ${option('samples')} or ${option('timeLimit')} in place of ${option('targetError')}.`,
    );
  }
}
