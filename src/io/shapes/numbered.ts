import { describe } from '../../support/describe';
import { type Answer, hasManyRowsEach } from '../reading/answer';
import { invalidFile, type Reading } from '../reading/reading';
import { roleOf } from '../table/headings';
import { isComment } from '../text/cells';
import { withoutOuterBrackets } from './lists';
import { type NumberedLine, numberPeople } from './number-people';

const NUMBERS_ONLY = /^[\d\s,;:()[\]{}>]*$/;
const OWNER = /^\s*(\d+)\s*(?::|->|\.\s|\)\s)/;
const MAX_TITLE_LINES = 5;

const withoutComment = (line: string) =>
  line
    .replace(/(?:#|\/\/).*/, '')
    .replace(/"/g, '')
    .trim();
const isBlank = (line: string) => !/[^\s,;]/.test(line);
const numbersIn = (line: string): string[] => withoutComment(line).match(/\d+/g) ?? [];
const isNumbers = (line: string) => NUMBERS_ONLY.test(withoutComment(line).replace(OWNER, ''));

/** A quick test of the first lines, so that most other files can skip the full one. */
export const mayBeNumbered = (top: string[]) =>
  top.some((line) => /\d/.test(withoutComment(line)) && isNumbers(line));

export function looksNumbered(lines: string[]): boolean {
  // "#," starts a header, and not a comment.
  const content = lines.filter((line) => !isBlank(line) && (!isComment(line) || /^#[,;\t]/.test(line)));
  const from = content.slice(0, MAX_TITLE_LINES + 1).findIndex(isNumbers);
  const body = content.slice(from);
  if (from < 0 || !body.every(isNumbers) || /^ *(?:"")?[,;\t]/.test(body[0])) return false;
  // Text above the numbers is a title, unless it heads the columns of a table.
  const cellsOf = (line: string) => line.trim().split(/[,;\t]/.test(line) ? /[,;\t]/ : /\s+/);
  const isHeader = (cells: string[]) => {
    const role = roleOf(cells[0]);
    if (cells.length === 1 || role === 'choice') return false;
    return role === 'name' || role === 'id' || cells.length === cellsOf(body[0]).length;
  };
  if (content.slice(0, from).map(cellsOf).some(isHeader) || from >= body.length || hasLinePerWish(body))
    return false;
  // A square with zeros down its diagonal is a grid without names.
  const isGridRow = (cells: string[], at: number) =>
    cells.length === body.length && /^0?$/.test(cells[at].trim());
  return body.length < 3 || !body.every((line, at) => isGridRow(cellsOf(line), at));
}

/** "Who, whom" and perhaps a weight: lines of one length, and many more of them than there are people. */
function hasLinePerWish(body: string[]): boolean {
  const people = new Set<string>();
  const length = numbersIn(body[0]).length;
  if (body.length < 4 || length < 2 || length > 3) return false;
  for (const line of body) {
    const numbers = numbersIn(line);
    if (numbers.length !== length || /[:([{>]/.test(line)) return false;
    people.add(numbers[0]).add(numbers[1]);
  }
  const runs = body.filter((line, at) => at > 0 && numbersIn(line)[0] === numbersIn(body[at - 1])[0]).length;
  return hasManyRowsEach(body.length, people.size) && (runs > 0 || body.length >= 2 * people.size);
}

/** Nobody lists one person again and again, so a square in which most lines do is a grid of values. */
function rejectGrid(lines: string[], reading: Reading): void {
  const top = lines.slice(0, 20).map(numbersIn);
  const repeating = top.filter((numbers) => new Set(numbers).size < numbers.length - 1);
  if (2 * repeating.length <= top.length || top.some(({ length }) => length !== lines.length)) return;
  const cause =
    'Most lines repeat a number, so the file seems to be a grid of values, not lists of people. ' +
    'Its diagonal is not all 0: if a number there is a code for "no answer", write 0 for that code throughout.';
  throw reading.ambiguity(cause, {
    replies: [
      { label: 'It is a grid, and has no such code', options: { format: 'grid' } },
      { label: 'It is lists', options: { format: 'numbered' } },
    ],
  });
}

/** The literature's formats: a list of numbers on each line, with ties in brackets. */
export function readNumbered(lines: string[], reading: Reading): Answer[] {
  const kept: { number: number; text: string }[] = [];
  for (const [index, line] of lines.entries()) {
    const text = withoutComment(line);
    if (isComment(line) || (kept.length === 0 && isBlank(text))) continue;
    if (isNumbers(line)) kept.push({ number: index + 1, text });
    else if (kept.length === 0)
      reading.warn('ROW_IGNORED', `Line ${index + 1} (${describe(text)}) is read as a title, and ignored.`);
    else throw invalidFile(`Line ${index + 1} should hold only numbers, but is ${describe(text)}.`);
  }
  if (kept.length === 0) throw invalidFile('The file has no numbered lists.');
  const texts = kept.map(({ text }) => text);
  if (!reading.options.format) rejectGrid(texts.filter(Boolean), reading);
  const written = texts.map((text) => text.replace(OWNER, '').trim());
  const lists = withoutOuterBrackets(written, reading);
  const parsed = kept.map(({ number, text }, at): NumberedLine => {
    const owner = OWNER.exec(text)?.[1];
    const where = `line ${number}`;
    return {
      where,
      row: number,
      owner: owner === undefined ? undefined : numberOf(owner, where),
      list: parseList(lists[at], where),
      isBlank: isBlank(text),
    };
  });
  return numberPeople(parsed, reading, 'text');
}

function numberOf(digits: string, where: string): number {
  if (digits.length > 15)
    throw invalidFile(`In ${where}, ${describe(digits)} is too long to be a person's number.`);
  return Number(digits);
}

function parseList(text: string, where: string): NumberedLine['list'] {
  const list: NumberedLine['list'] = [];
  // While a bracket is open: the one that closes it, and the people inside.
  let closer: string | undefined;
  let tie: number[] = [];
  for (const token of text.match(/\d+|[()[\]{}:]/g) ?? []) {
    if (token[0] >= '0' && token[0] <= '9') (closer ? tie : list).push(numberOf(token, where));
    else if (!closer && '([{'.includes(token)) closer = ')]}'['([{'.indexOf(token)];
    else if (token === closer) {
      if (tie.length > 0) list.push(tie.length === 1 ? tie[0] : tie);
      [closer, tie] = [undefined, []];
    } else
      throw invalidFile(`In ${where}, ${describe(token)} is out of place. A tie is one pair of brackets.`);
  }
  if (closer) throw invalidFile(`In ${where}, a tie is not closed with ${describe(closer)}.`);
  return list;
}
