// Draws the figures of p_n, and fills in the tables of docs/reproducing.md, from the counts in docs/results.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { plotReport, readResults, reportOn } from '../../dist/simulate.js';
import { draw } from './draw.mjs';

const inDocs = (path) => fileURLToPath(new URL(`../../docs/${path}`, import.meta.url));
const read = (...names) => readResults(names.map((name) => inDocs(`results/${name}.jsonl`))).measurements;
const save = (name, svg) => writeFileSync(inDocs(`figures/${name}`), svg);

const count = (number) => number.toLocaleString('en');
const signed = (z) => Number(z.toFixed(1)).toFixed(1).replace('-', '−');

/** The error to two digits, and the value to the same place. */
function withError({ mean, standardError }, unit = 1) {
  const places = 1 - Math.floor(Math.log10(standardError / unit));
  return `${(mean / unit).toFixed(places)} ± ${(standardError / unit).toFixed(places)}`;
}
const solvability = ({ p, standardError }) => ({ mean: p, standardError });

let page = readFileSync(inDocs('reproducing.md'), 'utf8');

/** Replaces the table that follows the comment with this name. */
function fillTable(name, rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const lines = [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |\n`,
  );
  page = page.replace(new RegExp(`(?<=<!-- ${name} -->\\n\\n)(\\|.*\\n)+`), () => lines.join(''));
}

const ladder = read('solvability');
const windows = await plotReport(reportOn(ladder));
for (const name of ['window-a.svg', 'window-delta.svg']) save(name, windows[name]);
const uniform = await plotReport(reportOn(read('solvability', 'largest', 'keyed', 'partition')));
save('solvability.svg', uniform['solvability.svg']);

fillTable('largest', [
  ['n', 'Samples', 'p_n', '95% interval', "The paper's fit", 'z'],
  ...read('largest').map((row) => {
    const fitted = 2.223 * row.n ** -0.25;
    const z = (row.p - fitted) / Math.sqrt((fitted * (1 - fitted)) / row.samples);
    const interval = row.interval.map((end) => end.toFixed(3)).join(' to ');
    return [count(row.n), count(row.samples), row.p.toFixed(3), interval, fitted.toFixed(4), signed(z)];
  }),
]);

const partitions = read('partition');
const [keyed] = read('keyed');
const skip = partitions.find(({ n }) => n === keyed.n);
const compared = (label, meanOf) => {
  const [one, two] = [keyed, skip].map(meanOf);
  const z = (one.mean - two.mean) / Math.hypot(one.standardError, two.standardError);
  return [label, withError(one), withError(two), signed(z)];
};
fillTable('methods', [
  ['', 'keyed', 'skip', 'z'],
  ['Samples', count(keyed.samples), count(skip.samples), ''],
  compared('p_n', solvability),
  ['z of p_n against Table 1', ...[keyed, skip].map((row) => signed(reportOn([row]).rows[0].z)), ''],
  compared('Odd cycles', (row) => row.oddCycles),
  compared('People in them', (row) => row.inOddCycles),
  compared('Rank of partners', (row) => row.partnerRank),
]);

fillTable('partition', [
  ['n', 'Samples', 'Odd cycles', 'People in them ÷ √n', 'Rank of partners ÷ √n'],
  ...partitions.map(({ n, samples, oddCycles, inOddCycles, partnerRank }) => [
    count(n),
    count(samples),
    withError(oddCycles),
    withError(inOddCycles, Math.sqrt(n)),
    withError(partnerRank, Math.sqrt(n)),
  ]),
]);
const overRoot = partitions.map(({ n, inOddCycles: { mean, standardError } }) => [
  n,
  mean / Math.sqrt(n),
  standardError / Math.sqrt(n),
]);
save(
  'odd-cycles.svg',
  draw(
    { type: 'linear', zero: true, nice: true, label: 'people in odd cycles ÷ √n, with one standard error' },
    [{ text: 'the mean over all instances, solvable or not', points: overRoot }],
  ),
);

const models = read('models');
const sameSizes = ladder.filter((row) => models.some(({ n }) => n === row.n));
save('models.svg', (await plotReport(reportOn([...sameSizes, ...models])))['models.svg']);

writeFileSync(inDocs('reproducing.md'), page);
