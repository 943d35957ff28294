import type { Row } from '../reading/row';
import { ROOM } from '../table/heading-words';
import { plainWords, roleOf } from '../table/headings';
import type { NameIndex } from '../text/name-index';
import { splitNames } from '../text/split-names';

const numbered = (words: string) => new RegExp(`^(?:${words}) ?(?:\\d+ ?[a-z]?|[a-z])$`, 'i');

export const OUR_PERSON = /^(?:(?:Person|Name|Occupant) \d+|Occupant)$/;
export const OUR_RANK = /^Rank given(?: by \d+)?$/;
export const NUMBERED_ROOM = numbered(`${ROOM}|class|klasse|classe|form`);
/** These may head rooms, or the two sides of each pair. */
export const NUMBERED_GROUP = numbered('group|gruppe|groupe|team|set|house|pair');

const headingOf = (words: string) =>
  new RegExp(
    `^(?:(?:assigned|allocated|new) )?(?:${words})(?: ?(?:no\\.?|nr\\.?|number|name|id|#|assignment|allocation))?$`,
  );
/** Beside "Room", a "Group" is the girls or the boys. So the first of these that some heading matches decides. */
export const ROOM_HEADINGS = [
  headingOf(ROOM),
  headingOf('pair|team'),
  headingOf('group|class|gruppe|groupe|klasse|classe'),
  /^#$/,
];

export const headsRoom = (heading: string) =>
  ROOM_HEADINGS.some((pattern) => pattern.test(plainWords(heading)));

export function areOurHeadings(cells: string[], nameIndex: NameIndex): boolean {
  const isOurs = (cell: string) => cell === 'Room' || OUR_PERSON.test(cell) || OUR_RANK.test(cell);
  return cells.length > 1 && cells.every(isOurs) && !cells.every((cell) => nameIndex.has(cell));
}

/** A row of misspelt names must not pass for headings or a note. */
export const couldBeSomeone = (name: string, nameIndex: NameIndex) =>
  nameIndex.has(name) ||
  (name.length > 1 && !roleOf(name) && !headsRoom(name) && nameIndex.hint(name) !== '');

export const namesInRow = ({ cells }: Row, nameIndex: NameIndex) =>
  cells.flatMap((cell) => namesInCell(cell, nameIndex));

export function namesInCell(cell: string, nameIndex: NameIndex): string[] {
  if (nameIndex.has(cell)) return [cell];
  return splitNames(cell.replace(/ [-–—] |<?->|:/g, ','), (name) => nameIndex.has(name)).flat();
}
