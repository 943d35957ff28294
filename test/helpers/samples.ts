import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { CLI, ROOT, scratch, start } from './command';

export const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);
export const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');

/** Every fenced block of the manual and of the doc comments, with the comment above it as its `note`. */
export const SAMPLES = ['README.md', ...filesIn('docs', /\.md$/), ...filesIn('src', /\.ts$/)].flatMap(
  (page) => {
    const text = page.endsWith('.ts') ? textOf(page).replace(/^ \* ?/gm, '') : textOf(page);
    return Array.from(
      text.matchAll(/(?:<!-- (.*) -->\n)?^```(\w*)\n([\s\S]*?)^```/gm),
      ([, note, language, code]) => ({ page, note, language, code }),
    );
  },
);

/** The samples in one language that need nothing but the package. */
export const plainSamples = (kind) => SAMPLES.filter(({ note, language }) => !note && language === kind);

/** A user's folder, with the sample files and the package in it. Gives the options to start a program there. */
export function userFolder(variables = {}) {
  const cwd = scratch();
  cpSync(join(ROOT, 'docs/examples'), cwd, { recursive: true });
  const modules = join(cwd, 'node_modules');
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, 'stable-roommates'));
  // The real npx is slow, and would look for the package on the network.
  writeFileSync(
    join(modules, 'npx'),
    `#!/bin/sh\n[ "$1" = stable-roommates ] && shift && exec "${process.execPath}" "${CLI}" "$@"\n`,
  );
  chmodSync(join(modules, 'npx'), 0o755);
  return { cwd, env: { PATH: `${modules}:${process.env.PATH}`, ...variables } };
}

const squeezed = (text) => text.replace(/\s+/g, ' ').trim();

/** Runs a TypeScript sample, which must print its `// =>` lines. `run` takes the file and the folder, and gives the output. */
export async function expectToPrintWhatItSays(code, variables, run = runWithNode) {
  const folder = userFolder(variables);
  const file = join(folder.cwd, 'sample.mjs');
  writeFileSync(file, transformSync(code, { loader: 'ts' }).code);
  const { stdout, stderr } = await run(file, folder);
  expect(squeezed(stdout + stderr)).toBe(squeezed(code.match(/(?<=\/\/ =>).*/g).join(' ')));
}

const runWithNode = (file, folder) => start(process.execPath, [file], folder).done;

/** Runs a console sample, in which each command must print the lines below it. `run` gives the output of one line. */
export async function expectToPrintWhatItShows(code, run = runInShell) {
  const folder = userFolder();
  const commands = [...code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)];
  expect(commands).not.toEqual([]);
  for (const [, line, shown] of commands) {
    const printed = await run(line, folder);
    expect(printed.replace(/[\r\uFEFF]/g, '').trim(), line).toBe(shown.trim());
  }
}

export const runInShell = async (line, folder) =>
  (await start('sh', ['-c', `exec 2>&1; ${line}`], folder).done).stdout;
