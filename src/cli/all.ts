import { count, describeRooms } from '../decide/describe-pairs';
import { csvLines, formatCsv } from '../io/write/csv';
import { roomsReader, roomTable } from '../io/write/format-pairs';
import { stableMatchings } from '../pairs/stable-matchings';
import { checkInteger } from '../support/arguments';
import { RoommatesError } from '../support/error';
import type { OutputFlags } from './flags';
import type { Input } from './input';
import { jsonOf, print, textOf } from './output';

/** Prints the stable matchings as they are found, since there may be too many to hold. Returns whether there are any. */
export async function printAll(input: Input, flags: OutputFlags & { limit?: number }): Promise<boolean> {
  const limit = flags.limit === undefined ? Infinity : checkInteger('--limit', flags.limit, 1);
  const roomsOf = roomsReader(input.preferences, input.options);
  let found = 0;
  let complete = true;
  for (const matching of matchingsOf(input)) {
    complete = found < limit;
    if (!complete) break;
    const isFirst = ++found === 1;
    if (flags.json) await print(`${isFirst ? '{"status":"stable","matchings":[\n' : ','}${jsonOf(matching)}`);
    else if (flags.csv) {
      const [header, ...rows] = roomTable(roomsOf(matching.pairs));
      const numbered = rows.map((row) => [found, ...row]);
      await print(isFirst ? formatCsv([['Matching', ...header], ...numbered]) : csvLines(numbered));
    } else await print(textOf([`Stable matching ${found}:`, ...describeRooms(roomsOf(matching.pairs)), '']));
  }

  if (found === 0) return false;
  if (flags.json)
    await print(textOf([`],"complete":${complete},"warnings":${JSON.stringify(input.warnings)}}`]));
  else if (!flags.csv)
    await print(`${count(found, 'stable matching')}${complete ? ' in all' : ' shown; there are more'}.\n`);
  return true;
}

function matchingsOf({ preferences, options }: Input) {
  try {
    return stableMatchings(preferences, options);
  } catch (error) {
    if (!(error instanceof RoommatesError && error.code === 'TIES_NOT_SUPPORTED')) throw error;
    const cause =
      options.unlisted === 'last' ? 'these have ties (--unlisted last ties the unlisted)' : 'these have ties';
    throw new RoommatesError(
      error.code,
      `--all needs strict lists, but ${cause}. Leave it out for one stable matching, or use --objective for the best.`,
    );
  }
}
