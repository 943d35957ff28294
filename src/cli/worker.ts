import type { Command } from 'commander';
import type { WorkerOptions } from '../solvability/cluster';
import { examples, maxBytesFlag, number, queueFlag, workersFlag } from './flags';
import { interruption, say } from './output';

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('serve the chunks of simulate --redis, until it is stopped')
    .requiredOption('--redis <url>', 'the same URL as the submitter has')
    .addOption(queueFlag())
    .addOption(workersFlag())
    .addOption(maxBytesFlag())
    .option(
      '--lock-seconds <seconds>',
      'how long after this worker dies its chunks go to another (default: 30)',
      number,
    )
    .addHelpText('after', examples('worker --redis redis://127.0.0.1:6379 --workers 8'))
    .action(async (flags: WorkerOptions) => {
      const { runWorker } = await import('../solvability/cluster');
      say('Starting a worker; Ctrl-C stops it.');
      await runWorker({ ...flags, signal: interruption() });
    });
}
