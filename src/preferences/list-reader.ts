import { NOBODY } from '../irving/scanner';
import { describe } from '../support/describe';
import type { Warning } from '../support/error';
import { enlarged, indexArray } from '../support/memory';
import { advice, option } from '../support/message';
import type { Problems } from '../support/problems';
import type { Lists } from './lists';
import type { Roster } from './roster';
import type { UNKNOWN_VALUES } from './types';

const MOST_HINTS = 20;

export type UnknownPolicy = (typeof UNKNOWN_VALUES)[number];

/** The lists as their owners wrote them, less the mistakes. */
export interface WrittenLists extends Lists {
  /** The entries that are tied with the one before, in rising order. */
  readonly tied: readonly number[];
}

/** Turns people into integers, and is the one place where lists are validated. What is wrong goes to `problems`. */
export function readLists(
  roster: Roster<unknown>,
  rankings: readonly unknown[],
  unknown: UnknownPolicy,
  problems: Problems,
): { lists: WrittenLists; warnings: Warning[] } {
  const warnings: Warning[] = [];
  const warn = (code: string, message: string) => warnings.push({ code, message });
  const tied: number[] = [];
  /** mentionedBy[y] is x once x's list has y, or y is x. */
  const mentionedBy = Array.from(rankings, () => NOBODY);
  let entries = 0;
  for (const ranking of rankings) if (Array.isArray(ranking)) entries += ranking.length;
  /** The lists so far are other[0] to other[length - 1]. */
  let other = indexArray(unknown === 'add' ? Infinity : rankings.length, entries);
  let length = 0;
  const makeRoom = (more: number) => {
    if (length + more > other.length) other = enlarged(other, 2 * (length + more));
  };

  /** The hot loop: takes known people who are not repeats, and returns where it met anything else. */
  const readPlain = (owner: number, ranking: readonly unknown[], from: number) => {
    makeRoom(ranking.length - from);
    let at = from;
    for (; at < ranking.length; at++) {
      const listed = roster.indexOf(ranking[at]);
      if (listed < 0 || mentionedBy[listed] === owner) break;
      mentionedBy[listed] = owner;
      other[length++] = listed;
    }
    return at;
  };

  /** Reads one member of a tie, or an entry that `readPlain` stopped at. */
  const readMember = (owner: number, value: unknown) => {
    if (readPlain(owner, [value], 0) > 0) return;
    const listed = roster.indexOf(value);
    const mention = () => roster.mention(owner, value);
    // A suggestion costs a pass over all names.
    const hint = () => (warnings.length < MOST_HINTS ? roster.hint(value) : '');
    if (listed === owner) {
      warn('SELF_LISTED', `${mention()}; nobody can list themselves, so that entry is dropped.`);
    } else if (listed !== NOBODY) {
      warn('LISTED_TWICE', `${mention()} twice; the first mention stands.`);
    } else if (!roster.couldBe(value)) {
      problems.add(
        'INVALID_INPUT',
        () => `${mention()}, which is neither a person nor a tie of people.${roster.hint(value)}`,
      );
    } else if (unknown === 'error') {
      const ifMeant = advice` If that is meant, set ${option('unknown')} to 'add' or 'ignore'.`;
      problems.add('UNKNOWN_PERSON', () => [`${mention()}, who has no list.`, roster.hint(value) || ifMeant]);
    } else if (unknown === 'ignore') {
      warn('UNKNOWN_IGNORED', `${mention()}, who has no list; that entry is dropped.${hint()}`);
    } else {
      warn('UNKNOWN_ADDED', `${mention()}, who has no list and is given an empty one.${hint()}`);
      const added = roster.add(value);
      mentionedBy[added] = owner;
      other[length++] = added;
    }
  };

  const starts = [0];
  // The roster grows on the way, when unknown people are added.
  for (let owner = 0; owner < roster.people.length; owner++) {
    const ranking = owner < rankings.length ? rankings[owner] : [];
    mentionedBy[owner] = owner;
    if (Array.isArray(ranking)) {
      for (
        let at = readPlain(owner, ranking, 0);
        at < ranking.length;
        at = readPlain(owner, ranking, at + 1)
      ) {
        const item = ranking[at];
        const isTie = Array.isArray(item) && roster.indexOf(item) === NOBODY;
        const tieStart = length;
        for (const member of isTie ? item : [item]) readMember(owner, member);
        for (let entry = tieStart + 1; entry < length; entry++) tied.push(entry);
      }
    } else {
      problems.add(
        'INVALID_INPUT',
        () => `The list of ${roster.label(owner)} must be an array, but got ${describe(ranking)}.`,
      );
    }
    starts.push(length);
  }
  return { lists: { size: roster.people.length, start: new Uint32Array(starts), other, tied }, warnings };
}

/** The same as `readLists`, as an object. */
export class ListReader {
  warnings: Warning[] = [];
  readonly read: (rankings: readonly unknown[]) => WrittenLists;

  constructor(roster: Roster<unknown>, unknown: UnknownPolicy, problems: Problems) {
    this.read = (rankings) => {
      const { lists, warnings } = readLists(roster, rankings, unknown, problems);
      this.warnings = warnings;
      return lists;
    };
  }
}
