import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, textOf } from './helpers/samples';

const FILES = filesIn('src', /\.tsx?$/);

/** The source files that a file imports, for their values or only for their types. */
function importsOf(file) {
  const paths = textOf(file).matchAll(/(?:from |import |import\()'(\.[^']*)(?<!\.json)'/g);
  return Array.from(paths, ([, path]) => {
    const stem = join(dirname(file), path);
    const imported = [`${stem}.ts`, `${stem}.tsx`, `${stem}/index.ts`].find((name) => FILES.includes(name));
    expect(imported, `${file} imports ${path}`).toBeDefined();
    return imported;
  });
}

const folderOf = (file) => file.split('/')[1];
const isEntryPoint = (file) => file.endsWith('/index.ts');

test('each folder of src imports only from those above it in the architecture', () => {
  const layers = textOf('docs/architecture.md').match(/(?<=^\| `)\w+(?=` +\|)/gm);
  // An entry point only gathers exports, from any folder.
  for (const file of FILES.filter((file) => !isEntryPoint(file))) {
    const allowed = layers.slice(0, layers.indexOf(folderOf(file)) + 1);
    expect(allowed, file).toContain(folderOf(file));
    for (const imported of importsOf(file)) expect(allowed, file).toContain(folderOf(imported));
  }
});

test('no files import each other, directly or through others', () => {
  const cleared = new Set();
  const follow = (file, path) => {
    expect(path, [...path, file].join(' -> ')).not.toContain(file);
    if (cleared.has(file)) return;
    for (const imported of importsOf(file)) follow(imported, [...path, file]);
    cleared.add(file);
  };
  for (const file of FILES) follow(file, []);
});

test('no two folders within one import each other', () => {
  const subfolderOf = (file) => file.match(/^src\/\w+\/[\w-]+(?=\/)/)?.[0];
  const pairs = FILES.flatMap((file) => importsOf(file).map((imported) => [file, imported].map(subfolderOf)));
  const across = pairs.filter(([from, to]) => from && to && from !== to);
  const directions = new Set(across.map((pair) => pair.join(' -> ')));
  expect(directions).toContain('src/solvability/cluster -> src/solvability/simulate');
  expect(across.filter(([from, to]) => directions.has(`${to} -> ${from}`))).toEqual([]);
});

test('the checkers import nothing from the solvers that they check', () => {
  const mayImport = {
    'src/pairs/check/': /^src\/(support|preferences|sources|irving\/scanner|pairs\/check)/,
    'src/rooms/check/': /^src\/(support|preferences|irving\/scanner|rooms\/check|rooms\/problem\/room-)/,
  };
  for (const [folder, allowed] of Object.entries(mayImport)) {
    const imports = FILES.filter((file) => file.startsWith(folder)).flatMap(importsOf);
    expect(imports.length).toBeGreaterThan(0);
    for (const imported of imports) expect(imported).toMatch(allowed);
  }
});
