import { describe } from '../../support/describe';
import { groupBy } from '../../support/group-by';
import { type Answer, combineAnswers, ROWS_IN_ORDER } from '../reading/answer';
import { personOrNote } from '../reading/questions';
import { invalidFile, type Reading } from '../reading/reading';
import { reportNote } from '../table/account-for-rows';
import { isComment, looksLikeName, tidy } from '../text/cells';
import { splitNames } from '../text/split-names';

/** What follows the owner's name. The colon of a time or a web address is not one. */
const ARROW = /：|->|→|=>|(?<!\d):(?!\/\/)|:(?!\d\d|\/\/)/;

export function looksLikeLists(lines: string[]): boolean {
  const content: string[] = [];
  for (const line of lines) {
    const isContent = line.trim() !== '' && !isComment(line) && !/^\s*- /.test(line);
    if (isContent && content.push(line) === 200) break;
  }
  if (content.length === 0) return false;
  const owners = content.flatMap((line) => (ARROW.test(line) ? line.split(ARROW, 1) : []));
  if (2 * owners.filter((owner) => /^(?:"[^"]*"|[^,;\t|"]*)$/.test(owner.trim())).length > content.length)
    return true;
  return owners.length === content.length && owners.every((owner) => /^[^,;\t|"]+, [^,;\t|"]+$/.test(owner));
}

/** `name: a, b, c`, one person a line. Choices may also follow on lines that start with a dash, as in YAML. */
export function readTextLists(lines: string[], reading: Reading): Answer[] {
  const entries = entriesOf(lines, reading);
  const roster = reading.rosterOf(entries.map(({ name }) => name));
  const isKnown = (text: string) => roster.knows(text) || reading.aliases.has(text);
  const lists = withoutOuterBrackets(
    entries.map(({ list }) => list),
    reading,
  );
  const answers = entries.map(({ row, name }, at) => ({
    where: `line ${row}`,
    row,
    name,
    ranking: splitNames(lists[at], isKnown, roster),
    isBare: lists[at] === '',
  }));

  // "Ann -> Bo" over "Ann -> Cy" is a line for each wish.
  if (
    reading.options.sameName ||
    reading.options.personRows ||
    answers.some(({ ranking }) => ranking.length > 1)
  )
    return answers;
  const people = [...groupBy(answers, ({ name }) => name).values()];
  const hasArrows = entries.every(({ isArrow }) => isArrow);
  if (people.length === answers.length || !(hasArrows || answers.length >= 1.5 * people.length))
    return answers;
  reading.warn('ROWS_IN_ORDER', ROWS_IN_ORDER);
  return people.map(combineAnswers);
}

function entriesOf(lines: string[], reading: Reading) {
  const entries: { row: number; name: string; list: string; isArrow: boolean }[] = [];
  for (const [index, raw] of lines.entries()) {
    const row = index + 1;
    const line = raw.replace(/\s(?:#|\/\/)\s.*/, '').trim();
    if (/^[-,;\s]*$/.test(line) || isComment(line) || reading.ignoredRows.has(row)) continue;
    const arrow = ARROW.exec(line);
    const last = entries.at(-1);
    if (arrow) {
      const name = tidy(line.slice(0, arrow.index))
        .replace(/^[-*•] /, '')
        .replace(/^["'](.*)["']$/, '$1');
      const list = line.slice(arrow.index + arrow[0].length).trim();
      entries.push({ row, name, list, isArrow: /[>→]/.test(arrow[0]) });
    } else if (reading.personRows.has(row)) entries.push({ row, name: line, list: '', isArrow: true });
    else if (last && line.startsWith('- ')) last.list += `\n${line.slice(2)}`;
    else if (!last) {
      const couldBePerson = looksLikeName(line) && !/wishes|preferences/i.test(line);
      reportNote(`Line ${row} (${describe(line)})`, row, { couldBePerson }, reading);
    } else {
      const cause = `Line ${row} should be "name: choices", but is ${describe(line)}.`;
      throw invalidFile([cause, reading.ask(personOrNote(cause, row))]);
    }
  }
  return entries;
}

/** Square brackets round every whole list are how programs print one, and are not a tie. */
export function withoutOuterBrackets(lists: string[], reading: Reading): string[] {
  const isWrapped = (list: string) => /^\[.*\],?$/.test(list) && !/^\[[^[]*\][^,]|^\[[^[]*\],./.test(list);
  if (!lists.some(isWrapped) || !lists.every((list) => list === '' || isWrapped(list))) return lists;
  reading.warn(
    'BRACKETS_IGNORED',
    'Every list is in square brackets, so they are read as rankings. For ties, use round brackets.',
  );
  return lists.map((list) => list.replace(/^\[|\],?$/g, ''));
}
