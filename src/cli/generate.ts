import type { Command } from 'commander';
import { type FileFormat, formatPreferences } from '../io';
import { FILE_FORMATS } from '../io/options';
import { randomDenseSource } from '../sources/dense/random-dense-source';
import { checkInteger } from '../support/arguments';
import { RoommatesError } from '../support/error';
import { choice, examples, number } from './flags';
import { print } from './output';

/** Past these sizes the file would be over the limits for reading it back. */
const LARGEST = 3000;
const LARGEST_AS_WISHES = 1400;

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('write a uniform random instance of people 1 to n')
    .argument('<n>', 'the number of people', number)
    .option('--seed <seed>', 'the same seed gives the same instance in every release', '0')
    .addOption(choice('--format <shape>', "the file's shape", FILE_FORMATS).default('numbered'))
    .addHelpText(
      'after',
      examples('generate 100 --seed 7 > instance.txt', 'generate 12 --seed 7 --format grid > grid.csv'),
    )
    .action((n: number, { seed, format }: { seed: string; format: FileFormat }) => {
      const largest = format === 'wishes' ? LARGEST_AS_WISHES : LARGEST;
      if (checkInteger('n', n, 2) > largest) {
        throw new RoommatesError(
          'TOO_LARGE',
          `A file of ${n} people in this format is too large to read back; the most is ${largest}. The simulate command solves larger instances without writing them.`,
        );
      }
      const source = randomDenseSource(n, { seed });
      const listOf = (person: number) =>
        Array.from({ length: n - 1 }, (_, rank) => source.getData(person, rank).person + 1);
      return print(
        formatPreferences(
          new Map(Array.from({ length: n }, (_, person) => [person + 1, listOf(person)])),
          format,
        ),
      );
    });
}
