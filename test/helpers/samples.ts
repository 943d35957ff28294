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

/** Runs a TypeScript sample, which must print its `// =>` lines. */
export async function expectToPrintWhatItSays(code, variables) {
  const folder = userFolder(variables);
  writeFileSync(join(folder.cwd, 'sample.mjs'), transformSync(code, { loader: 'ts' }).code);
  const { stdout, stderr } = await start(process.execPath, ['sample.mjs'], folder).done;
  expect(squeezed(stdout + stderr)).toBe(squeezed(code.match(/(?<=\/\/ =>).*/g).join(' ')));
}
