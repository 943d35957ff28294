import { maxOf } from '../../support/arrays';
import { avoidedBy, type Graph } from '../graph/graph';
import { type Program, type Sum, sumOfColumns } from './program';

// The rows that `unlisted: 'last'` adds to a program. `chosen` and `unmatched` have a column for each person.

/** Someone avoids many if they are kept apart from at least one person in this many. */
const AVOIDS_MANY_ONE_IN = 5;

/**
 * Conditions for the chosen people to be paired among themselves: an even number, each with someone whom they
 * may have. With `keepApart` these are not quite enough, so a solution must still be tried.
 */
export function requirePairable(program: Program, chosen: number[], graph: Graph): void {
  const total = program.define(sumOfColumns(chosen), graph.size);
  const pairs = program.integer(graph.size);
  const leftOver: Sum = [
    [total, 1],
    [pairs, -2],
  ];
  program.requireEqual(leftOver, 0);

  const avoidingMany = new Set<number>();
  for (const [person, column] of chosen.entries()) {
    const avoided = avoidedBy(graph, person).map((other) => chosen[other]);
    if (avoided.length === 0) continue;
    if (AVOIDS_MANY_ONE_IN * avoided.length >= graph.size) avoidingMany.add(person);
    // If this person is chosen, so is someone else whom they do not avoid.
    program.require(0, [[total, 1], [column, -2], ...sumOfColumns(avoided, -1)]);
  }
  if (avoidingMany.size === 0) return;

  // Those who avoid many would make most tries fail. Writing out their pairs costs little more than the input did.
  const pairsOf = chosen.map((): number[] => []);
  for (const person of avoidingMany) {
    for (const other of chosen.keys()) {
      if ((avoidingMany.has(other) && other <= person) || graph.areApart(person, other)) continue;
      const pair = program.integer();
      pairsOf[person].push(pair);
      pairsOf[other].push(pair);
    }
  }
  for (const [person, column] of chosen.entries()) {
    // A chosen person is in at most one of these pairs, and in exactly one if they avoid many.
    const unpaired: Sum = [[column, 1], ...sumOfColumns(pairsOf[person], -1)];
    program.require(0, unpaired, avoidingMany.has(person) ? 0 : 1);
  }
}

/** An unlisted pair blocks if both are unmatched, so all who are unmatched must be kept apart from each other. */
export function forbidUnmatchedUnlistedPairs(program: Program, unmatched: number[], graph: Graph): void {
  const maxUnmatched = 1 + maxOf(unmatched.keys(), (person) => avoidedBy(graph, person).length);
  const total = program.define(sumOfColumns(unmatched), maxUnmatched);
  if (maxUnmatched === 1) return;
  for (const [person, column] of unmatched.entries()) {
    // If this person is unmatched, then total - (unmatched people whom they avoid) <= 1. If not, the row always holds.
    const avoided = avoidedBy(graph, person).map((other) => unmatched[other]);
    const sum: Sum = [[total, 1], [column, maxUnmatched - 1], ...sumOfColumns(avoided, -1)];
    program.require(-Infinity, sum, maxUnmatched);
  }
}
