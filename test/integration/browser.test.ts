import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import * as root from '../../dist/index.js';
import * as io from '../../dist/io.js';
import { launchChromium } from '../helpers/chromium';
import { ROOT } from '../helpers/command';
import { fixture, workbook } from '../helpers/files';

async function bundle(contents, format = { format: 'esm' }) {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    logOverride: { 'ignored-bare-import': 'error' },
    ...format,
  };
  return (await build({ stdin: { contents, resolveDir: ROOT }, ...options })).outputFiles[0].text;
}

async function jobs({ root, io }, files) {
  const results = [
    root.solveRoommates(root.randomDenseSource(200, { seed: 1 })),
    root.solveRoommates(root.lazyRandomSource(3000, { seed: 2 })),
    root.solveRandomInstance(20_000, { seed: 3 }),
  ];
  for (const bytes of files) {
    const { preferences, warnings } = await io.parsePreferences(Uint8Array.from(bytes));
    results.push([...preferences], warnings, root.pairEveryone(preferences, { unlisted: 'last', seed: 4 }));
  }
  return JSON.stringify(results);
}

test('in Chromium, the same seeds and files give the same results as in Node', async () => {
  const files = [
    ...['choices-excel-europe.csv', 'choices-utf16.tsv', 'score-grid.csv'].map((name) =>
      fixture(`inputs/${name}`),
    ),
    workbook({
      Wishes: [
        ['Zoë', 'Bo'],
        ['Bo', 'Zoë'],
      ],
    }),
  ].map((bytes) => [...bytes]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({
    content: await bundle(
      "export * as root from 'stable-roommates'; export * as io from 'stable-roommates/io';",
      { globalName: 'bundled' },
    ),
  });
  expect(await page.evaluate(`(${jobs})(bundled, ${JSON.stringify(files)})`)).toBe(
    await jobs({ root, io }, files),
  );
});

test('importing only solveRoommates costs at most 12 kB gzipped', async () => {
  const sizes = [];
  for (const line of [
    "{ solveRoommates } from 'stable-roommates'",
    "* from 'stable-roommates'",
    "* from 'stable-roommates/io'",
  ]) {
    sizes.push(gzipSync(await bundle(`export ${line};`)).length);
    console.log(`${line}: ${sizes.at(-1)} bytes gzipped`);
  }
  expect(sizes[0]).toBeLessThanOrEqual(12_000);
});
