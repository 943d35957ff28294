import { oddCyclesOf, predecessorsOf } from '../../irving/partition';
import { NOBODY } from '../../irving/scanner';
import { isSameScore } from '../../preferences/scores';
import { CountingScanner } from '../../sources/counting-scanner';
import type { Hooks, Stats } from '../../sources/instrumentation';
import type { PreferenceTable } from '../../sources/preference-table';
import { runIrving, runOnTable, watchesReads } from '../../sources/run-irving';
import { ScoreScanner } from '../../sources/scores/score-scanner';
import { ScoreTable } from '../../sources/scores/score-table';
import { Marks, ScoredGroup } from '../../sources/scores/scored-group';
import { range } from '../../support/arrays';
import { KEPT_BLOCKING_PER_PERSON, MAX_OTHER_ORDERS, MIN_OTHER_ORDERS, OTHER_ORDERS_EFFORT } from '../tuning';

/** A matching, the number of its blocking pairs, and as many of them as fit in linear memory. */
export interface CountedMatching {
  partner: Int32Array;
  blocking: number;
  someBlocking: [number, number][];
}

/** The stable partition of a group's scores in their one strict order, and what follows from it when equal scores are a tie. */
export class ScoredPartition {
  readonly successor: Int32Array;
  readonly oddCycles: number[][];
  /** Each person's predecessor. No two people both prefer each other to these. */
  readonly held: Marks;
  /** 0 for those who are known to give nobody else the score of their predecessor. */
  private readonly mayHaveTie?: Uint8Array;

  /** Runs Irving's algorithm. It reads `table` if one is given. */
  constructor(
    readonly group: ScoredGroup,
    hooks: Hooks = {},
    stats?: Stats,
    table: PreferenceTable | undefined = watchesReads(hooks) ? new ScoreTable(group) : undefined,
  ) {
    if (table) this.successor = runOnTable(table, hooks, stats);
    else {
      const scanner = new ScoreScanner(group);
      this.successor = runIrving(new CountingScanner(scanner), hooks, stats);
      // Everyone's own scan has found their predecessor, who was therefore in one of their blocks.
      this.mayHaveTie = scanner.hasTie;
    }
    this.oddCycles = oddCyclesOf(this.successor);
    this.held = new Marks(group, predecessorsOf(this.successor));
  }

  /**
   * Whether this is a stable partition however the ties are broken. Another order can only upset it through someone
   * who likes another person exactly as much as their predecessor, and whom that person likes at least as much as theirs.
   */
  holdsForEveryOrder(): boolean {
    const { group, held } = this;
    const row = new Float64Array(group.size);
    return range(group.size).every((person) => {
      // Under `unlisted: 'last'`, someone who is alone here may yet be in any unlisted pair.
      const mayHaveTie =
        held.person[person] === NOBODY ? group.unlistedLast : this.mayHaveTie?.[person] !== 0;
      if (!mayHaveTie) return true;
      group.scores.readRow(person, row);
      return row.every((score, other) => {
        if (!isSameScore(score, held.score[person]) || other === person || other === held.person[person])
          return true;
        const returned = group.scores.get(other, person);
        const isAsGood = held.isBeatenBy(other, returned) || isSameScore(returned, held.score[other]);
        return !isAsGood || !group.isAcceptable(person, other, score, returned);
      });
    });
  }

  /**
   * Counts the pairs that block a matching to which no pair can be added. Each has someone in it who is worse off
   * than in the partition, so only their scores are read.
   */
  withBlocking(partner: Int32Array): CountedMatching {
    const { group, held } = this;
    const partners = new Marks(group, partner);
    const isWorseOff = (person: number) =>
      held.person[person] !== NOBODY && partners.isBeatenBy(person, held.score[person]);
    const counted: CountedMatching = { partner, blocking: 0, someBlocking: [] };
    for (const person of range(group.size).filter(isWorseOff)) {
      for (const other of this.admirersOf(person, partners)) {
        const isCounted = other < person && isWorseOff(other);
        if (isCounted || !partners.isBeatenBy(person, group.scores.get(person, other))) continue;
        if (counted.blocking++ < KEPT_BLOCKING_PER_PERSON * group.size)
          counted.someBlocking.push([person, other]);
      }
    }
    return counted;
  }

  /** Those who may be paired with `person`, and strictly prefer them to their own mark. */
  admirersOf(person: number, marks: Marks): number[] {
    const { group } = this;
    const admirers: number[] = [];
    for (let other = 0; other < group.size; other++) {
      const prefers = other !== person && marks.isBeatenBy(other, group.scores.get(other, person));
      if (prefers && group.mayPair(person, other)) admirers.push(other);
    }
    return admirers;
  }
}

/** The partitions for a few other orders of the equal scores. Each is a whole run, so a large group gets fewer. */
export function* partitionsInOtherOrders(
  group: ScoredGroup,
  hooks?: Hooks,
  stats?: Stats,
): Generator<ScoredPartition> {
  const orders = Math.max(
    MIN_OTHER_ORDERS,
    Math.min(MAX_OTHER_ORDERS, OTHER_ORDERS_EFFORT / group.size ** 2),
  );
  for (let order = 1; order <= orders; order++) {
    const seed = `${group.options.seed} ${order}`;
    yield new ScoredPartition(new ScoredGroup(group.scores, { ...group.options, seed }), hooks, stats);
  }
}
