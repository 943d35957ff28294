import { createReadStream } from 'node:fs';
import type { Command } from 'commander';
import type { Question } from '../decide/decide-pairs';
import { parsePairs, parsePreferences } from '../io';
import { FileRoster } from '../io/file-roster';
import { checkLimit, MOST_FILE_BYTES } from '../io/limits';
import { FILE_FORMATS, type ParseOptions } from '../io/options';
import { splitNames } from '../io/split-names';
import { invalidOption } from '../support/arguments';
import type { Warning } from '../support/error';
import { fileError } from '../support/file-access';
import { choice, repeated } from './flags';
import { warn } from './output';

export interface InputFlags extends Omit<ParseOptions, 'choiceColumns' | 'avoidColumns'> {
  choiceColumn?: string[];
  avoidColumn?: string[];
  unlisted?: 'unacceptable' | 'last';
  keepApart?: string[];
  keepApartFrom?: string[];
  keepTogether?: string[];
  seed?: string;
}

/** A file's preferences, with the options that the file and the flags give. */
export interface Input extends Question {
  warnings: Warning[];
}

export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup('Who may share:')
    .addOption(
      choice('--unlisted <rule>', '"last" lets people share with someone whom they did not list', [
        'unacceptable',
        'last',
      ]),
    )
    .addOption(
      choice('--unknown <rule>', 'what to do with someone who is listed but did not answer', [
        'error',
        'ignore',
        'add',
      ]),
    )
    .option('--keep-apart <a,b>', 'two who must not share (repeatable)', repeated)
    .option(
      '--keep-apart-from <file>',
      'a file of pairs not to repeat, such as an earlier result (repeatable)',
      repeated,
    )
    .option('--keep-together <a,b>', 'two who must share (repeatable)', repeated)
    .optionsGroup('Reading the file (detected unless given):')
    .addOption(choice('--format <shape>', "the file's shape", FILE_FORMATS))
    .option('--name-column <column>', 'the column of names: its heading, or its number from 1')
    .option('--choice-column <column>', 'a column of choices (repeatable, best first)', repeated)
    .option('--avoid-column <column>', 'a column of people to keep apart from (repeatable)', repeated)
    .option('--value-column <column>', 'with one row for each wish, the column of ranks or scores')
    .addOption(choice('--cells <kind>', 'whether 1 or the highest number is best', ['ranks', 'scores']))
    .addOption(choice('--in-cell <kind>', 'what several names in one cell are', ['ordered', 'tied']))
    .option('--encoding <label>', 'such as windows-1252 or shift_jis')
    .option('--delimiter <character>', 'what separates the cells')
    .option('--sheet <sheet>', "a workbook's sheet: its name, or its number from 1")
    .optionsGroup('Options:');
}

/** A file, or standard input for "-". It stops at the size limit, so an endless one is refused too. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MOST_FILE_BYTES) break;
    }
  } catch (error) {
    throw fileError('read', path, error);
  }
  checkLimit('The file', length, MOST_FILE_BYTES, 'bytes');
  return Buffer.concat(chunks);
}

export async function readInput(path: string, flags: InputFlags): Promise<Input> {
  const { choiceColumn, avoidColumn, unlisted, seed, ...rest } = flags;
  const { preferences, keepApart, warnings } = await parsePreferences(await readBytes(path), {
    ...rest,
    choiceColumns: choiceColumn,
    avoidColumns: avoidColumn,
  });
  const people = [...preferences.keys()];
  const apart = [keepApart, pairsIn('--keep-apart', flags.keepApart, people)];
  for (const earlier of flags.keepApartFrom ?? []) {
    const { pairs, trio, warnings: more } = await parsePairs(await readBytes(earlier), people);
    apart.push(pairs, trio?.map((person, at): [string, string] => [person, trio[(at + 1) % 3]]) ?? []);
    warnings.push(...more);
  }
  warn(warnings);
  const keepTogether = pairsIn('--keep-together', flags.keepTogether, people);
  return { preferences, options: { unlisted, seed, keepApart: apart.flat(), keepTogether }, warnings };
}

/** A name that nobody has is passed on as it is, for the solver to report. */
function pairsIn(flag: string, values: string[] | undefined, people: string[]): [string, string][] {
  if (!values) return [];
  const roster = FileRoster.of(people);
  return values.map((value) => {
    const names = splitNames(value, (name) => roster.has(name)).flat();
    if (names.length !== 2) throw invalidOption(flag, 'two names with a comma between', value);
    return names.map((name) => people[roster.indexOf(name)] ?? name) as [string, string];
  });
}
