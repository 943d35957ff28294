import type { Command } from 'commander';
import { type FileFormat, formatPreferences } from '../io';
import { FILE_FORMATS } from '../io/reading/options';
import type { Model } from '../random/models/model';
import { randomPreferences } from '../sources/models/random-preferences';
import { checkInteger } from '../support/arguments';
import { errorOf } from '../support/error';
import { examples, modelFlag, number, oneOf } from './flags';
import { print } from './output';

/** Past these sizes the file would be over the limits for reading it back. */
const MAX_GENERATED = 3000;
const MAX_GENERATED_AS_WISHES = 1400;

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('write a random instance of people 1 to n')
    .argument('<n>', 'the number of people', number)
    .option('--seed <seed>', 'the same seed gives the same instance in every release', '0')
    .addOption(modelFlag())
    .addOption(oneOf('--format <shape>', "the file's shape", FILE_FORMATS).default('numbered'))
    .addHelpText(
      'after',
      examples(
        'generate 100 --seed 7 > instance.txt',
        'generate 12 --model euclidean:3 --format grid > grid.csv',
      ),
    )
    .action(runGenerate);
}

function runGenerate(n: number, flags: { seed: string; model?: Model; format: FileFormat }): Promise<void> {
  const { seed, model, format } = flags;
  const max = format === 'wishes' ? MAX_GENERATED_AS_WISHES : MAX_GENERATED;
  if (checkInteger('n', n, 2) > max) {
    throw errorOf(
      'TOO_LARGE',
      `A file of ${n} people in this format is too large to read back; the maximum is ${max}. The simulate command solves larger instances without writing them.`,
    );
  }
  // Files number people from 1. The lists are renumbered in place, since a copy would double the memory.
  const lists = randomPreferences(n, { seed, model });
  for (const list of lists) {
    for (let rank = 0; rank < list.length; rank++) list[rank]++;
  }
  return print(formatPreferences(new Map(lists.map((list, person) => [person + 1, list])), format));
}
