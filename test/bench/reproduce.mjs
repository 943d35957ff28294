// Regenerates the six figures of Mertens (2015). docs/reproducing.md describes the flags.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { plotReport, readResults, reportOn, simulate } from '../../dist/simulate.js';
import { draw } from './draw.mjs';
import { measure } from './harness.mjs';

const { values: flags } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    out: { type: 'string', default: 'figures' },
    results: { type: 'string' },
  },
});
mkdirSync(flags.out, { recursive: true });

function save(name, svg) {
  writeFileSync(join(flags.out, name), svg);
  console.log(`Wrote ${join(flags.out, name)}`);
}

const plot = (name, label, series) => save(name, draw({ label }, series));

/** Means over instances, for n = 2^from to 2^to. */
function sweep(method, from, to, nanoseconds) {
  const runs = [];
  for (let n = 2 ** from; n <= 2 ** to; n *= 2) {
    const samples = Math.ceil(Math.min(10_000, (flags.quick ? 3e8 : 2e9) / nanoseconds(n)));
    runs.push({ n, ...measure('random', { method, n, samples }) });
  }
  return (key, minSize = 0) => runs.filter(({ n }) => n >= minSize).map((run) => [run.n, run[key]]);
}

function harmonic(n) {
  return Math.log(n) + 0.5772156649 + 1 / (2 * n);
}

const dense = sweep('dense', 6, flags.quick ? 12 : 14, (n) => 7 * n * n);
plot(
  'phase-times.svg',
  'microseconds for a dense instance',
  ['generating', 'phase1', 'phase2'].map((key) => ({
    text: key.replace('phase', 'phase '),
    points: dense(key).map(([n, seconds]) => [n, 1e6 * seconds]),
  })),
);

const lazy = sweep('lazy', 4, flags.quick ? 15 : 17, (n) => 200 * n ** 1.5);
plot('table-reads.svg', 'table entries read', [
  { text: 'in all; the line is 2 n^1.5', points: lazy('tableReads'), theory: (n) => 2 * n ** 1.5 },
  {
    text: 'in phase 1; the line is 2 n H(n)',
    points: lazy('phase1Reads'),
    theory: (n) => 2 * n * harmonic(n),
  },
]);
plot('getdata-calls.svg', 'GetData calls', [
  { text: 'the line is n^1.5', points: lazy('getDataCalls'), theory: (n) => n ** 1.5 },
]);

const skip = sweep('skip', 12, flags.quick ? 18 : 20, (n) => 3000 * n);
const [largest, megabytes] = lazy('aboveIdle').at(-1);
plot('memory.svg', 'peak MB above an idle process', [
  {
    text: 'lazy; line: n^1.5',
    points: lazy('aboveIdle', 4096),
    theory: (n) => megabytes * (n / largest) ** 1.5,
  },
  { text: 'skip', points: skip('aboveIdle') },
  { text: 'dense', points: dense('aboveIdle', 4096) },
]);

const file = flags.results ?? join(flags.out, 'solvability.jsonl');
if (!flags.results) {
  const ladder = Array.from({ length: 64 }, (_, at) => (8 + 2 * (at % 4)) * 2 ** (at >> 2));
  const all = [...ladder, 2 ** 19, 2 ** 20];
  // Half the time goes to every size, and the rest to those where a sample costs most.
  const stages = flags.quick
    ? [[ladder.slice(0, 44), 35]]
    : [
        [all, 1800],
        [all.slice(52), 900],
        [all.slice(64), 900],
      ];
  for (const [sizes, timeLimit] of stages) await simulate({ sizes, timeLimit, seed: 2015, file });
}
const report = reportOn(readResults([file]).measurements);
for (const [name, svg] of Object.entries(await plotReport(report))) save(name, svg);
const { chiSquare, degreesOfFreedom } = report.againstPaper;
console.log(`Against Table 1: chi-square ${chiSquare.toFixed(1)} on ${degreesOfFreedom} degrees of freedom.`);

const compared = report.rows.filter(({ paper }) => paper);
const secondsToMatch = ({ paper, seconds, samples }) =>
  ((paper.p * (1 - paper.p)) / paper.standardError ** 2) * (seconds / samples);
const hours = compared.reduce((sum, row) => sum + secondsToMatch(row), 0) / 3600;
console.log(
  `At this cost a sample, matching its errors at these ${compared.length} sizes takes ${hours.toFixed(0)} core-hours.`,
);
