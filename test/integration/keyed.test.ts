import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { kernelDefine } from '../../src/sources/keyed/build-kernel';
import { launchChromium } from '../helpers/chromium';
import { ROOT, start } from '../helpers/command';

const KERNEL = JSON.parse(kernelDefine().KEYED_KERNEL);

async function bundle(names, options) {
  const stdin = { contents: `export { ${names} } from 'stable-roommates';`, resolveDir: ROOT };
  return (await build({ stdin, bundle: true, write: false, ...options })).outputFiles[0].text;
}

/** Solves instances with grids of many shapes, and counts the blocks that WebAssembly computed for them. */
function solveAll({ keyedRandomSource, solveRoommates }) {
  let blocks = 0;
  if (globalThis.WebAssembly) {
    const { Instance } = WebAssembly;
    WebAssembly.Instance = class {
      constructor(module) {
        const { memory, computeBlock } = new Instance(module).exports;
        const counted = (...args) => {
          blocks++;
          computeBlock(...args);
        };
        this.exports = { memory, computeBlock: counted };
      }
    };
  }
  const sizes = [2, 3, 4, 5, 10, 17, 18, 65, 66, 257, 258, 1000, 1026, 4099, 16_385, 20_000];
  const results = JSON.stringify(sizes.map((n) => solveRoommates(keyedRandomSource(n, { seed: n }))));
  return { usedSimd: blocks > 0, results };
}

/** Runs a program in a new Node process, with the package as `api`, and gives the JSON that it prints. */
async function inNode(program, flags = []) {
  const script = `import * as api from './dist/index.js'; ${program}`;
  const args = [...flags, '--input-type=module', '-e', script];
  const { stdout, stderr } = await start(process.execPath, args, { cwd: ROOT }).done;
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const solveInNode = (before = '') => inNode(`${before}; console.log(JSON.stringify((${solveAll})(api)));`);
const withSimd = await solveInNode();

test('in Node, SIMD is used, and plain code gives the same results where there is no WebAssembly', async () => {
  expect(withSimd.usedSimd).toBe(true);
  expect(await solveInNode('delete globalThis.WebAssembly')).toEqual({ ...withSimd, usedSimd: false });
});

test.each([
  ['allows', "'unsafe-inline' 'wasm-unsafe-eval'", true],
  ['forbids', "'unsafe-inline'", false],
])(
  'in Chromium, on the main thread of a page that %s WebAssembly, so are the results',
  async (_, allowed, usedSimd) => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const library = await bundle('keyedRandomSource, solveRoommates', { globalName: 'api', minify: true });
    await page.setContent(
      `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allowed}">
    <script>${library}; window.solved = (${solveAll})(api);</script>`,
      { timeout: 0 },
    );
    expect(await page.evaluate('solved')).toEqual({ ...withSimd, usedSimd });
  },
);

test('the kernel is small enough for any browser to compile synchronously', () => {
  expect(Buffer.from(KERNEL, 'base64').length).toBeLessThan(4096);
});

test('a bundle of solveRoommates alone has nothing of the keyed source', async () => {
  const alone = await bundle('solveRoommates', { format: 'esm' });
  const keyed = await bundle('keyedRandomSource', { format: 'esm' });
  for (const mark of [KERNEL, 'WebAssembly', 'KeyedTable', 'plainKernel', 'columnBits']) {
    expect([alone.includes(mark), keyed.includes(mark)], mark.slice(0, 20)).toEqual([false, true]);
  }
});

test('sources that are kept hold no memory that grows with n, even after a solve', async () => {
  const bytesHeld = await inNode(
    `const used = async () => {
      // Buffers are freed a moment after they are collected.
      for (let pass = 0; pass < 3; pass++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    };
    const solved = (n, seed) => {
      const source = api.keyedRandomSource(n, { seed });
      api.solveRoommates(source);
      return source;
    };
    solved(10_000, 0);
    const before = await used();
    globalThis.kept = [1, 2, 3].map((seed) => solved(100_000, seed));
    for (let seed = 0; seed < 100; seed++) kept.push(api.keyedRandomSource(2e9, { seed }));
    console.log((await used()) - before);`,
    ['--expose-gc'],
  );
  // One 32-bit number for each person of the three would be 1.2 MB.
  expect(bytesHeld).toBeLessThan(600_000);
});
