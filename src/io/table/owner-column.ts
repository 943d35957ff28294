import { advice, option } from '../../support/message';
import { fold } from '../names';
import { invalidFile } from '../reading';
import { isTimestamp } from '../timestamps';
import { isNumeric, roughParts } from './cells';
import { ordinalOf } from './headings';
import { type Column, isMostly, nameIn, sampleOf, type Table } from './table';

/** The name is looked for in this many columns. */
const MOST_CANDIDATES = 12;

/** The column of names is the one whose values the other rows mention most. Headings narrow the field. */
export function findOwner(table: Table, free: Column[]): Column[] {
  const withRole = (...roles: unknown[]) => free.filter(({ role }) => roles.includes(role));
  const [given, family] = [withRole('given')[0], withRole('family')[0] ?? withRole('name')[0]];
  const headed = [
    ...(given && family
      ? [
          [given, family],
          [family, given],
        ]
      : []),
    ...[withRole('name'), withRole('given', 'family'), withRole('email'), withRole('id')]
      .flat()
      .map((column) => [column]),
  ].filter(([{ rows }]) => rows.length > 0);
  // "Roommate" may head the names, if it comes first.
  const mayBeNames = ({ role, title, index }: Column) =>
    role === undefined || (role === 'choice' && index === 0 && !ordinalOf(title));
  const unheaded = free.filter(
    (column) => mayBeNames(column) && column.rows.length > 0 && !isMostly(column, isTimestamp),
  );

  const rowOf = homesOf(table.rows, ({ cells }) => cells);
  const columnOf = homesOf(free, sampleOf);
  const meritOf = (owner: Column[]) => {
    const keys = new Set(table.rows.map((row) => fold(nameIn(row, owner))));
    const mentioned = [...keys].filter(
      (key) => key !== '' && (owner.length > 1 ? rowOf.has(key) : rowOf.get(key) === null),
    );
    // A value that only repeats down its own column, such as a class, is not a name.
    if (!mentioned.some((key) => columnOf.has(key) && columnOf.get(key) !== owner[0])) return 0;
    return mentioned.length * (isMostly(owner[0], isNumeric) ? 0.5 : 1);
  };
  const bestOf = (candidates: Column[][], margin: number) => {
    const merits = candidates.slice(0, MOST_CANDIDATES).map(meritOf);
    return candidates[merits.findIndex((merit) => merit > 0 && merit >= margin * Math.max(...merits))];
  };
  // Choices may mention people who did not answer, so a later column must be clearly better to win.
  const owner =
    bestOf(headed, 1) ??
    bestOf(
      unheaded.map((column) => [column]),
      0.6,
    ) ??
    headed[0] ??
    unheaded.slice(0, 1);
  if (owner.length === 0)
    throw invalidFile(['No column says whose row it is.', advice` Set ${option('nameColumn')}.`]);
  return owner;
}

/** For each name in the cells of some rows or columns, the one that has it, or null if several do. */
function homesOf<T>(homes: T[], cellsIn: (home: T) => string[]): Map<string, T | null> {
  const homeOf = new Map<string, T | null>();
  for (const home of homes) {
    for (const cell of cellsIn(home)) {
      for (const key of roughParts(cell).map(fold)) {
        const earlier = homeOf.get(key);
        if (earlier !== home && earlier !== null) homeOf.set(key, earlier === undefined ? home : null);
      }
    }
  }
  return homeOf;
}
