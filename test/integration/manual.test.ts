import { expect, test } from 'vitest';
import { command, start } from '../helpers/command';
import {
  expectToPrintWhatItSays,
  expectToPrintWhatItShows,
  plainSamples,
  userFolder,
} from '../helpers/samples';

// The unit tests run these samples inside the test process. Here each has a process of its own, which must also end.

test.each(plainSamples('ts'))('a program in $page prints what it says when Node runs it', ({ code }) =>
  expectToPrintWhatItSays(code),
);

test.each(plainSamples('console'))('the commands in $page print what it shows in a shell', ({ code }) =>
  expectToPrintWhatItShows(code),
);

test('the jobs of the Slurm script make one run, even when each is submitted by itself', async () => {
  const folder = userFolder({ SLURM_CPUS_PER_TASK: '1', SLURM_ARRAY_TASK_COUNT: '1', SHARDS: '2' });
  await start('sh', ['-c', 'for k in 1 2; do SLURM_ARRAY_TASK_ID=$k sh slurm.sh 8 600000; done'], folder)
    .done;
  const { stdout } = await command(['report', 'part-1.jsonl', 'part-2.jsonl', '--json'], folder);
  expect(JSON.parse(stdout).rows).toMatchObject([{ n: 8, samples: 600_000 }]);
});
