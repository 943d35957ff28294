import { NOT_LISTED } from '../preferences/lists';
import { describe } from '../support/describe';
import { errorOf, type RoommatesError } from '../support/error';
import { checkMemory, SOLVER_BYTES_PER_PERSON } from '../support/memory';
import { PreferenceTable } from './preference-table';
import type { PreferenceEntry, PreferenceSource } from './source';

/** How many entries are remembered to find contradictions. Beyond them, only the solver's own checks apply. */
const REMEMBERED_ENTRIES = 2 ** 19;

/** Any source as a table: ours as they are, and a user's with each answer checked. */
export function checkedTable(source: PreferenceSource, maxBytes?: number): PreferenceTable {
  // An object whose getData was replaced, for example by a spy, must be read through it.
  if (source instanceof PreferenceTable && source.getData === PreferenceTable.prototype.getData) {
    source.checkMemory?.(maxBytes);
    return source;
  }
  const { size } = source;
  if (!isWithin(size, NOT_LISTED))
    throw invalid(`size must be an integer of at least 0, but is ${describe(size)}.`);
  if (source.listLength !== undefined && typeof source.listLength !== 'function') {
    throw invalid(`listLength must be a function, but is ${describe(source.listLength)}.`);
  }
  checkMemory(`A source of ${size} people`, SOLVER_BYTES_PER_PERSON * size, maxBytes, 'use fewer people');
  return new CheckedTable(source);
}

class CheckedTable extends PreferenceTable {
  private readonly lengths = new Int32Array(this.size).map((_, person) => {
    const length = this.source.listLength ? this.source.listLength(person) : this.size - 1;
    if (isWithin(length, this.size)) return length;
    throw invalid(`listLength(${person}) must be from 0 to ${this.size - 1}, but is ${describe(length)}.`);
  });
  /** What the source has said, keyed by owner * size + rank, and by owner * size + listed. */
  private readonly personAt = new Map<number, number>();
  private readonly rankOf = new Map<number, number>();

  constructor(private readonly source: PreferenceSource) {
    super(source.size);
  }

  listLength(person: number): number {
    return this.lengths[person];
  }

  read(person: number, rank: number): void {
    const entry: Partial<PreferenceEntry> | undefined = this.source.getData(person, rank);
    const listed = entry?.person;
    const back = entry?.rank;
    if (!isWithin(listed, this.size) || listed === person) {
      const expected = `another person from 0 to ${this.size - 1}`;
      throw invalid(`getData(${person}, ${rank}) must give ${expected}, but gave ${describe(listed)}.`);
    }
    const length = this.lengths[listed];
    // Only a list that leaves someone out can leave out the asker.
    const unreturned = back === Infinity && length < this.size - 1;
    if (!unreturned && !isWithin(back, length)) {
      const expected = `a rank within the ${length} entries of person ${listed}'s list`;
      throw invalid(`getData(${person}, ${rank}) must give ${expected}, but gave ${describe(back)}.`);
    }
    this.foundPerson = listed;
    this.foundRank = unreturned ? NOT_LISTED : (back as number);
    this.record(person, rank, listed);
    this.record(listed, this.foundRank, person);
  }

  /** Remembers that `owner` has `listed` at `rank`, and refuses it if an earlier answer said otherwise. */
  private record(owner: number, rank: number, listed: number): void {
    const row = owner * this.size;
    // Where nothing was said before, the answer is compared with itself.
    const earlierRank = this.rankOf.get(row + listed) ?? rank;
    const earlierPerson = rank === NOT_LISTED ? listed : (this.personAt.get(row + rank) ?? listed);
    if (earlierRank !== rank || earlierPerson !== listed) {
      const claim = (who: number, where: number) =>
        where === NOT_LISTED ? `does not list ${who}` : `has ${who} at rank ${where}`;
      const earlier = earlierRank === rank ? claim(earlierPerson, rank) : claim(listed, earlierRank);
      throw invalid(`answers contradict each other: person ${owner} ${earlier}, yet ${claim(listed, rank)}.`);
    }
    if (this.rankOf.size >= REMEMBERED_ENTRIES) return;
    this.rankOf.set(row + listed, rank);
    if (rank !== NOT_LISTED) this.personAt.set(row + rank, listed);
  }
}

/** Whether `value` is an integer from 0 to bound - 1. */
function isWithin(value: unknown, bound: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < bound;
}

function invalid(message: string): RoommatesError {
  return errorOf('INVALID_SOURCE', `The source's ${message}`);
}
