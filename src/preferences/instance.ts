import { checkSeed } from '../random/streams';
import { checkChoice, checkKeys } from '../support/arguments';
import { RoommatesError, type Warning } from '../support/error';
import { Problems } from '../support/problems';
import { type Constraints, readConstraints } from './constraints';
import { ListReader, type WrittenLists } from './list-reader';
import { openPreferences, type Roster } from './roster';
import { hasGetData, type PreferenceOptions } from './types';

/** Written-down preferences with their options, validated. */
export interface Instance<P> {
  readonly roster: Roster<P>;
  readonly lists: WrittenLists;
  readonly constraints: Constraints;
  readonly unlistedLast: boolean;
  readonly seed: string;
  readonly warnings: Warning[];
}

const WRITTEN_ONLY = ['unlisted', 'unknown', 'keepApart', 'keepTogether'] as const;

/** The one way in for written-down preferences. `ownKeys` are the calling function's further options. */
export function readInstance<P>(
  input: unknown,
  options: PreferenceOptions<unknown>,
  ownKeys: string[] = [],
): Instance<P> {
  if (hasGetData(input)) {
    throw new RoommatesError(
      'INVALID_INPUT',
      'This function takes written-down preferences, but got a source.',
    );
  }
  checkKeys('options', options, [...WRITTEN_ONLY, 'seed', ...ownKeys]);
  const unlisted = checkChoice('unlisted', options.unlisted ?? 'unacceptable', ['unacceptable', 'last']);
  const unknown = checkChoice('unknown', options.unknown ?? 'error', ['error', 'ignore', 'add']);
  const seed = checkSeed(options.seed ?? 0);

  const { roster, rankings } = openPreferences<P>(input);
  const problems = new Problems();
  const reader = new ListReader(roster, unknown, problems);
  const lists = reader.read(rankings);
  const constraints = readConstraints(roster, { ...options, unknown }, problems);
  problems.throwIfAny();
  return { roster, lists, constraints, unlistedLast: unlisted === 'last', seed, warnings: reader.warnings };
}

/** A source cannot honour the options for written-down preferences, and must not seem to. */
export function checkSourceOptions(options: PreferenceOptions<unknown>, ownKeys: string[] = []): void {
  checkKeys('options', options, [...WRITTEN_ONLY, 'seed', ...ownKeys]);
  for (const key of WRITTEN_ONLY) {
    if (options[key] === undefined) continue;
    throw new RoommatesError(
      'INVALID_OPTION',
      `${key} applies to written-down preferences, not to a source.`,
    );
  }
}

/** Each entry's tier: 0 for a first choice, and shared within a tie. `last` is the tier of the unlisted. */
export function tiersOf({ size, start, tied }: WrittenLists): { tier: Int32Array; last: Int32Array } {
  const tier = new Int32Array(start[size]);
  const last = new Int32Array(size);
  for (let person = 0, nextTied = 0; person < size; person++) {
    let level = -1;
    for (let entry = start[person]; entry < start[person + 1]; entry++) {
      if (nextTied < tied.length && tied[nextTied] === entry) nextTied++;
      else level++;
      tier[entry] = level;
    }
    last[person] = level + 1;
  }
  return { tier, last };
}

/** The lists with people in place of their numbers, and an array for each tie. */
export function rankingsOf<P>(lists: WrittenLists, people: readonly P[]): (P | P[])[][] {
  const { start, other } = lists;
  const { tier } = tiersOf(lists);
  return people.map((_, person) => {
    const ranking: (P | P[])[] = [];
    for (let from = start[person], to = from; from < start[person + 1]; from = to) {
      while (to < start[person + 1] && tier[to] === tier[from]) to++;
      ranking.push(
        to === from + 1
          ? people[other[from]]
          : Array.from(other.subarray(from, to), (listed) => people[listed]),
      );
    }
    return ranking;
  });
}
