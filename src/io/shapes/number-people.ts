import type { Answer } from '../reading/answer';
import { ambiguousFile, invalidFile, type Reading } from '../reading/reading';

export interface NumberedLine {
  where: string;
  row: number;
  /** The number before a colon. */
  owner?: number;
  list: (number | number[])[];
  isBlank?: boolean;
}

type OwnedLine = NumberedLine & { owner: number };

const SAY_OWNERS = 'Start each line with its owner\'s number and a colon, as in "1: 3 2 4".';

/** Works out whose each line is: with or without a count and an owner column, from 0 or from 1. */
export function numberPeople(all: NumberedLine[], reading: Reading, format: 'text' | 'json'): Answer[] {
  const lines = format === 'text' ? withoutCount(all, reading) : all;
  const bare = lines.find(({ owner }) => owner === undefined);
  if (bare && lines.some(({ owner }) => owner !== undefined))
    throw invalidFile(`The owner's number is missing in ${bare.where}. ${SAY_OWNERS}`);
  const owned = withoutSelfAtEnd(bare ? findOwners(lines, reading, format) : (lines as OwnedLine[]));
  // One text for each number, however often it is listed.
  const names = new Map(owned.map(({ owner }) => [owner, String(owner)]));
  const nameOf = (number: number) => names.get(number) ?? String(number);
  return owned.map(({ where, row, owner, list }) => ({
    where,
    row,
    name: nameOf(owner),
    ranking: list.map((tier) => (Array.isArray(tier) ? tier.map(nameOf) : nameOf(tier))),
  }));
}

/** The people's lines. A blank one is someone who lists nobody only where the count, or the numbers, need it to be. */
function withoutCount(all: NumberedLine[], reading: Reading): NumberedLine[] {
  const filled = all.filter(({ isBlank }) => !isBlank);
  const [first, ...rest] = filled;
  const numbers = first.list.flat();
  const count = first.owner === undefined && numbers.length === 1 ? numbers[0] : undefined;
  if (count === rest.length) return rest;
  const last = all.findLastIndex(({ isBlank }) => !isBlank);
  const isPositional = rest.every(({ owner }) => owner === undefined);
  const isValid = (lines: NumberedLine[]) => isPositional && validNumberings(lines).length > 0;
  if (count !== undefined) {
    // Blank lines may make up the count, except for the one after the last line break.
    const isMadeUp = count === last || (count > last && count < all.length - 1);
    const counted = all.slice(1, count + 1);
    if (isMadeUp && isValid(counted)) return counted;
    if (!isValid(filled))
      throw invalidFile(
        `In ${first.where}, the count of people is ${count}, but ${rest.length} lists follow.`,
      );
    if (rest.some(({ list }) => list.flat().length > 1)) {
      reading.warn(
        'NUMBERING_ASSUMED',
        `The ${count} in ${first.where} is not the number of lists that follow, so it is read as the first person's list.`,
      );
    }
  }
  const withBlanks = all.slice(0, last + 1);
  return !isValid(filled) && isValid(withBlanks) ? withBlanks : filled;
}

const byPosition = (lines: NumberedLine[], base: number): OwnedLine[] =>
  lines.map((line, at) => ({ ...line, owner: at + base }));

/** In the paper, everyone ends their own list. */
function withoutSelfAtEnd(lines: OwnedLine[]): OwnedLine[] {
  const endsWithSelf = ({ owner, list }: OwnedLine) => String(list.at(-1)) === String(owner);
  return lines.every(endsWithSelf) ? lines.map((line) => ({ ...line, list: line.list.slice(0, -1) })) : lines;
}

/** The lines that list their owner, or someone who has no line. */
function faultyLines(lines: OwnedLine[]): OwnedLine[] {
  const owners = new Set(lines.map(({ owner }) => owner));
  if (owners.size < lines.length) return lines;
  return withoutSelfAtEnd(lines).filter(({ owner, list }) =>
    list.flat().some((listed) => listed === owner || !owners.has(listed)),
  );
}

const validNumberings = (lines: NumberedLine[]) =>
  [0, 1].map((base) => byPosition(lines, base)).filter((owned) => faultyLines(owned).length === 0);

function findOwners(lines: NumberedLine[], reading: Reading, format: 'text' | 'json'): OwnedLine[] {
  // The lines as they are if the first number of each is its owner's.
  const leading = lines.every(({ list }) => typeof list[0] === 'number')
    ? lines.map((line) => ({ ...line, owner: Number(line.list[0]), list: line.list.slice(1) }))
    : undefined;
  if (leading && leading[0].owner <= 1 && leading.every(({ owner }, at) => owner === leading[0].owner + at))
    return leading;

  let valid = validNumberings(lines);
  if (valid.length === 0)
    return leastFaulty([byPosition(lines, 0), byPosition(lines, 1), ...(leading ? [leading] : [])]);
  // A program's arrays count from 0. In a text file, lists that are all returned show the numbering.
  if (format === 'json') return valid[0];
  if (valid.length === 2) valid = valid.filter(isMutual);
  if (valid.length === 0)
    throw ambiguousFile(
      `From ${lines[0].where} on, nobody lists 0 or ${lines.length}, so people could be numbered from 0 or from 1. ${SAY_OWNERS}`,
    );

  const isShort = ({ list }: NumberedLine) => list.flat().length < lines.length - 1;
  if (leading && faultyLines(leading).length === 0 && lines.some(isShort)) {
    reading.warn(
      'NUMBERING_ASSUMED',
      `The first number of each line is read as a first choice. If it is the owner's, put a colon after it.`,
    );
  }
  return valid[valid.length - 1];
}

/** With a mistake or two, one numbering is still clearly best, and the later checks name the mistakes. */
function leastFaulty(numberings: OwnedLine[][]): OwnedLine[] {
  const [best, next] = numberings
    .map((owned) => ({ owned, faults: faultyLines(owned) }))
    .sort((a, b) => a.faults.length - b.faults.length);
  if (2 * best.faults.length <= best.owned.length && best.faults.length < next.faults.length)
    return best.owned;
  throw ambiguousFile(
    `It is not clear whose list is in ${best.faults[0]?.where}: however the lines are numbered, people list themselves or someone who has no line. ${SAY_OWNERS}`,
  );
}

function isMutual(lines: OwnedLine[]): boolean {
  const lists = new Map(lines.map(({ owner, list }) => [owner, new Set(list.flat())]));
  return [...lists].every(([owner, list]) => [...list].every((listed) => lists.get(listed)?.has(owner)));
}
