import type { Room } from '../../rooms/problem/room-types';
import { sumOf } from '../../support/arrays';
import { describe } from '../../support/describe';
import type { Warning } from '../../support/error';
import { openFile } from '../bytes/open-file';
import { checkLimit, MAX_LINES } from '../reading/limits';
import { invalidFile, Reading } from '../reading/reading';
import type { Row } from '../reading/row';
import { parseCsv } from '../table/parse-csv';
import { fold, isComment } from '../text/cells';

type Field = keyof Room;

/** The first that fits a heading decides, so that "Room size" is `beds` and "Min beds" is `least`. */
const HEADINGS: [Field | 'note', RegExp][] = [
  ['note', /^(?:notes?|comments?|remarks?|floor|building)$/],
  ['least', /\b(?:least|min|minimum)\b/],
  ['group', /\b(?:groups?|gender|sex|gruppe|groupe|grupo)\b|^for$/],
  ['beds', /\b(?:beds?|size|capacity|places|sleeps|seats|max|maximum|betten|lits|camas)\b/],
  ['name', /\b(?:name|rooms?|cabin|tent|dorm|class|table|team|zimmer|chambre|nom|nombre)\b/],
];
const WITHOUT_HEADINGS: Field[] = ['name', 'beds', 'group'];

const isCount = (cell = '') => /^\d+$/.test(cell);

/** The rooms of a list of sizes, such as "4,4,6" or "10x4,2x6". Any other text gives `undefined`. */
export function roomsOfSizes(text: string): Room[] | undefined {
  const terms = text.split(',').map((term) => /^\s*(?:(\d+) *[x×*] *)?(\d+)\s*$/i.exec(term));
  if (!terms.every((term) => term !== null)) return undefined;
  const kinds = terms.map(([, times = '1', beds]) => ({ times: Number(times), beds: Number(beds) }));
  const total = sumOf(kinds, ({ times }) => times);
  checkLimit('The list of rooms', total, MAX_LINES, 'rooms');
  return kinds.flatMap(({ times, beds }) => Array.from({ length: times }, () => ({ beds })));
}

/** Reads a table with a row for each room: its name, its beds, and perhaps its group and its minimum. */
export async function parseAvailableRooms(
  content: string | Uint8Array,
): Promise<{ rooms: Room[]; warnings: Warning[] }> {
  const reading = new Reading({});
  const { text, delimiter } = await openFile(content, reading);
  const table = parseCsv(text, delimiter).filter(({ cells }) => !isComment(cells[0]));
  const hasHeadings = table.length > 0 && !table[0].cells.some(isCount);
  const rows = table.slice(hasHeadings ? 1 : 0);
  if (rows.length === 0) throw invalidFile('The file of rooms needs a row for each room, such as "Pine,6".');
  const fields = hasHeadings ? fieldsUnder(table[0]) : WITHOUT_HEADINGS;

  const { problems } = reading;
  const rooms = rows.map(({ number, cells }): Room => {
    const report = (what: string) =>
      problems.add('INVALID_FILE', () => `In row ${number} of the file of rooms, ${what}.`);
    const cellOf = (field: Field) => cells[fields.indexOf(field)] ?? '';
    const [name, beds, least, group] = [cellOf('name'), cellOf('beds'), cellOf('least'), cellOf('group')];
    if (!isCount(beds) || Number(beds) === 0)
      report(`the beds must be a number from 1, but are ${describe(beds)}`);
    if (least && !isCount(least)) report(`the minimum must be a number, but is ${describe(least)}`);
    if (cells.length > fields.length) report(`${describe(cells.at(-1))} is under no heading`);
    return {
      ...(name && { name }),
      beds: Number(beds),
      ...(Number(least) > 0 && { least: Number(least) }),
      ...(group && { group }),
    };
  });
  problems.throwIfAny();
  return { rooms, warnings: reading.warnings };
}

/** A column that is ignored might hold the groups, so each heading must be known. */
function fieldsUnder({ cells }: Row): (Field | 'note')[] {
  const fields = cells.map((heading) => HEADINGS.find(([, words]) => words.test(fold(heading)))?.[0]);
  const unclear = fields.findIndex((field, at) => !field || (field !== 'note' && fields.indexOf(field) < at));
  if (unclear < 0 && fields.includes('beds')) return fields as (Field | 'note')[];
  const fault =
    unclear < 0 ? 'no column is headed "Beds"' : `the heading ${describe(cells[unclear])} is unclear`;
  throw invalidFile(
    `In the file of rooms, ${fault}. Use the headings "Name", "Beds", and optionally "Group", "Least" and "Notes".`,
  );
}
