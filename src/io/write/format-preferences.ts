import { rankingsOf, readInstance } from '../../preferences/instance';
import type { ListsByName, Preferences } from '../../preferences/types';
import { checkChoice } from '../../support/arguments';
import { describe } from '../../support/describe';
import { FILE_FORMATS, type FileFormat } from '../reading/options';
import { type Entry, WRITERS } from './preference-writers';
import { cannotHold, checkReadable } from './read-back';

/** The names that a shape cannot hold, where there are any. */
const UNFIT: Partial<Record<FileFormat, RegExp>> = {
  numbered: /\D|^0./,
  lists: /[:：→#\p{Cc}\u2028\u2029]|->|=>|\/\/|^[-*•"'[]/u,
};

/**
 * Preferences as the text of a file that {@link parsePreferences} reads back. People are written with `String`.
 * A grid holds ranks, so one with ties or short lists needs `cells: 'ranks'` to be read.
 *
 * @example
 * ```ts
 * import { formatPreferences } from 'stable-roommates/io';
 *
 * console.log(formatPreferences({ Ann: [['Bo', 'Cy']], Bo: ['Cy', 'Ann'], Cy: [] }, 'lists').trim());
 * // => Ann: (Bo, Cy)
 * // => Bo: Cy, Ann
 * // => Cy:
 * ```
 *
 * @throws RoommatesError where the file would be too large to read, or would be read as other preferences.
 */
export function formatPreferences<Key extends PropertyKey>(
  preferences: ListsByName<Key>,
  format: FileFormat,
): string;
/** The same, for a `Map` or index lists. */
export function formatPreferences(preferences: Preferences, format: FileFormat): string;
export function formatPreferences(preferences: unknown, format: FileFormat): string {
  checkChoice('format', format, FILE_FORMATS);
  const { roster, lists } = readInstance(preferences, {});
  const names = roster.people.map(String);
  const seen = new Set<string>();
  const unfit = names.find(
    (name) => name.trim() === '' || UNFIT[format]?.test(name) || seen.size === seen.add(name).size,
  );
  if (unfit !== undefined) throw cannotHold(format, `tell who ${describe(unfit)} is`);

  const entries = rankingsOf(lists, names).map((list, at): Entry => [names[at], list]);
  const text = WRITERS[format](entries);
  checkReadable(text, entries, format);
  return text;
}
