import { describe } from '../../support/describe';
import { invalidFile } from '../reading/reading';
import type { Row } from '../reading/row';

/** What people put before each item of a list. */
const BULLET = /^\s*(?:\d{1,4}[.)]|[-+*•–])\s*(?=\p{L})/u;
const SAMPLE_LINES = 200;

/** Wishes on lines of their own, under each name, would pass for a plain list of people. */
export function refuseBlocks(lines: string[]): void {
  const top = lines.slice(0, SAMPLE_LINES).filter((line) => line.trim() !== '');
  // A quoted cell may have a list of its own, on several lines.
  if (top.some((line) => line.split('"').length % 2 === 0)) return;
  const bulleted = top.filter((line) => BULLET.test(line));
  const starts = top.filter((line, at) => BULLET.test(line) && at > 0 && !BULLET.test(top[at - 1]));
  const isColumn = top.every((line) => !/[,;\t|\d]/.test(line) && line.trim().split(' ').length < 4);
  const mostRepeat =
    isColumn && top.length >= 6 && 2 * new Set(top.map((line) => line.trim())).size <= top.length;
  // A list with a few headings has few starts for its length.
  const hasBlocks =
    starts.length >= 2 && 4 * bulleted.length >= top.length && (starts.length >= 3 || bulleted.length <= 6);
  if (!hasBlocks && !mostRepeat) return;
  const example = bulleted[0] ?? top[1];
  throw invalidFile(
    `The file seems to have wishes on lines of their own under each name, as in line ${lines.indexOf(example) + 1} (${describe(example)}). ` +
      'Put each person on one line, as in "Ann: Bo, Cy", or use a table with the headings Name, Choice 1, Choice 2 and Avoid.',
  );
}

/** A plain list of people, without the numbers or the dashes that most of its lines start with. */
export function withoutBullets(rows: Row[]): Row[] {
  const isList = rows.every(({ cells }) => cells.length === 1);
  if (!isList || 2 * rows.filter(({ cells }) => BULLET.test(cells[0])).length <= rows.length) return rows;
  return rows.map(({ number, cells }) => ({ number, cells: [cells[0].replace(BULLET, '')] }));
}
