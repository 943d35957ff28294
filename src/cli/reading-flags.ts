import { type Command, InvalidArgumentError } from 'commander';
import { CHOICES, type ParseOptions } from '../io/reading/options';
import { oneOf, repeated } from './flags';

/** The flags that say how to read the file of preferences. */
export interface ReadingFlags extends ParseOptions {
  /** The roster's path. */
  roster?: string;
  nameColumn?: string[];
  rosterNameColumn?: string[];
  rosterIgnoreRow?: number[];
  rosterPersonRow?: number[];
  groupBy?: string;
  balance?: string[];
  choiceColumn?: string[];
  avoidColumn?: string[];
  ignoreColumn?: string[];
  ignoreRow?: number[];
  personRow?: number[];
  alias?: Record<string, string>;
  groupOf?: Record<string, string>;
}

export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the file (detected unless given):')
    .option('--strict', 'stop at any doubt about the file, and say how to settle it')
    .addOption(
      oneOf('--unknown <rule>', 'what to do with someone who is listed but did not answer', CHOICES.unknown),
    )
    .option(
      '--alias <written=person>',
      'who is meant by a name; leave the person empty for nobody (repeatable)',
      entryParser('Amra=Amara'),
    )
    .option(
      '--group-of <person=group>',
      'the group of someone for whom the file has none (repeatable)',
      entryParser('Zed=Boys'),
    )
    .addOption(
      oneOf('--short-names <rule>', 'whether "Cleo" means the only Cleo in the file', CHOICES.shortNames),
    )
    .addOption(oneOf('--same-name <rule>', 'what to do with several rows of one person', CHOICES.sameName))
    .addOption(oneOf('--format <shape>', "the file's shape", CHOICES.format))
    .option(
      '--name-column <column>',
      'the column of names: its heading, or its number from 1 (repeatable, for a first and a last name)',
      repeated,
    )
    .option('--choice-column <column>', 'a column of choices (repeatable, best first)', repeated)
    .option('--avoid-column <column>', 'a column of people to keep apart from (repeatable)', repeated)
    .option('--value-column <column>', 'with one row for each wish, the column of ranks or scores')
    .option('--ignore-column <column>', 'a column to skip (repeatable)', repeated)
    .option('--ignore-row <rows>', 'rows to skip, such as 3 or 3,7 (repeatable)', parseRows)
    .option('--person-row <rows>', 'rows to read as people, whatever they look like (repeatable)', parseRows)
    .addOption(
      oneOf(
        '--cells <kind>',
        'ranks: 1 is best; scores: highest is best; signed: below 0 is a refusal',
        CHOICES.cells,
      ),
    )
    .addOption(oneOf('--zero <meaning>', 'whether a 0 is a rank or a score like any other', CHOICES.zero))
    .addOption(oneOf('--in-cell <kind>', 'how to rank several names in one cell', CHOICES.inCell))
    .option('--encoding <label>', 'such as windows-1252 or shift_jis')
    .option('--delimiter <character>', 'what separates the cells')
    .option('--sheet <sheet>', "a workbook's sheet: its name, or its number from 1")
    .optionsGroup('The roster:')
    .option('--roster <file>', 'a list of everyone who is coming; the people are exactly those on it')
    .option('--roster-sheet <sheet>', 'as --sheet, for the roster')
    .option('--roster-name-column <column>', 'as --name-column, for the roster', repeated)
    .option('--roster-ignore-row <rows>', 'as --ignore-row, for the roster', parseRows)
    .option('--roster-person-row <rows>', 'as --person-row, for the roster', parseRows);
}

/** All but the roster, which is a file to be read. */
export function parseOptionsOf(flags: ReadingFlags): ParseOptions {
  const { strict, unknown, shortNames, sameName, format, valueColumn } = flags;
  const { cells, zero, inCell, encoding, delimiter, sheet, rosterSheet } = flags;
  return {
    ...{ strict, unknown, shortNames, sameName, format, valueColumn },
    ...{ cells, zero, inCell, encoding, delimiter, sheet, rosterSheet },
    nameColumn: withoutDuplicates(flags.nameColumn),
    groupColumn: flags.groupBy,
    labelColumns: withoutDuplicates(flags.balance),
    choiceColumns: withoutDuplicates(flags.choiceColumn),
    avoidColumns: withoutDuplicates(flags.avoidColumn),
    ignoreColumns: flags.ignoreColumn?.filter((column) => column !== ''),
    ignoreRows: flags.ignoreRow,
    personRows: flags.personRow,
    aliases: flags.alias,
    groupOf: flags.groupOf,
    rosterNameColumn: withoutDuplicates(flags.rosterNameColumn),
    rosterIgnoreRows: flags.rosterIgnoreRow,
    rosterPersonRows: flags.rosterPersonRow,
  };
}

function parseRows(text: string, earlier: number[] = []): number[] {
  if (!/^[1-9]\d*(?:, ?[1-9]\d*)*$/.test(text))
    throw new InvalidArgumentError('It must be row numbers from 1, such as 3 or 3,7.');
  return [...earlier, ...text.split(',').map(Number)];
}

/** The parser of a repeatable flag whose values are "key=value". */
function entryParser(example: string) {
  return (text: string, earlier: Record<string, string> = {}): Record<string, string> => {
    // A name may begin with "=", so the search for the separator starts after it.
    const separator = text.indexOf('=', 1);
    if (separator < 0) throw new InvalidArgumentError(`It must look like ${example}.`);
    return { ...earlier, [text.slice(0, separator).trim()]: text.slice(separator + 1).trim() };
  };
}

/** Keeps the last mention of each column, since pasted advice may repeat columns that were already given. */
export function withoutDuplicates(columns: string[] | undefined): string[] | undefined {
  return columns?.filter((column, at) => columns.lastIndexOf(column) === at);
}
