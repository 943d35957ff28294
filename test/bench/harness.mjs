import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const jsonFrom = (program, args) =>
  JSON.parse(execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }));

/** Runs one of the cases of a script in a process of its own. The script prints its figures as JSON. */
export const measure = (name, options, script = 'case.mjs') =>
  jsonFrom(process.execPath, [pathOf(script), name, JSON.stringify(options)]);

/** Builds an earlier release from git, once. Gives its `dist` folder, or nothing where git does not have it. */
export function buildRelease(commit = 'c7787df') {
  const folder = pathOf(`../../.cache/${commit}`);
  if (existsSync(`${folder}/dist/index.js`)) return `${folder}/dist`;
  const archive = spawnSync('git', ['archive', commit], { cwd: pathOf('../..'), maxBuffer: 2 ** 28 });
  if (archive.status !== 0) {
    console.log(`Git does not have ${commit} here, so there is no release to compare with.`);
    return undefined;
  }
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive.stdout });
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--prefer-offline'], { cwd: folder });
  execFileSync('node_modules/.bin/tsup', ['--silent', '--no-dts'], { cwd: folder });
  return `${folder}/dist`;
}

/** A function that runs the C++ baseline. Without a compiler, all its figures are NaN. */
export function compileBaseline() {
  const program = pathOf('../../.cache/baseline');
  mkdirSync(pathOf('../../.cache'), { recursive: true });
  const compiles = (compiler) =>
    spawnSync(compiler, ['-O3', '-march=native', '-o', program, pathOf('baseline.cpp')]).status === 0;
  if (![process.env.CXX ?? 'g++', 'clang++'].some(compiles)) {
    console.log('There is no C++ compiler, so there is no baseline and there are no ratios.');
    return () => ({ seconds: Number.NaN, aboveIdle: Number.NaN });
  }
  const run = (mode, n, samples) => jsonFrom(program, [mode, n, samples].map(String));
  const idle = run('lazy', 2, 1).peakMegabytes;
  return (mode, n, samples) => {
    const { secondsPerInstance, peakMegabytes } = run(mode, n, samples);
    return { seconds: secondsPerInstance, aboveIdle: peakMegabytes - idle };
  };
}

export const figure = (value, digits = 3) =>
  Number.isFinite(value)
    ? Number(value.toPrecision(digits)).toLocaleString('en', { maximumFractionDigits: 6 })
    : '–';
export const ratio = (value) => (Number.isFinite(value) ? `${figure(value, 2)}x` : '–');
export const whole = (value) => (Number.isFinite(value) ? Math.round(value).toLocaleString('en') : '–');

export function time(seconds) {
  const [unit, scale] = seconds >= 1 ? ['s', 1] : seconds >= 1e-3 ? ['ms', 1e3] : ['µs', 1e6];
  return Number.isFinite(seconds) ? `${figure(seconds * scale)} ${unit}` : '–';
}

/** Starts a Markdown table, and gives a function that prints each row as soon as it is measured. */
export function table(title, ...headings) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  console.log(`|${'---|'.repeat(headings.length)}`);
  return row;
}

/** Repeats the measurements in alternation. For each, it gives the run that took the median time. */
export function interleaved(repeats, ...measurements) {
  const passes = Array.from({ length: repeats }, () => measurements.map((run) => run()));
  const median = (runs) => runs.sort((a, b) => a.seconds - b.seconds)[repeats >> 1];
  return measurements.map((_, at) => median(passes.map((pass) => pass[at])));
}
