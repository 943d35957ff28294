import type { Groups } from '../../preferences/groups';
import { groupBy, maxOf, range } from '../../support/arrays';

/** For each label, the fewest and the most people with it that a room can have without an imbalance. */
interface Limits {
  readonly min: Int32Array;
  readonly max: Int32Array;
}

interface GroupTotals {
  readonly people: number;
  /** How many of them have each label. */
  readonly byLabel: readonly number[];
  /** Filled in as they are needed. */
  readonly limitsBySize: Limits[];
}

/** Stands in for each label that only one person has. Such a label is never imbalanced, so it needs no count of its own. */
const UNIQUE = 0;

/**
 * The labels that `balance` gives to the people of a part. A room holds one group, so each group numbers its own
 * labels, through all the entries of `balance`.
 */
export class Labels {
  /** The number of entries in `balance`. */
  readonly perPerson: number;
  /** The labels of person x, one for each entry, start at of[x * perPerson]. */
  readonly of: Int32Array;
  /** The most labels that any group has, or 0 if there is nothing to balance. */
  readonly count: number;
  /** The totals of each person's group. A placeholder has none. */
  readonly totalsOf: (GroupTotals | undefined)[];

  /** `people` are numbers in the instance, or beyond it for placeholders. */
  constructor(balance: readonly Groups[], people: readonly number[], groups: Groups) {
    this.perPerson = balance.length;
    this.of = new Int32Array(people.length * balance.length).fill(UNIQUE);
    this.totalsOf = people.map(() => undefined);
    const real = range(people.length).filter((person) => people[person] < groups.groupOf.length);
    for (const members of groupBy(real, (person) => groups.groupOf[people[person]]).values()) {
      const byLabel: number[] = [];
      byLabel[UNIQUE] = 0;
      for (const [at, entry] of balance.entries()) {
        for (const holders of groupBy(members, (person) => entry.groupOf[people[person]]).values()) {
          if (holders.length === 1) continue;
          for (const person of holders) this.of[person * balance.length + at] = byLabel.length;
          byLabel.push(holders.length);
        }
      }
      const totals = { people: members.length, byLabel, limitsBySize: [] };
      if (byLabel.length > 1) for (const person of members) this.totalsOf[person] = totals;
    }
    this.count = maxOf(this.totalsOf, (group) => group?.byLabel.length ?? 0);
  }

  /** The shares of a room with so many people of a group, rounded down and up. */
  limitsFor({ people, byLabel, limitsBySize }: GroupTotals, size: number): Limits {
    if (!limitsBySize[size]) {
      const shares = range(this.count).map((label) => ((byLabel[label] ?? 0) * size) / people);
      const [min, max] = [Int32Array.from(shares, Math.floor), Int32Array.from(shares, Math.ceil)];
      max[UNIQUE] = this.of.length;
      limitsBySize[size] = { min, max };
    }
    return limitsBySize[size];
  }
}

/** How many people of one room have each label, as they come and go. */
export class LabelCounts {
  private readonly counts = new Int32Array(this.labels.count);
  private size = 0;
  /** The group of whoever came in last. That is the room's, since a room passes to another group only whole. */
  private group: GroupTotals | undefined;
  /** `outside` is kept up against these. Most moves leave a room's size, and so its limits, as they were. */
  private limits: Limits = { min: this.counts.slice(), max: this.counts.slice() };
  /** How far the counts lie outside `limits`, in all. */
  private outside = 0;

  constructor(private readonly labels: Labels) {}

  /** Counts a person in, or out again if `sign` is -1. */
  count(person: number, sign: number): void {
    const { counts, limits } = this;
    const { of, perPerson, totalsOf } = this.labels;
    if (totalsOf[person] === undefined) return;
    if (sign > 0) this.group = totalsOf[person];
    this.size += sign;
    for (let at = person * perPerson; at < (person + 1) * perPerson; at++) {
      const label = of[at];
      this.outside += sign > 0 ? riseOnEntry(counts, limits, label) : riseOnExit(counts, limits, label);
      counts[label] += sign;
    }
  }

  /** How much the imbalance would rise if one person took the place of another, by the limits last used. */
  riseIfReplaced(leaver: number, comer: number): number {
    const { counts, limits } = this;
    const { of, perPerson } = this.labels;
    let rise = 0;
    for (let entry = 0; entry < perPerson; entry++) {
      const lost = of[leaver * perPerson + entry];
      const gained = of[comer * perPerson + entry];
      if (lost !== gained) rise += riseOnExit(counts, limits, lost) + riseOnEntry(counts, limits, gained);
    }
    return rise;
  }

  get imbalance(): number {
    if (!this.group) return 0;
    const limits = this.labels.limitsFor(this.group, this.size);
    if (limits !== this.limits) {
      const { counts } = this;
      this.limits = limits;
      this.outside = 0;
      for (let label = 0; label < counts.length; label++)
        this.outside += Math.max(0, limits.min[label] - counts[label], counts[label] - limits.max[label]);
    }
    return this.outside;
  }
}

/** 1 if a whole number is below 0, and otherwise 0. A comparison would be a branch, and often mispredicted. */
const isNegative = (value: number) => value >>> 31;

const riseOnEntry = (counts: Int32Array, { min, max }: Limits, label: number) =>
  isNegative(max[label] - counts[label] - 1) - isNegative(counts[label] - min[label]);

const riseOnExit = (counts: Int32Array, { min, max }: Limits, label: number) =>
  isNegative(counts[label] - min[label] - 1) - isNegative(max[label] - counts[label]);
