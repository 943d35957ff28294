import { rankingsOf, readInstance } from '../../preferences/instance';
import type { ListsByName, Preferences } from '../../preferences/types';
import { checkChoice } from '../../support/arguments';
import { describe } from '../../support/describe';
import { RoommatesError } from '../../support/error';
import { FILE_FORMATS, type FileFormat } from '../options';
import { formatCsv } from './csv';

type Entry = [name: string, tiers: string[][]];

const joined = (tiers: string[][], separator: string) =>
  tiers.map((tier) => (tier.length > 1 ? `(${tier.join(separator)})` : tier[0])).join(separator);
const lines = (list: string[]) => list.map((line) => `${line.trimEnd()}\n`).join('');

const WRITERS: Record<FileFormat, (entries: Entry[]) => string> = {
  json(entries) {
    const members = entries.map(
      ([name, tiers]) =>
        `\n  ${JSON.stringify(name)}: ${JSON.stringify(tiers.map((tier) => (tier.length > 1 ? tier : tier[0])))}`,
    );
    return `{${members.join(',')}\n}\n`;
  },
  lists: (entries) => lines(entries.map(([name, tiers]) => `${name}: ${joined(tiers, ', ')}`)),
  numbered: (entries) =>
    lines([String(entries.length), ...entries.map(([name, tiers]) => `${name}: ${joined(tiers, ' ')}`)]),
  choices(entries) {
    const width = entries.reduce((most, [, tiers]) => Math.max(most, tiers.length), 1);
    const choices = Array.from({ length: width }, (_, at) => at);
    return formatCsv([
      ['Name', ...choices.map((at) => `Choice ${at + 1}`)],
      ...entries.map(([name, tiers]) => [name, ...choices.map((at) => tiers[at]?.join(' = '))]),
    ]);
  },
  grid(entries) {
    const names = entries.map(([name]) => name);
    const rows = entries.map(([name, tiers]) => {
      const ranks = new Map(tiers.flatMap((tier, at) => tier.map((listed) => [listed, at + 1])));
      return [name, ...names.map((listed) => ranks.get(listed))];
    });
    return formatCsv([['', ...names], ...rows]);
  },
  wishes: (entries) =>
    formatCsv([
      ['Person', 'Candidate', 'Rank'],
      ...entries.flatMap(([name, tiers]) =>
        tiers.length === 0
          ? [[name, '', '']]
          : tiers.flatMap((tier, at) => tier.map((listed) => [name, listed, at + 1])),
      ),
    ]),
};

/** The names that a shape cannot hold, where there are any. */
const UNFIT: Partial<Record<FileFormat, RegExp>> = {
  numbered: /\D|^0./,
  lists: /[:：→#\n]|->|=>|\/\/|^[-*•"'[]/,
};

/**
 * Preferences as the text of a file that {@link parsePreferences} reads back. People are written with `String`.
 * A grid holds ranks, so one with ties or short lists needs `cells: 'ranks'` to be read.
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
  if (unfit !== undefined) {
    throw new RoommatesError(
      'INVALID_INPUT',
      `The format '${format}' cannot tell who ${describe(unfit)} is. Use other names, or another format.`,
    );
  }
  return WRITERS[format](
    rankingsOf(lists, names).map((ranking, at) => [names[at], ranking.map((tier) => [tier].flat())]),
  );
}
