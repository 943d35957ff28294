import { roomsOfMatching } from '../explain/pairs/check-pairs';
import { describePairs } from '../explain/pairs/describe-pairs';
import { bestRanks } from '../explain/ranks';
import { csvLines, formatCsv } from '../io/write/csv';
import { pairsTable } from '../io/write/format-pairs';
import { stableMatchings } from '../pairs/stable-matchings';
import type { Matching } from '../preferences/types';
import { checkInteger } from '../support/arguments';
import { errorOf, RoommatesError } from '../support/error';
import { count } from '../support/words';
import type { OutputFlags } from './flags';
import type { Input } from './input';
import { jsonOf, print, textOf } from './output';

/**
 * Prints the stable matchings as they are found, since there may be too many to hold. Returns whether there are
 * any. `listing` is the flags that asked for them.
 */
export async function printAll(
  input: Input,
  flags: OutputFlags & { limit?: number },
  listing: string,
): Promise<boolean> {
  const limit = flags.limit === undefined ? Infinity : checkInteger('limit', flags.limit, 1);
  let found = 0;
  let complete = true;
  for (const matching of matchingsOf(input, listing)) {
    complete = found < limit;
    if (!complete) break;
    await print(textOfMatching(matching, ++found, input, flags));
  }
  if (found === 0) return false;

  const warnings = flags.namesOnly ? '' : `,"warnings":${JSON.stringify(input.warnings)}`;
  const extent = complete ? 'in all' : 'shown; there are more';
  if (flags.json) await print(textOf([`],"complete":${complete}${warnings}}`]));
  else if (!flags.csv) await print(`${count(found, 'stable matching')} ${extent}.\n`);
  return true;
}

/** `number` counts from 1. The first matching comes with the start of the JSON, or the CSV's headings. */
function textOfMatching(
  matching: Matching<string>,
  number: number,
  input: Input,
  flags: OutputFlags,
): string {
  if (flags.json) return `${number === 1 ? '{"status":"stable","matchings":[\n' : ','}${jsonOf(matching)}`;
  const rooms = roomsOfMatching(matching);
  const preferences = flags.namesOnly ? undefined : input.preferences;
  if (!flags.csv) return textOf([`Stable matching ${number}:`, ...describePairs(rooms, preferences), '']);

  const [headings, ...rows] = pairsTable(rooms, preferences && bestRanks(preferences, rooms));
  const numbered = rows.map((row) => [number, ...row]);
  return number === 1 ? formatCsv([['Matching', ...headings], ...numbered]) : csvLines(numbered);
}

function matchingsOf({ preferences, options }: Input, listing: string) {
  try {
    return stableMatchings(preferences, options);
  } catch (error) {
    if (!(error instanceof RoommatesError && error.code === 'TIES_NOT_SUPPORTED')) throw error;
    const cause = options.unlisted === 'last' ? ' (--unlisted last ties the unlisted)' : '';
    throw errorOf(
      error.code,
      `These lists have ties${cause}, so their stable matchings cannot all be listed. For the best one: in place of ${listing}, use --objective egalitarian.`,
    );
  }
}
