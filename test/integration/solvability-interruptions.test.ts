import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { estimateSolvability } from '../../dist/simulate.js';
import { readResults } from '../../src/solvability/simulate';
import { Pool } from '../../src/solvability/simulate/run/pool';
import solveChunk from '../../src/solvability/simulate/worker';
import { CLI, command, scratch, start, startCommand, until } from '../helpers/command';

// Three chunks, whose lines are about 400 bytes each.
const RUN = { n: 100, samples: 50_000, seed: 'x'.repeat(280) };
const argsFor = (file) => [
  'simulate',
  `${RUN.n}`,
  '--samples',
  `${RUN.samples}`,
  '--seed',
  `${RUN.seed}`,
  '--json',
  '--out',
  file,
];
const textOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');
const expected = { samples: RUN.samples };
beforeAll(async () => {
  expected.solvable = (await estimateSolvability(RUN)).solvable;
}, 60_000);

/** The same command ends with the count of an unbroken run, keeps what was there, and runs no sample twice. */
async function expectResumes(file) {
  const before = textOf(file);
  expect(readResults([file]).measurements[0].samples).toBeLessThan(RUN.samples);
  const { code, stdout } = await command(argsFor(file));
  expect([code, JSON.parse(stdout).rows[0]]).toMatchObject([0, expected]);
  expect(textOf(file).startsWith(before)).toBe(true);
  const whole = textOf(file)
    .split('\n')
    .filter((line) => line.endsWith('}'));
  expect(whole.reduce((sum, line) => sum + JSON.parse(line).samples, 0)).toBe(RUN.samples);
  expect(readResults([file]).measurements).toMatchObject([expected]);
}

async function interrupt(file, signal) {
  const { child, done } = startCommand([...argsFor(file), '--workers', '1']);
  await until(() => textOf(file).includes('\n'));
  child.kill(signal);
  return done;
}

test('after Ctrl-C the same command resumes', async () => {
  const file = join(scratch(), 'run.jsonl');
  expect(await interrupt(file, 'SIGINT')).toMatchObject({
    code: 130,
    stderr: expect.stringContaining('resumes'),
  });
  await expectResumes(file);
});

test('after kill -9 and a torn last line the same command resumes', async () => {
  const file = join(scratch(), 'run.jsonl');
  await interrupt(file, 'SIGKILL');
  appendFileSync(file, textOf(file).slice(0, 70));
  await expectResumes(file);
  expect(readResults([file]).warnings).toMatchObject([{ code: 'TORN_LINE' }]);
});

test('a disk that fills in the middle of a line stops the run, which then resumes', async () => {
  const file = join(scratch(), 'run.jsonl');
  // A limit of 512 bytes on any file that the process writes.
  const limited = await start('sh', [
    '-c',
    'ulimit -f 1; exec "$@"',
    'sh',
    process.execPath,
    CLI,
    ...argsFor(file),
  ]).done;
  expect(limited).toMatchObject({ code: 2, stderr: expect.stringContaining('Cannot write') });
  await expectResumes(file);
});

test.skipIf(!existsSync('/dev/full'))('a full disk is named', async () => {
  const outcome = await command(argsFor('/dev/full'));
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining('the disk is full') });
});

test('a signal stops a run that would take days', async () => {
  const controller = new AbortController();
  const options = {
    n: 100,
    samples: 1e11,
    signal: controller.signal,
    onProgress: () => controller.abort('enough'),
  };
  await expect(estimateSolvability(options)).rejects.toBe('enough');
  await expect(estimateSolvability(options)).rejects.toBe('enough');
});

test('a chunk whose thread dies is run again', async () => {
  const pool = new Pool(1);
  onTestFinished(() => pool.close());
  const chunk = { stream: 1, n: 100, method: 'lazy', seed: '1', start: 0, samples: 3000 };
  await pool.run({ ...chunk, samples: 1 });
  const running = pool.run(chunk);
  await pool.piscina.threads[0].terminate();
  expect((await running).solvable).toBe(solveChunk(chunk).solvable);
});

test('shards add up to the whole run, and a file that is read twice counts once', async () => {
  const folder = scratch();
  const files = [1, 2, 3].map((index) => join(folder, `${index}.jsonl`));
  for (const [at, file] of files.entries()) await command([...argsFor(file), '--shard', `${at + 1}/3`]);
  writeFileSync(join(folder, 'copy.jsonl'), textOf(files[0]) + textOf(files[1]));
  const { stdout } = await command(['report', ...files, join(folder, 'copy.jsonl'), '--json']);
  expect(JSON.parse(stdout).rows).toMatchObject([expected]);
  expect(files.map((file) => readResults([file]).measurements[0].samples).reduce((a, b) => a + b)).toBe(
    RUN.samples,
  );
});

test.each([
  [['--samples', '10', '--shard', '2/2'], 'no samples of n = 8: their chunks are so few that other shards'],
  [['10', '12', '--samples', '9', '--time-limit', '0.000001s', '--workers', '1'], 'n = 12: the time limit'],
])('sizes that %j leaves without samples are named', async (flags, words) => {
  const outcome = await command(['simulate', '8', ...flags], { cwd: scratch() });
  expect(outcome).toMatchObject({ code: 0, stderr: expect.stringContaining(words) });
});

test('a file of something else is never written to', async () => {
  const file = join(scratch(), 'wishes.csv');
  writeFileSync(file, 'Name,Choice');
  const refused = await command(argsFor(file));
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('is not a simulation result') });
  expect(textOf(file)).toBe('Name,Choice');
});
