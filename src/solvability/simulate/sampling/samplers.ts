import type { Scanner } from '../../../irving/scanner';
import type { StreamGenerator } from '../../../random/streams';
import { RandomDenseTable } from '../../../sources/dense/random-dense-source';
import { KeyedTable } from '../../../sources/keyed/keyed-table';
import { lazyTable } from '../../../sources/lazy/lazy-random-source';
import { ModelTable } from '../../../sources/models/model-table';
import type { PreferenceTable } from '../../../sources/preference-table';
import { TableScanner } from '../../../sources/table-scanner';
import { SkipScanner } from '../../skip/skip-scanner';
import { horizonOf, type SeriesIdentity } from '../methods';
import type { RankReached } from '../partition';

/** Makes the instances of one series, in the same memory each time. */
export interface Sampler {
  scanner: Scanner;
  /** Starts a new instance. */
  reset(random: StreamGenerator): void;
  /** Called after phase 1. If it returns true, the instance has started again, and so must phase 1. */
  restart?(): boolean;
  rankReached: RankReached;
}

/** Memory is checked before any chunk is handed out, so the samplers take no limit of their own. */
export function samplerFor(series: SeriesIdentity, random: StreamGenerator): Sampler {
  const { n, method, model } = series;
  switch (method) {
    case 'dense':
      return tableSampler(model ? new ModelTable(n, model) : new RandomDenseTable(n, random));
    case 'lazy':
      return tableSampler(lazyTable(n, random));
    case 'keyed':
      return tableSampler(new KeyedTable(n, random));
    case 'skip':
      return skipSampler(new SkipScanner(n, random, Infinity, horizonOf(series)));
  }
}

class RankedScanner extends TableScanner {
  readonly rankReached: RankReached = (person) => this.scanned[person];
}

function tableSampler(table: PreferenceTable & { reset(random: StreamGenerator): void }): Sampler {
  const scanner = new RankedScanner(table);
  return {
    scanner,
    reset(random) {
      table.reset(random);
      scanner.reset();
    },
    rankReached: scanner.rankReached,
  };
}

function skipSampler(scanner: SkipScanner): Sampler {
  return {
    scanner,
    reset: (random) => scanner.reset(random),
    restart: () => scanner.restartAfterRunOut(),
    // The r-th lowest of n - 1 uniform scores has mean r / n, so n times a score is an unbiased estimate of its rank.
    rankReached: (person) => scanner.size * scanner.scan(person),
  };
}
