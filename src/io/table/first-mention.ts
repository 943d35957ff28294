import { fold, meansBlank } from '../names';
import { isNumeric } from './cells';
import type { Row } from './csv';
import { DENIAL, REFUSAL } from './heading-words';
import { plainWords } from './headings';
import type { Layout } from './layout';
import { type Column, countsRows, isMostly, sampleOf } from './table';

/** The first row in which a column that is not read names someone else. */
export function firstMention(
  column: Column,
  unread: Column[],
  { mentions, identity, time }: Layout,
): Row | undefined {
  const { role, rows, index } = column;
  if (column === time || (column === identity && role !== 'id')) return undefined;
  const find = (test: (cell: string, row: Row) => boolean) => rows.find((row) => test(row.cells[index], row));
  const firstFilled = () => find((cell) => !meansBlank(cell));
  const isNumbers = isMostly(column, isNumeric);

  if (role === 'comment') {
    // People mention each other in passing. Only a bare name, or a sentence that refuses, is more than that.
    const refuses = (cell: string) => [REFUSAL, DENIAL].some((words) => words.test(plainWords(cell)));
    return find(
      (cell, row) => mentions.isOnlyNames(cell, row) || (refuses(cell) && mentions.hasFirstName(cell, row)),
    );
  }
  // A surname or a house may be someone's first name by chance, so these count only as a whole.
  if (role && !/^(?:choice|avoid|name|other)$/.test(role))
    return (!isNumbers || (role === 'id' && !countsRows(column))) && mentions.holdsNames(column)
      ? firstFilled()
      : undefined;
  if (!(role === 'other' && isNumbers) && mentions.holdsNames(column)) return firstFilled();

  // Wishes may go by name and refusals by number, or the other way round.
  const keys =
    role === 'avoid' || role === 'choice'
      ? unread.filter((other) => /^(?:id|name)$/.test(other.role ?? ''))
      : [];
  const otherNames = new Set(keys.flatMap(sampleOf).map(fold));
  return find(
    (cell, row) =>
      (otherNames.has(fold(cell)) && (role === 'avoid' || !isNumbers)) ||
      mentions.othersIn(cell, row).length > 0 ||
      (role !== 'name' && mentions.hasFirstName(cell, row)),
  );
}
