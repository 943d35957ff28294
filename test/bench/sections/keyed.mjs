import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { keyedRandomSource, solveRoommates } from '../../../dist/index.js';
import { INDEPENDENCE, keptDistances, orders, profiles, withRounds } from '../../sources/keyed-battery.mjs';
import { compileBaseline, measure, pathOf, ratio, table, time, whole } from '../harness.mjs';

const solve = (kernel, options) => measure(kernel, options, 'keyed-case.mjs');

function speed() {
  const row = table('The keyed source', 'Case', 'Time', 'Peak MB', 'Against C++ lazy', 'Target');
  const n = 32_768;
  const theirs = compileBaseline()('lazy', n, 1);
  row('C++ lazy, n = 32,768', time(theirs.seconds), whole(theirs.aboveIdle), '', '');
  for (const [name, ours, target] of [
    ['SIMD', solve('simd', { n, samples: 20, warmUps: 2 }), '150x'],
    ['SIMD, the first solve of a process', solve('simd', { n, samples: 1 }), ''],
    ['without WebAssembly', solve('plain', { n, samples: 6, warmUps: 1 }), '40x'],
  ]) {
    row(`keyed, n = 32,768, ${name}`, time(ours.seconds), '', ratio(theirs.seconds / ours.seconds), target);
  }
  const large = solve('simd', { n: 458_752, samples: 1 });
  row('keyed, n = 458,752', time(large.seconds), whole(large.peak), '', 'under 200 MB');
}

/** The long run of the tests that docs/keyed-source.md describes. All is seeded, so the figures repeat. */
async function statistics() {
  const table = readFileSync(pathOf('../../src/solvability/simulate/report/mertens-table.ts'));
  const { code } = transformSync(table, { loader: 'ts' });
  const { MERTENS_TABLE } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const keyed = (n, seed) => keyedRandomSource(n, { seed });
  const halved = withRounds(keyed, (rounds) => rounds / 2);
  const eighth = withRounds(keyed, (rounds) => rounds / 8);
  const z = (score) => score.toFixed(1);

  const small = table('Keyed: small groups (z)', 'Test', 'Samples', '48 rounds', '24 rounds', '6 rounds');
  for (const [name, samples, test] of [
    ['The 1,296 profiles at n = 4', 600_000, profiles],
    ['The 120 orders of a list at n = 6', 600_000, (make, count) => orders(make, 6, count)],
    ['The 40,320 orders of a list at n = 9', 900_000, (make, count) => orders(make, 9, count)],
  ]) {
    small(name, whole(samples), ...[keyed, halved, eighth].map((make) => z(test(make, samples))));
  }

  const names = Object.keys(INDEPENDENCE);
  const lists = table(
    'Keyed: lists (z)',
    'n',
    'Rounds',
    ...names,
    'kept distances',
    'the same, half the rounds',
  );
  const sizes = [4, 6, 8, 10, 12, 14, 16, 20, 26].flatMap((power) => [2 ** power, 2 ** power + 2]);
  for (const n of [...sizes, 2 ** 31 - 1]) {
    lists(
      whole(n),
      keyed(n, 0).network.rounds,
      ...names.map((name) => z(INDEPENDENCE[name](keyed, n, n < 100 ? 100_000 : 400_000))),
      ...[keyed, halved].map((make) => z(keptDistances(make, n, n < 100 ? 3e6 : 1.2e7))),
    );
  }

  const solvable = table('Keyed: p_n', 'n', 'Samples', 'Keyed', 'Table 1', 'z');
  for (const [n, published, halfWidth95] of MERTENS_TABLE) {
    if (n > 4096 || !(Number.isInteger(Math.log2(n)) || n === 20 || n === 1280)) continue;
    const samples = 1000 * Math.ceil(2e4 / (n + 60));
    let stable = 0;
    for (let seed = 0; seed < samples; seed++)
      if (solveRoommates(keyed(n, seed)).status === 'stable') stable++;
    const error = Math.hypot(Math.sqrt((published * (1 - published)) / samples), halfWidth95 / 2);
    const measured = stable / samples;
    solvable(
      whole(n),
      whole(samples),
      measured.toFixed(4),
      published.toFixed(4),
      z((measured - published) / error),
    );
  }
}

export const sections = { keyed: speed, 'keyed-statistics': statistics };
export const slow = ['keyed-statistics'];
