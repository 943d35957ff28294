import type { Ranking } from '../../preferences/types';
import { describe, printable } from '../../support/describe';
import { RoommatesError } from '../../support/error';
import { assemble } from '../names/assemble';
import type { NameList } from '../reading/answer';
import { checkLimit, MAX_COLUMNS, MAX_FILE_BYTES, MAX_LINES } from '../reading/limits';
import type { FileFormat } from '../reading/options';
import { Reading } from '../reading/reading';
import { readAnswers } from '../shapes/read-answers';
import { tidy } from '../text/cells';
import type { Entry } from './preference-writers';

/** Reading back would double the cost of a larger file, in which people who are plain numbers cannot be mistaken. */
const MAX_LENGTH_READ_BACK = 1_000_000;

/** Refuses a text that `parsePreferences` would not read as these entries. */
export function checkReadable(text: string, entries: Entry[], format: FileFormat): void {
  checkLimit('The file', new TextEncoder().encode(text).length, MAX_FILE_BYTES, 'bytes');
  checkLimit('The file', text.split('\n').length - 1, MAX_LINES, 'lines');
  if (format === 'choices' || format === 'grid')
    checkLimit('The table', text.slice(0, text.indexOf('\n')).split(',').length, MAX_COLUMNS, 'columns');
  if (text.length <= MAX_LENGTH_READ_BACK || !entries.every(([name]) => /^\d{1,15}$/.test(name)))
    checkReadsBack(text, entries, format);
}

export const cannotHold = (format: FileFormat, what: string) =>
  new RoommatesError(
    'INVALID_INPUT',
    `The format '${format}' cannot ${what}. Use other names, or another format.`,
  );

/** A name may look like a heading, a comment or a tie. The reader alone knows all the ways, so it is asked. */
function checkReadsBack(text: string, entries: Entry[], format: FileFormat): void {
  const reading = new Reading(format === 'grid' ? { cells: 'ranks' } : {});
  let read: [string, Ranking<string>][];
  try {
    const file = { text: text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') };
    read = [...assemble(readAnswers(file, reading), reading).preferences];
  } catch (error) {
    if (!(error instanceof RoommatesError)) throw error;
    throw cannotHold(
      format,
      `hold these preferences: reading them back fails (${error.message.split('\n', 2).join(' ')})`,
    );
  }
  // Spacing and Unicode form do not matter in a file, and CSV spells out control characters.
  const isSameName = (written: string, back: string) =>
    written === back || tidy(written) === back || tidy(printable(written)) === back;
  const isSameTier = (written: NameList[number], back: Ranking<string>[number]) => {
    if (typeof written === 'string' || typeof back === 'string')
      return isSameName(String(written), String(back)) && typeof written === typeof back;
    const members = new Set(back);
    return (
      written.length === back.length &&
      written.every((name) => members.has(name) || back.some((each) => isSameName(name, each)))
    );
  };
  const lost = entries.find(([name, list], at) => {
    const [back, backList] = read[at] ?? [];
    return !(
      back &&
      isSameName(name, back) &&
      list.length === backList.length &&
      list.every((tier, rank) => isSameTier(tier, backList[rank]))
    );
  });
  if (lost) throw cannotHold(format, `hold ${describe(lost[0])} and their list`);
  if (read.length > entries.length) throw cannotHold(format, 'tell these names from its headings');
}
