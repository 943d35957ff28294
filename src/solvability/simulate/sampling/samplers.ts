import type { Scanner } from '../../../irving/scanner';
import type { StreamGenerator } from '../../../random/streams';
import { RandomDenseTable } from '../../../sources/dense/random-dense-source';
import { KeyedTable } from '../../../sources/keyed/keyed-table';
import { lazyTable } from '../../../sources/lazy/lazy-random-source';
import { ModelTable } from '../../../sources/models/model-table';
import type { PreferenceTable } from '../../../sources/preference-table';
import { TableScanner } from '../../../sources/table-scanner';
import { SkipScanner } from '../../skip/skip-scanner';
import { horizonOf, type SeriesIdentity } from './methods';

/** A scanner of the instances of one series, which it makes in the same memory each time. */
export interface Sampler extends Scanner {
  startInstance(random: StreamGenerator): void;
  /** Called after phase 1. If it returns true, the instance has started again, and so must phase 1. */
  restartAfterRunOut?(): boolean;
  /** The rank, from 1, that `person` gives to the one whom their last `advance` returned. */
  rankReached(person: number): number;
}

/** Memory is checked before any chunk is handed out, so the samplers take no limit of their own. */
export function samplerFor(series: SeriesIdentity, random: StreamGenerator): Sampler {
  const { n, method, model } = series;
  switch (method) {
    case 'dense':
      return new TableSampler(model ? new ModelTable(n, model) : new RandomDenseTable(n, random));
    case 'lazy':
      return new TableSampler(lazyTable(n, random));
    case 'keyed':
      return new TableSampler(new KeyedTable(n, random));
    case 'skip':
      return new SkipSampler(n, random, Infinity, horizonOf(series));
  }
}

class TableSampler extends TableScanner implements Sampler {
  readonly startInstance: Sampler['startInstance'];

  constructor(table: PreferenceTable & { reset(random: StreamGenerator): void }) {
    super(table);
    this.startInstance = (random) => {
      table.reset(random);
      this.reset();
    };
  }

  rankReached(person: number): number {
    return this.scanned[person];
  }
}

class SkipSampler extends SkipScanner implements Sampler {
  readonly startInstance = this.reset;

  /** The r-th lowest of n - 1 uniform scores has mean r / n, so n times a score is an unbiased estimate of its rank. */
  rankReached(person: number): number {
    return this.size * this.scan(person);
  }
}
