import { printable } from '../../support/describe';
import type { FileFormat } from '../reading/options';
import type { NameList } from '../text/split-names';
import { csvLines, formatCsv } from './csv';

export type Entry = [name: string, list: NameList];
type Cells = (string | number | undefined)[];

const joined = (list: NameList, separator: string) =>
  list.map((tier) => (Array.isArray(tier) ? `(${tier.join(separator)})` : tier)).join(separator);
const lineOf = ([name, list]: Entry, separator: string) =>
  `${`${name}: ${joined(list, separator)}`.trimEnd()}\n`;
/** JSON leaves a few characters that end a line as they are. */
const printableJson = (value: unknown) => printable(JSON.stringify(value));
const ranksIn = (list: NameList) =>
  list.flatMap((tier, at) => [tier].flat().map((listed): [string, number] => [listed, at + 1]));

/** A person's rows become text at once, since all the cells of a large table would fill the memory. */
function csvTable(header: Cells, entries: Entry[], rowsOf: (entry: Entry) => Cells[]): string {
  // Splitting and joining gives a flat string, and not a chain of one piece for each cell.
  const lines = entries.map((entry) => csvLines(rowsOf(entry)).split('\n').join('\n'));
  return formatCsv([header]) + lines.join('');
}

export const WRITERS: Record<FileFormat, (entries: Entry[]) => string> = {
  json(entries) {
    const members = entries.map(([name, list]) => `\n  ${printableJson(name)}: ${printableJson(list)}`);
    return `{${members.join(',')}\n}\n`;
  },
  lists: (entries) => entries.map((entry) => lineOf(entry, ', ')).join(''),
  numbered: (entries) => `${entries.length}\n${entries.map((entry) => lineOf(entry, ' ')).join('')}`,
  choices(entries) {
    const width = entries.reduce((max, [, list]) => Math.max(max, list.length), 1);
    const headings = Array.from({ length: width }, (_, at) => `Choice ${at + 1}`);
    const cellOf = (tier: NameList[number] | undefined) => (Array.isArray(tier) ? tier.join(' = ') : tier);
    return csvTable(['Name', ...headings], entries, ([name, list]) => [
      [name, ...headings.map((_, at) => cellOf(list[at]))],
    ]);
  },
  grid(entries) {
    const names = entries.map(([name]) => name);
    return csvTable(['', ...names], entries, ([name, list]) => {
      const ranks = new Map(ranksIn(list));
      return [[name, ...names.map((listed) => ranks.get(listed))]];
    });
  },
  wishes: (entries) =>
    csvTable(['Person', 'Candidate', 'Rank'], entries, ([name, list]) =>
      list.length === 0 ? [[name, '', '']] : ranksIn(list).map((wish) => [name, ...wish]),
    ),
};
