import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const pathOf = (fromRoot: string) => fileURLToPath(new URL(`../../../${fromRoot}`, import.meta.url));

const ENTRY = 'src/sources/keyed/assembly/block.ts';
const CONSTANTS = 'src/sources/keyed/constants.ts';
const FLAGS = '-O3 --enable simd --runtime stub --initialMemory 1 --maximumMemory 1'.split(' ');

/**
 * The `define` setting, for tsup and vitest, that puts the keyed source's WebAssembly into the code as base64.
 * Compiling takes seconds, so the result is kept in .cache under a hash of all that it depends on.
 */
export function kernelDefine(): { KEYED_KERNEL: string } {
  const { resolve } = createRequire(import.meta.url);
  const inputs = [pathOf(ENTRY), pathOf(CONSTANTS), resolve('assemblyscript/package.json')];
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const file of inputs) hash.update(readFileSync(file));
  const compiled = pathOf(`.cache/kernel-${hash.digest('hex').slice(0, 16)}.wasm`);

  if (!existsSync(compiled)) {
    // Another build may be running, and must never read half a file.
    const partial = `${compiled}.${process.pid}.wasm`;
    mkdirSync(pathOf('.cache'), { recursive: true });
    const command = [resolve('assemblyscript/bin/asc.js'), ENTRY, ...FLAGS, '--outFile', partial];
    execFileSync(process.execPath, command, { cwd: pathOf('.'), stdio: ['ignore', 'ignore', 'inherit'] });
    renameSync(partial, compiled);
  }
  return { KEYED_KERNEL: JSON.stringify(readFileSync(compiled, 'base64')) };
}
