import { NOBODY } from '../irving/scanner';
import { describe } from '../support/describe';
import type { Warning } from '../support/error';
import { enlarged, type IndexArray, indexArray } from '../support/memory';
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

/** Turns people into integers, and is the one place where lists are validated. */
export class ListReader<P> {
  readonly warnings: Warning[] = [];
  private readonly roster: Roster<P>;
  private readonly unknown: UnknownPolicy;
  private readonly problems: Problems;
  private readonly tied: number[] = [];
  private other: IndexArray = new Uint16Array(0);
  private length = 0;
  /** mentionedBy[y] is x + 1 once x's list has y, or y is x. */
  private mentionedBy = new Int32Array(0);

  constructor(roster: Roster<P>, unknown: UnknownPolicy, problems: Problems) {
    this.roster = roster;
    this.unknown = unknown;
    this.problems = problems;
  }

  read(rankings: readonly unknown[]): WrittenLists {
    const { roster } = this;
    let entries = 0;
    for (const ranking of rankings) if (Array.isArray(ranking)) entries += ranking.length;
    this.other = indexArray(this.unknown === 'add' ? Infinity : rankings.length, entries);
    this.mentionedBy = new Int32Array(rankings.length);

    const starts = [0];
    for (let owner = 0; owner < roster.people.length; owner++) {
      const ranking = owner < rankings.length ? rankings[owner] : [];
      if (Array.isArray(ranking)) this.readList(owner, ranking);
      else {
        this.problems.add(
          'INVALID_INPUT',
          () => `The list of ${roster.label(owner)} must be an array, but got ${describe(ranking)}.`,
        );
      }
      starts.push(this.length);
    }
    return {
      size: roster.people.length,
      start: Uint32Array.from(starts),
      other: this.other,
      tied: this.tied,
    };
  }

  private readList(owner: number, ranking: readonly unknown[]): void {
    this.mentionedBy[owner] = owner + 1;
    for (
      let at = this.readPlain(owner, ranking, 0);
      at < ranking.length;
      at = this.readPlain(owner, ranking, at + 1)
    ) {
      const item = ranking[at];
      const isTie = Array.isArray(item) && this.roster.indexOf(item) === NOBODY;
      const tieStart = this.length;
      for (const member of isTie ? item : [item]) this.readMember(owner, member);
      for (let entry = tieStart + 1; entry < this.length; entry++) this.tied.push(entry);
    }
  }

  /** The hot loop: takes known people who are not repeats, and returns where it met anything else. */
  private readPlain(owner: number, ranking: readonly unknown[], from: number): number {
    this.makeRoom(ranking.length - from);
    const { roster, other, mentionedBy } = this;
    let { length } = this;
    let at = from;
    for (; at < ranking.length; at++) {
      const listed = roster.indexOf(ranking[at]);
      if (listed < 0 || mentionedBy[listed] === owner + 1) break;
      mentionedBy[listed] = owner + 1;
      other[length++] = listed;
    }
    this.length = length;
    return at;
  }

  private readMember(owner: number, value: unknown): void {
    const { roster } = this;
    let listed = roster.indexOf(value);
    if (listed === NOBODY) listed = this.meetUnknown(owner, value);
    if (listed === NOBODY) return;
    if (listed === owner) {
      this.warn(
        'SELF_LISTED',
        `${roster.mention(owner, value)}; nobody can list themselves, so that entry is dropped.`,
      );
    } else if (this.mentionedBy[listed] === owner + 1) {
      this.warn('LISTED_TWICE', `${roster.mention(owner, value)} twice; the first mention stands.`);
    } else {
      this.mentionedBy[listed] = owner + 1;
      this.makeRoom(1);
      this.other[this.length++] = listed;
    }
  }

  private meetUnknown(owner: number, value: unknown): number {
    const { roster, problems } = this;
    const mention = () => roster.mention(owner, value);
    // A suggestion costs a pass over all names.
    const hint = () => (this.warnings.length < MOST_HINTS ? roster.hint(value) : '');
    if (!roster.couldBe(value)) {
      problems.add(
        'INVALID_INPUT',
        () => `${mention()}, which is neither a person nor a tie of people.${roster.hint(value)}`,
      );
    } else if (this.unknown === 'error') {
      const ifMeant = advice` If that is meant, set ${option('unknown')} to 'add' or 'ignore'.`;
      problems.add('UNKNOWN_PERSON', () => [`${mention()}, who has no list.`, roster.hint(value) || ifMeant]);
    } else if (this.unknown === 'ignore') {
      this.warn('UNKNOWN_IGNORED', `${mention()}, who has no list; that entry is dropped.${hint()}`);
    } else {
      this.warn('UNKNOWN_ADDED', `${mention()}, who has no list and is given an empty one.${hint()}`);
      const added = roster.add(value);
      if (added === this.mentionedBy.length) this.mentionedBy = enlarged(this.mentionedBy, 2 * added);
      return added;
    }
    return NOBODY;
  }

  private makeRoom(entries: number): void {
    const needed = this.length + entries;
    if (needed > this.other.length) this.other = enlarged(this.other, 2 * needed);
  }

  private warn(code: string, message: string): void {
    this.warnings.push({ code, message });
  }
}
