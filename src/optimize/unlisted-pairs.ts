import type { Constraints } from '../preferences/constraints';
import { type Program, sumOf } from './program';

// What `unlisted: 'last'` asks of a program, without a column for each unlisted pair.

/** A column for each free person. */
export type Columns = Map<number, number>;

function avoidedBy(person: number, columns: Columns, { apart }: Constraints): number[] {
  return [...(apart.get(person) ?? [])].flatMap((other) => columns.get(other) ?? []);
}

/**
 * Conditions for the chosen people to be paired among themselves: an even number, each with someone whom they
 * may have. With `keepApart` these are not quite enough, so a solution must still be tried.
 */
export function requirePairable(program: Program, chosen: Columns, constraints: Constraints): void {
  const total = program.define(sumOf([...chosen.values()]), chosen.size);
  program.require(
    0,
    [
      [total, 1],
      [program.integer(chosen.size), -2],
    ],
    0,
  );

  const choosy = new Set<number>();
  for (const [person, column] of chosen) {
    const avoided = avoidedBy(person, chosen, constraints);
    if (avoided.length === 0) continue;
    if (5 * avoided.length >= chosen.size) choosy.add(person);
    program.require(0, [[total, 1], [column, -2], ...sumOf(avoided, -1)]);
  }
  if (choosy.size === 0) return;

  // Those who avoid many would make most tries fail. Writing out their pairs costs little more than the input did.
  const pairsOf = new Map([...chosen.keys()].map((person) => [person, [] as number[]]));
  for (const person of choosy) {
    for (const other of chosen.keys()) {
      if ((choosy.has(other) && other <= person) || constraints.areApart(person, other)) continue;
      const pair = program.integer();
      for (const member of [person, other]) pairsOf.get(member)?.push(pair);
    }
  }
  for (const [person, column] of chosen) {
    program.require(0, [[column, 1], ...sumOf(pairsOf.get(person) ?? [], -1)], choosy.has(person) ? 0 : 1);
  }
}

/** An unlisted pair blocks if both are unmatched, so all who are unmatched must be kept apart from each other. */
export function forbidUnmatchedUnlistedPairs(
  program: Program,
  unmatched: Columns,
  constraints: Constraints,
): void {
  const most = 1 + [...constraints.apart.values()].reduce((size, avoided) => Math.max(size, avoided.size), 0);
  const total = program.define(sumOf([...unmatched.values()]), most);
  for (const [person, column] of most > 1 ? unmatched : []) {
    program.require(
      -Infinity,
      [[total, 1], [column, most - 1], ...sumOf(avoidedBy(person, unmatched, constraints), -1)],
      most,
    );
  }
}
