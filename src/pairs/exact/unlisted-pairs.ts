import { avoidedBy, type Graph } from '../graph/graph';
import { type Program, type Sum, sumOfColumns } from './program';

// What `unlisted: 'last'` asks of a program, without a column for each unlisted pair.

/** A column for each person. */
type Columns = Map<number, number>;

/** Someone avoids many if they are kept apart from at least one person in this many. */
const AVOIDS_MANY_ONE_IN = 5;

/** The columns of those from whom someone is kept apart. */
function avoidedColumns(person: number, columns: Columns, graph: Graph): number[] {
  return avoidedBy(graph, person).flatMap((other) => columns.get(other) ?? []);
}

/**
 * Conditions for the chosen people to be paired among themselves: an even number, each with someone whom they
 * may have. With `keepApart` these are not quite enough, so a solution must still be tried.
 */
export function requirePairable(program: Program, chosen: Columns, graph: Graph): void {
  const total = program.define(sumOfColumns([...chosen.values()]), chosen.size);
  const pairs = program.integer(chosen.size);
  program.requireEqual(
    [
      [total, 1],
      [pairs, -2],
    ],
    0,
  );

  const avoidingMany = new Set<number>();
  for (const [person, column] of chosen) {
    const avoided = avoidedColumns(person, chosen, graph);
    if (avoided.length === 0) continue;
    if (AVOIDS_MANY_ONE_IN * avoided.length >= chosen.size) avoidingMany.add(person);
    // If this person is chosen, so is someone else whom they do not avoid.
    program.require(0, [[total, 1], [column, -2], ...sumOfColumns(avoided, -1)]);
  }
  if (avoidingMany.size === 0) return;

  // Those who avoid many would make most tries fail. Writing out their pairs costs little more than the input did.
  const pairsOf = new Map([...chosen.keys()].map((person) => [person, [] as number[]]));
  for (const person of avoidingMany) {
    for (const other of chosen.keys()) {
      if ((avoidingMany.has(other) && other <= person) || graph.areApart(person, other)) continue;
      const pair = program.integer();
      for (const member of [person, other]) pairsOf.get(member)?.push(pair);
    }
  }
  for (const [person, column] of chosen) {
    // A chosen person is in at most one of these pairs, and in exactly one if they avoid many.
    const unpaired: Sum = [[column, 1], ...sumOfColumns(pairsOf.get(person) ?? [], -1)];
    program.require(0, unpaired, avoidingMany.has(person) ? 0 : 1);
  }
}

/** An unlisted pair blocks if both are unmatched, so all who are unmatched must be kept apart from each other. */
export function forbidUnmatchedUnlistedPairs(program: Program, unmatched: Columns, graph: Graph): void {
  let maxUnmatched = 1;
  for (const person of unmatched.keys())
    maxUnmatched = Math.max(maxUnmatched, 1 + avoidedBy(graph, person).length);
  const total = program.define(sumOfColumns([...unmatched.values()]), maxUnmatched);
  if (maxUnmatched === 1) return;
  for (const [person, column] of unmatched) {
    // If this person is unmatched, then total - (unmatched people whom they avoid) <= 1. If not, the row always holds.
    const avoided = sumOfColumns(avoidedColumns(person, unmatched, graph), -1);
    program.require(-Infinity, [[total, 1], [column, maxUnmatched - 1], ...avoided], maxUnmatched);
  }
}
