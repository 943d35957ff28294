import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { command, ROOT, start } from './helpers/command';
import { expectToPrintWhatItSays, filesIn, SAMPLES, textOf, userFolder } from './helpers/samples';

const unnoted = (kind) => SAMPLES.filter(({ note, language }) => !note && language === kind);

test.each(unnoted('ts'))('a program in $page prints what it says', ({ code }) =>
  expectToPrintWhatItSays(code),
);

test('every exported function and class has an example of its own', async () => {
  const comments = filesIn('src', /\.ts$/).flatMap((file) => textOf(file).split('/**'));
  for (const entry of ['index', 'io', 'optimize', 'simulate', 'cluster']) {
    for (const name of Object.keys(await import(join(ROOT, `dist/${entry}.js`)))) {
      const example = new RegExp(`@example[^]*\\b${name}\\b[^]*\\*/\\nexport [\\w* ]+ ${name}\\b`);
      expect
        .soft(
          comments.some((comment) => example.test(comment)),
          name,
        )
        .toBe(true);
    }
  }
});

test.each(unnoted('console'))('the commands in $page print what it shows', async ({ code }) => {
  const folder = userFolder();
  for (const [, line, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const { stdout } = await start('sh', ['-c', `exec 2>&1; ${line}`], folder).done;
    expect(stdout.replace(/[\r\uFEFF]/g, '').trim()).toBe(shown.trim());
  }
});

test('every other sample is a file that a test runs, or is run by the integration tests', () => {
  for (const { note, code, language } of SAMPLES) {
    if (note?.startsWith('examples/')) expect(code).toBe(textOf(`docs/${note}`));
    else expect(note ? ['needs Redis', 'install', 'clone'] : ['ts', 'console']).toContain(note ?? language);
  }
});

test('the jobs of the Slurm script make one run, even when each is submitted by itself', async () => {
  const folder = userFolder({ SLURM_CPUS_PER_TASK: '1', SLURM_ARRAY_TASK_COUNT: '1', SHARDS: '2' });
  await start('sh', ['-c', 'for k in 1 2; do SLURM_ARRAY_TASK_ID=$k sh slurm.sh 8 600000; done'], folder)
    .done;
  const { stdout } = await command(['report', 'part-1.jsonl', 'part-2.jsonl', '--json'], folder);
  expect(JSON.parse(stdout).rows).toMatchObject([{ n: 8, samples: 600_000 }]);
});

test('every link leads to a file', () => {
  for (const page of ['README.md', ...filesIn('docs', /\.md$/)]) {
    for (const [, target] of textOf(page).matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      expect(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`).toBe(true);
    }
  }
});
