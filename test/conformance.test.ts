import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findBlockingPairs, isStablePartition, solveRoommates, stableMatchings } from '../src';
import { parsePreferences } from '../src/io';
import { optimizeRoommates } from '../src/optimize';
import { readResults } from '../src/solvability/simulate';
import { MERTENS_TABLE } from '../src/solvability/simulate/report/mertens-table';
import { keyOf } from './helpers/brute-force';
import { command } from './helpers/command';
import { range } from './helpers/instances';

// Outside instances, whose licences keep them out of this repository. docs/contributing.md gives the layout.
const corpus = process.env.ROOMMATES_CORPUS;
const bytesOf = (path) => readFileSync(join(corpus, path));

async function expectCount(preferences, count) {
  const result = solveRoommates(preferences);
  const tied = [...(preferences instanceof Map ? preferences.values() : Object.values(preferences))]
    .flat()
    .some((tier) => Array.isArray(tier) && tier.length > 1);
  if (result.status === 'stable') expect(findBlockingPairs(preferences, result.pairs)).toEqual([]);
  else expect(isStablePartition(preferences, result.partition)).toBe(true);
  expect(result.status).toBe(count > 0 ? 'stable' : 'unsolvable');
  expect((await optimizeRoommates(preferences, { objective: 'most-pairs' })).status).toBe(
    count > 0 ? 'optimal' : 'infeasible',
  );
  const all = tied ? undefined : Array.from(stableMatchings(preferences), ({ pairs }) => keyOf(pairs));
  if (all) expect(all).toHaveLength(count);
  return all;
}

describe.skipIf(!corpus)('the corpus in ROOMMATES_CORPUS', () => {
  test('every textbook case gets its published answer and its count', async () => {
    const cases = JSON.parse(bytesOf('cases.json'));
    expect(cases.length).toBeGreaterThan(0);
    for (const { id, preferences, published, stableMatchings: count } of cases) {
      const all = await expectCount(preferences, count);
      if (all && published.matching) expect(all, id).toContain(keyOf(published.matching));
    }
  });

  // The study has no week 9.
  test.each(range(16).filter((week) => week !== 9))(
    "the command solves week %i of Newcomb's study",
    async (week) => {
      const name = readdirSync(join(corpus, 'newcomb')).find((file) =>
        file.endsWith(`T${String(week).padStart(2, '0')}.csv`),
      );
      const count = [0, 1, 7, 12].includes(week) ? 0 : [5, 11, 14].includes(week) ? 2 : 1;
      const { preferences } = await parsePreferences(bytesOf(`newcomb/${name}`));
      const all = await expectCount(preferences, count);
      const { code, stdout } = await command(['solve', join(corpus, 'newcomb', name), '--json']);
      expect(code).toBe(count > 0 ? 0 : 1);
      if (count > 0) expect(all).toContain(keyOf(JSON.parse(stdout).pairs));
    },
  );

  test.each([
    ['sr0006', 2],
    ['sr0200', 3],
    ['i-20-25-1', 1],
    ['i-100-25-1', 2],
    ['i-20-25-1-25', 2],
    ['i-20-25-1-100', 208],
  ])('the benchmark %s has %i stable matchings', async (name, count) => {
    await expectCount((await parsePreferences(bytesOf(`benchmarks/${name}.txt`))).preferences, count);
  });

  test("our copy of the paper's table is the corpus's", () => {
    const { measurements } = readResults([join(corpus, 'mertens-table1.csv')]);
    expect(measurements.map(({ n, p, standardError }) => [n, p, 2 * standardError])).toEqual(MERTENS_TABLE);
  });
});
