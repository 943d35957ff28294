import type { Command } from 'commander';
import type { WorkerOptions } from '../solvability/cluster';
import { addThreadFlags, examples, number, queueFlag } from './flags';
import { interruptSignal, say } from './output';

export function addWorker(program: Command): void {
  const command = program
    .command('worker')
    .description('run the chunks that simulate --redis submits, until it is stopped')
    .requiredOption('--redis <url>', 'the URL that was given to simulate')
    .addOption(queueFlag());
  addThreadFlags(command)
    .option(
      '--lock-seconds <seconds>',
      'how long after this worker dies its chunks go to another (default: 30)',
      number,
    )
    .addHelpText('after', examples('worker --redis redis://127.0.0.1:6379 --workers 8'))
    .action(async (flags: WorkerOptions) => {
      const { runWorker } = await import('../solvability/cluster');
      say('Starting a worker; Ctrl-C stops it.');
      await runWorker({ ...flags, signal: interruptSignal() });
    });
}
