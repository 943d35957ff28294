import type { Row } from '../reading/row';
import { fold, isNumeric, meansBlank } from '../text/cells';
import { headsAmount, refuses } from './headings';
import type { TableLayout } from './layout';
import { type Column, countsRows, hasRole, isMostly, sampleOf } from './table';

/** In "not with bo", the last word is a name even without its capital. In "I will not eat fish", "will" is not. */
const withCapitals = (sentence: string) =>
  sentence.replace(/(?<=\b(?:not|with|from|but|except|mit|avec|con|met) )\p{Ll}/giu, (letter) =>
    letter.toUpperCase(),
  );

/** The first row in which a column that is not read names someone else. */
export function firstMention(
  column: Column,
  unread: Column[],
  { mentions, identity, time }: TableLayout,
): Row | undefined {
  const { role, rows, index } = column;
  if (column === time || (column === identity && role !== 'id')) return undefined;
  const find = (test: (cell: string, row: Row) => boolean) => rows.find((row) => test(row.cells[index], row));
  const firstFilled = () => find((cell) => !meansBlank(cell));
  const isNumbers = isMostly(column, isNumeric);

  if (role === 'comment') {
    // People mention each other in passing. Only a bare name, or a sentence that refuses, is more than that.
    return find(
      (cell, row) =>
        mentions.isOnlyNames(cell, row) || (refuses(cell) && mentions.hasFirstName(withCapitals(cell), row)),
    );
  }
  // A surname or a house may be someone's first name by chance, so such a column counts only as a whole.
  if (!hasRole(column, 'choice', 'avoid', 'name', 'other', undefined)) {
    const mayBePeople = !isNumbers || (role === 'id' && !countsRows(column));
    return mayBePeople && mentions.holdsNames(column) ? firstFilled() : undefined;
  }
  const isAmounts = isNumbers && headsAmount(column.title);
  if (!isAmounts && mentions.holdsNames(column)) return firstFilled();

  // Wishes may go by name and refusals by number, or the other way round.
  const keys = unread.filter((other) => other !== column && hasRole(other, 'id', 'name'));
  const otherNames = new Set(keys.flatMap(sampleOf).map(fold));
  const isOtherName = (cell: string, { cells }: Row) => {
    if (!otherNames.has(fold(cell))) return false;
    if (role === 'avoid' || role === 'choice') return role === 'avoid' || !isNumbers;
    // Under any other heading, a short number is more likely a mark.
    const isOwn = keys.some((key) => cells[key.index] === cell);
    return !role && cell.length > 2 && !isOwn && isMostly(column, (each) => otherNames.has(fold(each)));
  };
  return find(
    (cell, row) =>
      isOtherName(cell, row) ||
      mentions.othersIn(cell, row).length > 0 ||
      (role !== 'name' && mentions.hasFirstName(cell, row)),
  );
}
