import { describe } from '../../support/describe';
import { JsonObject, parseJson } from '../bytes/parse-json';
import type { Answer, NameList } from '../reading/answer';
import { checkLimit, MAX_COLUMNS, MAX_SHEET_CELLS } from '../reading/limits';
import { invalidFile, type Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { roleOf } from '../table/headings';
import { rowsOf } from '../table/parse-csv';
import { fold } from '../text/cells';
import { accountForKeys, wrappedKey } from './json-wrapper';
import { numberPeople } from './number-people';
import { rankByValues } from './rank-by-values';

/** `inCell` is set where the cells are arrays, which are in order. */
type ReadTable = (rows: Row[], inCell?: 'ordered') => Answer[];

/** A numbered list may start with a bracket too, but then its first line is whole and more lines follow. */
export function looksLikeJson(text: string): boolean {
  return (
    /^\s*(?:\{\s*(?:["'}]|[^\d\s])|\[\s*(?:[[{"]|\]\s*$))/.test(text) &&
    !/^\s*\[[\d\s,[\]]*\] *\n\s*[[\d]/.test(text.slice(0, 10_000))
  );
}

/** Records with plain values are a table by another name, and go to `readTable`. */
export function readJson(text: string, reading: Reading, readTable: ReadTable): Answer[] {
  const value = parseJson(text);
  const inner = value instanceof JsonObject ? wrappedKey(value) : undefined;
  if (!(value instanceof JsonObject) || inner === undefined) return readValue(value, reading, readTable);

  const answers = readValue(value.get(inner), reading, readTable);
  const byName = new Map(answers.map((answer) => [fold(answer.name), answer]));
  const unread = value.entries.filter(([key]) => key !== inner && key !== 'keepApart');
  accountForKeys(unread, (text) => byName.has(fold(text)), reading);
  for (const pair of [value.get('keepApart') ?? []].flat()) {
    const [one, two] =
      Array.isArray(pair) && pair.length === 2 ? pair.map((name) => nameOf(name, () => 'keepApart')) : [];
    const answer = one === undefined ? undefined : byName.get(fold(one));
    if (!answer)
      throw invalidFile(`keepApart must hold pairs of people in the file, but has ${describe(pair)}.`);
    answer.avoid ??= [];
    answer.avoid.push(two);
  }
  return answers;
}

function readValue(value: unknown, reading: Reading, readTable: ReadTable): Answer[] {
  if (value instanceof JsonObject) return readEntries(value.entries, reading);
  if (!Array.isArray(value))
    throw invalidFile(`The JSON must be an object or an array, but is ${describe(value)}.`);
  if (value.length === 0) return [];
  if (value.every((item) => item instanceof JsonObject)) return readRecords(value, readTable);
  const stray = value.findIndex((item) => !Array.isArray(item));
  if (stray >= 0)
    throw invalidFile(`Item ${stray + 1} of the JSON must be a list, but is ${describe(value[stray])}.`);

  const lists: unknown[][] = value;
  const isNumber = (item: unknown) => /^\d{1,15}$/.test(String(item));
  // The entries of a Map.
  if (lists.every((list) => list.length === 2 && typeof list[0] === 'string' && Array.isArray(list[1])))
    return readEntries(lists as [string, unknown][], reading);
  if (lists.every((list) => list.flat().every(isNumber))) {
    return numberPeople(
      lists.map((list, at) => ({
        where: `item ${at + 1}`,
        row: at + 1,
        list: list.map((tier) => (Array.isArray(tier) ? tier.map(Number) : Number(tier))),
      })),
      reading,
      'json',
    );
  }
  if (lists.every((list) => !list.some((item) => typeof item === 'object' && item !== null)))
    return readTable(rowsOf(lists.map((list) => list.map((cell) => String(cell ?? '')))));
  return lists.map(([name, ...list], at) => ({
    where: `item ${at + 1}`,
    row: at + 1,
    name: nameOf(name, () => `item ${at + 1}`),
    ranking: rankingIn(list, () => `item ${at + 1}`),
  }));
}

function readEntries(entries: [string, unknown][], reading: Reading): Answer[] {
  const people = entries.map(
    ([name], at): Answer => ({ name, where: `entry ${at + 1}`, row: at + 1, ranking: [] }),
  );
  if (entries.length === 0 || !entries.every(([, value]) => value instanceof JsonObject)) {
    for (const [at, person] of people.entries())
      person.ranking = rankingIn(entries[at][1], () => `${person.where} (${describe(person.name)})`);
    return people;
  }
  if (entries.some(([, value]) => (value as JsonObject).entries.some(([, inner]) => Array.isArray(inner)))) {
    const keys = entries.slice(0, 8).map(([key]) => describe(key));
    throw invalidFile(
      `The JSON has lists inside ${keys.join(', ')}, and it is not clear which are wishes. Write {"preferences": {"Ann": ["Bo"], …}, "keepApart": [["Ann", "Cy"], …]}.`,
    );
  }
  const ratings = people.map(({ name, where }, at) =>
    (entries[at][1] as JsonObject).entries
      .filter(([listed, value]) => value !== null && fold(listed) !== fold(name))
      .map(([listed, value]) => ({
        where,
        listed,
        text: typeof value === 'string' ? value : describe(value),
      })),
  );
  const lists = rankByValues(
    ratings.map((list) => () => list),
    reading,
  );
  return lists.map((list, at) => ({ ...people[at], ...list }));
}

/** `[{ "name": "Ann", "choices": ["Bo"] }]`. */
function readRecords(records: JsonObject[], readTable: ReadTable): Answer[] {
  const keys = [...new Set(records.flatMap(({ entries }) => entries.map(([key]) => key)))];
  checkLimit('The JSON', keys.length, MAX_COLUMNS, 'different keys');
  checkLimit('The JSON', keys.length * records.length, MAX_SHEET_CELLS, 'cells');
  // As a cell, a list is one name a line, and a tie has equals signs.
  const cellOf = (value: unknown, at: number) =>
    typeof value === 'object' && value !== null
      ? rankingIn(value, () => `item ${at + 1}`)
          .map((tier) => [tier].flat().join(' = '))
          .join('\n')
      : String(value ?? '');
  // A key that is plainly about something else may hold anything.
  const isAside = new Set(keys.filter((key) => /^(?:other|comment|group)$/.test(roleOf(key) ?? '')));
  const asideOf = (value: unknown) =>
    typeof value === 'object'
      ? [value]
          .flat()
          .filter((item) => typeof item === 'string')
          .join('\n')
      : String(value ?? '');
  const rows = records.map((record, at) => {
    const values = new Map(record.entries);
    return keys.map((key) => (isAside.has(key) ? asideOf(values.get(key)) : cellOf(values.get(key), at)));
  });
  const hasArrays = records.some(({ entries }) => entries.some(([, value]) => Array.isArray(value)));
  const table = rowsOf([keys, ...rows]).map((row) => ({ ...row, number: row.number - 1 }));
  return readTable(table, hasArrays ? 'ordered' : undefined);
}

function rankingIn(value: unknown, where: () => string): NameList {
  if (value === null) return [];
  if (!Array.isArray(value))
    throw invalidFile(`In ${where()}, the list must be an array, but is ${describe(value)}.`);
  if (value.every((item) => typeof item === 'string' && item !== '')) return value;
  const isName = (item: unknown) => item !== null && item !== '';
  return value
    .filter(isName)
    .map((item) =>
      Array.isArray(item) ? item.filter(isName).map((member) => nameOf(member, where)) : nameOf(item, where),
    );
}

function nameOf(value: unknown, where: () => string): string {
  if (typeof value === 'string' || Number.isSafeInteger(value)) return String(value);
  throw invalidFile(
    `In ${where()}, ${describe(value)} is neither a name nor a whole number that can stand for one.`,
  );
}
