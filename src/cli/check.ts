import type { Command } from 'commander';
import { findBlockingPairs } from '../check/find-blocking-pairs';
import { summarizeMatching } from '../check/summarize-matching';
import { count, describeBlocking, describeSummary } from '../decide/describe-pairs';
import { parsePairs } from '../io';
import { formatCsv } from '../io/write/csv';
import { RoommatesError } from '../support/error';
import { csvFlag, examples, jsonFlag, type OutputFlags } from './flags';
import { addInputFlags, type InputFlags, readBytes, readInput } from './input';
import { EXIT, jsonOf, print, textOf, warn } from './output';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('list the blocking pairs of a matching that was made elsewhere')
    .argument('<file>', 'the preferences, as for solve')
    .argument('<pairs>', 'a pair on each row, or the CSV or JSON that solve prints; "-" reads standard input')
    .addOption(jsonFlag())
    .addOption(csvFlag());
  addInputFlags(command)
    .addHelpText(
      'after',
      `${examples('check wishes.csv rooms.csv', 'check form.xlsx rooms.json --unlisted last')}\n\nExit codes: 0 stable, 1 not stable, 2 bad input.`,
    )
    .action(check);
}

async function check(file: string, pairsFile: string, flags: InputFlags & OutputFlags): Promise<void> {
  if (file === '-' && pairsFile === '-')
    throw new RoommatesError('INVALID_OPTION', 'Only one of the two files can be standard input.');
  const input = await readInput(file, flags);
  const { preferences } = input;
  const { pairs, trio, warnings } = await parsePairs(await readBytes(pairsFile), preferences.keys());
  warn(warnings);
  const options = { ...input.options, trio };
  const blockingPairs = findBlockingPairs(preferences, pairs, options);
  const summary = summarizeMatching(preferences, pairs, options);
  const isStable = blockingPairs.length === 0;
  process.exitCode = isStable ? 0 : EXIT.unstable;

  if (flags.json)
    return print(
      jsonOf({
        status: isStable ? 'stable' : 'unstable',
        blockingPairs,
        summary,
        warnings: [...input.warnings, ...warnings],
      }),
    );
  if (flags.csv) return print(formatCsv([['Person 1', 'Person 2'], ...blockingPairs]));
  const verdict = isStable
    ? 'Stable: no two people would both rather have each other.'
    : `Not stable: it has ${count(blockingPairs.length, 'blocking pair')}.`;
  return print(textOf([verdict, ...describeBlocking(blockingPairs), '', ...describeSummary(summary)]));
}
