import type { Answer } from '../reading/answer';
import { ambiguousFile, invalidFile, type Reading } from '../reading/reading';

export interface NumberedLine {
  where: string;
  row: number;
  /** The number before a colon. */
  owner?: number;
  /** Best first. An inner array is a tie. */
  list: (number | number[])[];
  isBlank?: boolean;
}

type Owned = NumberedLine & { owner: number };

const SAY_OWNERS = 'Start each line with its owner\'s number and a colon, as in "1: 3 2 4".';

/** Works out whose each line is: with or without a count and an owner column, from 0 or from 1. */
export function numberPeople(all: NumberedLine[], reading: Reading, source: 'text' | 'json'): Answer[] {
  const lines = source === 'text' ? withoutCount(all, reading) : all;
  const bare = lines.find(({ owner }) => owner === undefined);
  if (bare && lines.some(({ owner }) => owner !== undefined))
    throw invalidFile(`The owner's number is missing in ${bare.where}. ${SAY_OWNERS}`);
  const owned = withoutSelfAtEnd(bare ? findOwners(lines, reading, source) : (lines as Owned[]));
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
  const count =
    first.owner === undefined && first.list.flat().length === 1 ? first.list.flat()[0] : undefined;
  if (count === rest.length) return rest;
  const span = all.findLastIndex(({ isBlank }) => !isBlank) + 1;
  const positional = rest.every(({ owner }) => owner === undefined);
  if (count !== undefined) {
    const padded = all.slice(1, count + 1);
    if (
      positional &&
      count >= span - 1 &&
      padded.length === count &&
      (count < all.length - 1 || span - 1 === count) &&
      soundReadings(padded).length > 0
    )
      return padded;
    if (!positional || soundReadings(filled).length === 0) {
      throw invalidFile(
        `In ${first.where}, the count of people is ${count}, but ${rest.length} lists follow.`,
      );
    }
    if (rest.some(({ list }) => list.flat().length > 1)) {
      reading.warn(
        'NUMBERING_ASSUMED',
        `The ${count} in ${first.where} is not the number of lists that follow, so it is read as the first person's list.`,
      );
    }
  }
  const withBlanks = all.slice(0, span);
  return positional && soundReadings(filled).length === 0 && soundReadings(withBlanks).length > 0
    ? withBlanks
    : filled;
}

const byPosition = (lines: NumberedLine[], base: number): Owned[] =>
  lines.map((line, at) => ({ ...line, owner: at + base }));

/** In the paper, everyone ends their own list. */
function withoutSelfAtEnd(lines: Owned[]): Owned[] {
  const endsWithSelf = ({ owner, list }: Owned) => String(list.at(-1)) === String(owner);
  return lines.every(endsWithSelf) ? lines.map((line) => ({ ...line, list: line.list.slice(0, -1) })) : lines;
}

/** The lines that list their owner, or someone who has no line. */
function faultyLines(lines: Owned[]): Owned[] {
  const owners = new Set(lines.map(({ owner }) => owner));
  if (owners.size < lines.length) return lines;
  return withoutSelfAtEnd(lines).filter(({ owner, list }) =>
    list.flat().some((listed) => listed === owner || !owners.has(listed)),
  );
}

const soundReadings = (lines: NumberedLine[]) =>
  [0, 1].map((base) => byPosition(lines, base)).filter((owned) => faultyLines(owned).length === 0);

function findOwners(lines: NumberedLine[], reading: Reading, source: 'text' | 'json'): Owned[] {
  const leading = lines.every(({ list }) => typeof list[0] === 'number')
    ? lines.map((line) => ({ ...line, owner: Number(line.list[0]), list: line.list.slice(1) }))
    : undefined;
  if (leading && leading[0].owner <= 1 && leading.every(({ owner }, at) => owner === leading[0].owner + at))
    return leading;

  let sound = soundReadings(lines);
  // A program's arrays count from 0. In a text file, lists that are all returned show the numbering.
  if (sound.length === 2) sound = source === 'json' ? [sound[0]] : sound.filter(isMutual);
  else if (sound.length === 0)
    return leastFaulty([byPosition(lines, 0), byPosition(lines, 1), ...(leading ? [leading] : [])]);
  if (sound.length === 0)
    throw ambiguousFile(
      `From ${lines[0].where} on, nobody lists 0 or ${lines.length}, so people could be numbered from 0 or from 1. ${SAY_OWNERS}`,
    );

  const [owned] = sound.slice(-1);
  if (
    source === 'text' &&
    leading &&
    faultyLines(leading).length === 0 &&
    lines.some(({ list }) => list.flat().length < lines.length - 1)
  ) {
    reading.warn(
      'NUMBERING_ASSUMED',
      `The first number of each line is read as a first choice. If it is the owner's, put a colon after it.`,
    );
  }
  return owned;
}

/** A slip or two leaves one reading far the best, and the usual checks then name the slip. */
function leastFaulty(readings: Owned[][]): Owned[] {
  const [best, next] = readings
    .map((owned) => ({ owned, faults: faultyLines(owned) }))
    .sort((a, b) => a.faults.length - b.faults.length);
  if (2 * best.faults.length <= best.owned.length && best.faults.length < next.faults.length)
    return best.owned;
  throw ambiguousFile(
    `It is not clear whose list is in ${best.faults[0]?.where}: however the lines are numbered, people list themselves or someone who has no line. ${SAY_OWNERS}`,
  );
}

function isMutual(lines: Owned[]): boolean {
  const lists = new Map(lines.map(({ owner, list }) => [owner, new Set(list.flat())]));
  return [...lists].every(([owner, list]) => [...list].every((listed) => lists.get(listed)?.has(owner)));
}
