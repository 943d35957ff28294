import { Command } from 'commander';
import { version } from '../../package.json';
import { addCheck } from './check';
import { examples } from './flags';
import { addGenerate } from './generate';
import { spellWithFlagsOf } from './output';
import { addReport } from './report';
import { addSimulate } from './simulate';
import { addSolve } from './solve';
import { addWorker } from './worker';

export function createProgram(): Command {
  const program = new Command('stable-roommates')
    .description('Pair people so that no two would both rather have each other.')
    .version(version)
    .exitOverride()
    .hook('preAction', (_, command) => spellWithFlagsOf(command))
    // A mistyped flag is echoed, and may hold the password of a URL.
    .configureOutput({ outputError: (text, write) => write(text.replace(/:\/\/\S*@/g, '://***@')) })
    .showHelpAfterError('Add --help for the flags and some examples.')
    .addHelpText('after', examples('solve wishes.csv', 'simulate 100 1000 --samples 10000', 'solve --help'));
  for (const add of [addSolve, addCheck, addGenerate, addSimulate, addReport, addWorker]) add(program);
  return program;
}
