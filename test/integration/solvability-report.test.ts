import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResults, reportOn } from '../../src/solvability/simulate';
import { MERTENS_TABLE } from '../../src/solvability/simulate/mertens-table';
import { command, ROOT, scratch } from '../helpers/command';
import { fixture, fixturePath } from '../helpers/files';

const VERSION_1 = fixturePath('results-v1.jsonl');
const RECORDED = join(ROOT, 'docs/results/solvability.jsonl');

test('the command prints text or CSV, reads a published table, and writes no figure over its input', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'table.csv'), ['n,p,halfWidth95', ...MERTENS_TABLE].join('\n'));
  expect((await command(['report', 'table.csv', '--plot', 'out'], { cwd })).stdout).toContain(
    'a = 2.2239 ± 0.0013',
  );
  expect(readdirSync(join(cwd, 'out'))).toHaveLength(4);
  expect((await command(['report', VERSION_1, '--csv'])).stdout).toMatch(/^n,samples,solvable,p,.*\r\n10,/);

  copyFileSync(VERSION_1, join(cwd, 'solvability.svg'));
  const refused = await command(['report', 'solvability.svg', '--plot'], { cwd });
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('solvability.svg') });
  expect(readFileSync(join(cwd, 'solvability.svg'))).toEqual(fixture('results-v1.jsonl'));
});

test('the command reads results from a pipe, and says what is wrong with a printed table or a file after --plot', async () => {
  const piped = await command(['report', '-', '--csv'], { input: fixture('results-v1.jsonl') });
  expect(piped.stdout).toMatch(/^n,samples,.*\n10,.*\n96,.*\n1024,/s);
  expect((await command(['report', '-'], { input: piped.stdout })).stderr).toContain('give the result files');
  expect(await command(['report', '--plot', VERSION_1, RECORDED])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('Put --plot after'),
  });
  expect(() => reportOn(readResults([VERSION_1]))).toThrow('readResults(files).measurements');
});

test('the report is short and names the conjecture, and its windows are behind a flag', async () => {
  const { stdout } = await command(['report', RECORDED]);
  expect(stdout.split('\n').length).toBeLessThan(100);
  expect(stdout).toMatch(/Against Table 1.*2\.223.*conjecture.*e sqrt\(2\/pi\)/s);
  expect(stdout).not.toContain('windows');
  const windows = await command(['report', RECORDED, '--window', '7']);
  expect([windows.code, windows.stdout.startsWith(stdout)]).toEqual([0, true]);
  expect(windows.stdout).toMatch(/sliding windows.*Left out because/s);
});
