import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { fixture, plain, read, refusal, warningsOf } from '../helpers/files';

const samples = Object.entries(JSON.parse(fixture('inputs/expected.json'))).filter(([, { error }]) => !error);
const WARNED = {
  'choices-as-typed.csv': /"Zoë" lists "Zoë".*\n.*"Ravi" twice/,
  'form-export.csv': /^"Ravi" answered twice.*$/,
  'rank-grid.csv': /as ranks, 1 being best/,
  'score-grid.csv': /as scores, highest being best/,
  'choices-excel-europe.csv': /windows-1252/,
  'ambiguous-grid.csv': /0 is read as "not listed"/,
};

test.each(samples)('%s is read as it is meant', async (name, { preferences, keepApart = [], options }) => {
  const parsed = await parsePreferences(fixture(`inputs/${name}`), { ...options, strict: true });
  expect(plain(parsed.preferences)).toEqual(plain(Object.entries(preferences)));
  expect(parsed.keepApart).toEqual(keepApart);
  expect(await warningsOf(fixture(`inputs/${name}`), options)).toMatch(WARNED[name] ?? /^$/);
});

const SAVINGS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'decomposed letters': (text) => text.normalize('NFD'),
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'blank lines between the rows': (text) => text.replaceAll('\n', '\r\n\r\n'),
  'the fences of a chat': (text) => `\`\`\`csv\n${text}\n\`\`\``,
  'no last line end': (text) => text.trimEnd(),
  'spaces at the line ends': (text) => text.replaceAll('\n', '  \n'),
};
const utf8Samples = samples.filter(([name]) => !/europe|utf16|as-typed/.test(name));

test.each(Object.entries(SAVINGS))('every shape reads the same with %s', async (_, save) => {
  for (const [name, { preferences, options }] of utf8Samples) {
    expect(await read(save(fixture(`inputs/${name}`).toString()), options), name).toEqual(
      plain(Object.entries(preferences)),
    );
  }
});

test.each(['Room wishes\n', 'Room wishes, spring term\nSent out by the office\n\n', '# exported\n'])(
  'every table reads the same under %j',
  async (title) => {
    for (const [name, { preferences, options }] of utf8Samples.filter(([file]) => file.endsWith('.csv'))) {
      expect(await read(title + fixture(`inputs/${name}`), options), name).toEqual(
        plain(Object.entries(preferences)),
      );
    }
  },
);

test('a misspelt name is suggested, with its row, and never guessed', async () => {
  const error = await refusal(fixture('inputs/misspelt-name.csv'));
  expect(error.code).toBe('UNKNOWN_PERSON');
  expect(error.message).toMatch(/row 3.*"Mei Lnig".*Did you mean "Mei Ling"/);
  expect((await read(fixture('inputs/misspelt-name.csv'), { unknown: 'ignore' })).Ravi).toEqual(['Zoë']);
  expect((await read(fixture('inputs/misspelt-name.csv'), { unknown: 'add' }))['Mei Lnig']).toEqual([]);
});

test('a grid that could be ranks or scores asks which', async () => {
  expect((await refusal(fixture('inputs/ambiguous-grid.csv'))).message).toMatch(/1 or 3 best.*row 2.*cells/);
});

test('names in one cell are read in order, with a warning', async () => {
  expect((await read(fixture('inputs/form-checkboxes.csv'))).Zoë).toEqual(['Ravi', 'Mei Ling', 'Björn']);
  expect(await warningsOf(fixture('inputs/form-checkboxes.csv'))).toContain('in order');
});
