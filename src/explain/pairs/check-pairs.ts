import { countBlockingPairs } from '../../pairs/check/find-blocking-pairs';
import { type MatchingSummary, summarizeMatching } from '../../pairs/check/summarize-matching';
import { readInstance } from '../../preferences/instance';
import { errorOf } from '../../support/error';
import { count, listOf } from '../../support/words';
import type { PairsAndTrios, Question } from '../question';
import { withoutWishes } from '../ranks';

/** Blocking pairs beyond these are counted but not listed. */
const DEFAULT_MAX_LISTED = 1000;

export interface PairsCheck {
  verdict: string;
  /** The first blocking pairs, in input order. */
  blockingPairs: [string, string][];
  blockingCount: number;
  summary: MatchingSummary<string>;
}

/** The pairs, then the trios, then those who are alone. */
export function roomsOfMatching({ pairs, trios = [], unmatched }: PairsAndTrios): string[][] {
  return [...pairs, ...trios, ...unmatched.map((person) => [person])];
}

/**
 * Checks pairs and trios from anywhere, and lists up to `maxListed` blocking pairs.
 *
 * @throws RoommatesError if they are not a matching, or if they break a rule.
 */
export function checkPairs(
  { preferences, options }: Question,
  rooms: string[][],
  maxListed = DEFAULT_MAX_LISTED,
): PairsCheck {
  const crowded = rooms.find((room) => room.length > 3);
  if (crowded)
    throw errorOf(
      'INVALID_MATCHING',
      `${listOf(crowded)} share a room, but only pairs and trios are allowed.`,
    );
  const pairs = rooms.filter((room) => room.length === 2);
  const withTrios = { ...options, trios: rooms.filter((room) => room.length === 3) };
  const blocking = countBlockingPairs(preferences, pairs, withTrios, maxListed);
  return {
    verdict:
      blocking.count === 0
        ? 'Stable: no two people would both rather have each other.'
        : `Not stable: it has ${count(blocking.count, 'blocking pair')}.`,
    blockingPairs: blocking.first,
    blockingCount: blocking.count,
    summary: summarizeMatching(preferences, pairs, withTrios),
  };
}

/** Whether these rooms and rules fit a matching: nothing is larger than a pair, except one trio for each group. */
export function couldBeMatching({ preferences, options }: Question, rooms: string[][]): boolean {
  const { labels } = readInstance(withoutWishes(preferences), { groups: options.groups }).constraints.groups;
  if (options.keepTogether?.some((people) => people.length > 2)) return false;
  const larger = rooms.filter((room) => room.length > 2);
  return larger.length <= labels.length && larger.every((room) => room.length === 3);
}
