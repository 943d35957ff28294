import { phase1 } from '../irving/phase1';
import { phase2 } from '../irving/phase2';
import type { Scanner } from '../irving/scanner';
import { IrvingState } from '../irving/state';
import { type StreamGenerator, Streams } from '../random/streams';
import { SkipScanner } from '../skip/skip-scanner';
import { RandomDenseTable } from '../sources/dense/random-dense-source';
import { lazyTable } from '../sources/lazy/lazy-random-source';
import type { PreferenceTable } from '../sources/preference-table';
import { TableScanner } from '../sources/table-scanner';
import { type Chunk, STREAM_VERSION } from './chunk';
import type { Method } from './methods';

const VERDICT_ONLY = { verdictOnly: true };

/** Gives a scanner for a new instance, in the same memory each time. */
type Renew = (random: StreamGenerator) => Scanner;

function renewing(table: PreferenceTable & { reset(random: StreamGenerator): void }): Renew {
  const scanner = new TableScanner(table);
  return (random) => {
    table.reset(random);
    scanner.reset();
    return scanner;
  };
}

/** Memory is checked before any chunk is handed out, so the samplers take no limit of their own. */
const SAMPLERS: Record<Method, (n: number, random: StreamGenerator) => Renew> = {
  dense: (n, first) => renewing(new RandomDenseTable(n, first)),
  lazy: (n, first) => renewing(lazyTable(n, first)),
  skip(n, first) {
    const scanner = new SkipScanner(n, first, Infinity);
    return (random) => {
      scanner.reset(random);
      return scanner;
    };
  },
};

/** The buffers of the last chunk, which the next one usually fits. */
let kept: { n: number; method: Method; renew: Renew; state: IrvingState } | undefined;

/** How many of a chunk's instances have a stable matching. Each stops at its first odd cycle. */
export function countSolvable({ n, method, seed, start, samples }: Chunk): number {
  const streams = new Streams(`${STREAM_VERSION} ${method} ${seed}`, n);
  if (kept?.n !== n || kept.method !== method) {
    kept = undefined;
    kept = { n, method, renew: SAMPLERS[method](n, streams.forSample(0)), state: new IrvingState(n) };
  }
  const { renew, state } = kept;
  let solvable = 0;
  for (let sample = start; sample < start + samples; sample++) {
    const scanner = renew(streams.forSample(sample));
    phase1(state, scanner);
    if (phase2(state, scanner, VERDICT_ONLY)) solvable++;
  }
  return solvable;
}
