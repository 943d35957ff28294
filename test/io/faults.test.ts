import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { fixture, plain, refusal } from '../helpers/files';

const faults = Object.entries(JSON.parse(fixture('faults/expected.json')));
const having = (field) => faults.filter(([, expected]) => expected[field]);
const unordered = (pairs) => pairs.map((pair) => pair.toSorted().join()).sort();

test.each(having('preferences'))('%s is read as it is meant', async (name, expected) => {
  const { preferences, keepApart = [], options, orError } = expected;
  const content = fixture(`faults/${name}`);
  if (orError && name.includes('blocks')) {
    expect((await refusal(content, options)).message).toMatch(/lines of their own.*line 2/);
    return;
  }
  if (orError && (await refusal(content, options))?.name === 'RoommatesError') return;
  const parsed = await parsePreferences(content, options);
  expect(plain(parsed.preferences)).toEqual(plain(Object.entries(preferences)));
  expect(unordered(parsed.keepApart)).toEqual(unordered(keepApart));
  // Nothing in this one tells a second answer from a namesake's.
  const doubts = parsed.warnings.filter(({ doubt }) => doubt).map(({ code }) => code);
  expect(doubts).toEqual(name === 'answered-twice-ja.csv' ? ['ANSWERED_TWICE'] : []);
});

test.each(having('error'))('%s is refused, with its cause', async (name, { error, options }) => {
  const refused = await refusal(fixture(`faults/${name}`), options);
  for (const words of error) expect(refused?.message).toContain(words);
});

test.each(having('doubt'))('%s raises a doubt, which is an error under strict', async (name, { doubt }) => {
  const { warnings } = await parsePreferences(fixture(`faults/${name}`));
  const refused = await refusal(fixture(`faults/${name}`), { strict: true });
  expect(refused.code).toBe('AMBIGUOUS_FILE');
  expect(warnings.at(-1).doubt).toBe(true);
  for (const words of doubt) {
    expect(warnings.at(-1).message).toContain(words);
    expect(refused.message).toContain(words);
  }
});
