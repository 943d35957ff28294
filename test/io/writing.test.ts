import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPairs, formatPreferences, parsePairs, preferencesFromScores } from '../../src/io';
import { plain, read } from '../helpers/files';
import { errorOf, forRandom, listsFromScores, range, shareOf } from '../helpers/instances';

const AWKWARD = [
  'Person|Name|Candidate|Rank|Choice 1|Avoid|Total|Sum|preferences|None|x|0|1',
  'Ann|ann|Ann [2]|(Ann)|Ann, Bo|Ann Bo|Bo|Ann = Bo|Ann and Bo|1. Ann|# Ann|#REF!',
  `Ann; Bo|"Ann"|'Ann|- Ann|Ann)|{Bo|a@x.org|2026-09-02|sep=;|Ann -> Bo|% Bo|1.5`,
].flatMap((names) => names.split('|'));

test.each(['choices', 'grid', 'wishes', 'json', 'lists', 'numbered'])(
  'whatever the names, what is written as %s is read back the same, or is refused',
  async (format) => {
    const anyName = fc.oneof(
      fc.constantFrom(...AWKWARD),
      fc.stringMatching(/^[!-~]{1,4}$/),
      fc.nat(9).map(String),
    );
    const names = format === 'numbered' ? fc.nat(12).map(String) : anyName;
    const instances = fc.uniqueArray(names, { minLength: 1, maxLength: 4 }).chain((people) => {
      const listOf = (owner) =>
        fc
          .tuple(fc.shuffledSubarray(people.filter((name) => name !== owner)), fc.boolean())
          .map(([list, tied]) => [
            owner,
            tied && list.length > 1 ? [list.slice(0, 2), ...list.slice(2)] : list,
          ]);
      return fc.tuple(...people.map(listOf)).map((entries) => new Map(entries));
    });
    let written = 0;
    const property = fc.asyncProperty(instances, async (preferences) => {
      let text = '';
      try {
        text = formatPreferences(preferences, format);
      } catch (error) {
        expect(error.code).toBe('INVALID_INPUT');
        return;
      }
      written++;
      expect(await read(Buffer.from(text), format === 'grid' ? { cells: 'ranks' } : {})).toEqual(
        plain(preferences),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: shareOf(150) });
    expect(written).toBeGreaterThan(shareOf(75));
  },
);

test.each([
  ['Person', 'wishes'],
  ['Ann [2]', 'grid'],
  ['(Ann)', 'lists'],
])('%j is written as %s and read back', async (name, format) => {
  const preferences = { [name]: ['Bo', 'Cy'], Bo: [name, 'Cy'], Cy: ['Bo', name] };
  expect(await read(formatPreferences(preferences, format))).toEqual(preferences);
});

test('a name that a format cannot hold is refused', () => {
  expect(errorOf(() => formatPreferences({ 'a: b': [] }, 'lists')).message).toContain('"a: b"');
  expect(errorOf(() => formatPreferences({ Ann: [] }, 'numbered')).message).toContain('"Ann"');
});

test('names that look like formulas or terminal commands stay text, and are read back', async () => {
  const [a, b, c, d, e] = ['=1+1', '+A', '@b, "c"', '\u001b[2Jx', '-Zoë'];
  const preferences = { [a]: [b], [b]: [c, a], [c]: [d], [d]: [c], [e]: [] };
  const pairs = [
    [a, b],
    [c, d],
  ];
  const csv = formatPairs(preferences, pairs);
  expect(csv.split('\r\n')).toEqual([
    '\uFEFFPerson 1,Person 2,Rank given by 1,Rank given by 2',
    `"'=1+1","'+A",1,2`,
    `"'@b, ""c""",\\u001b[2Jx,1,1`,
    `"'-Zoë",,,`,
    '',
  ]);
  expect((await parsePairs(csv, Object.keys(preferences))).pairs).toEqual(pairs);
});

test.each([
  'Ann Lee,Bo\nCy,Di',
  'Room,Bed A,Bed B\n101,ann lee,BO\n102,Cy,Di\n103,Ed,',
  'Ann Lee - Bo\nCy & Di\nBo: Ann Lee',
  '[["Ann Lee","Bo"],["Cy","Di"]]',
  '{"Ann Lee":"Bo","Bo":"Ann Lee","Cy":"Di","Ed":null}',
  '{"status":"unsolvable","fallback":{"pairs":[["Ann Lee","Bo"],["Cy","Di"]]}}',
])('%j is two pairs', async (text) => {
  expect((await parsePairs(text, ['Ann Lee', 'Bo', 'Cy', 'Di', 'Ed'])).pairs).toEqual([
    ['Ann Lee', 'Bo'],
    ['Cy', 'Di'],
  ]);
});

test.each([
  ['Ann,Bo\nCy,Dii', /row 2, "Dii".*"Di"/],
  ['Anne,Bob\nCy,Di', /row 1, "Anne"/],
  ['Ann,Bo,Cy,Di', /4 names/],
  ['x\ny', /nobody/],
])('the pairs %j are refused', async (text, cause) => {
  await expect(parsePairs(text, ['Ann', 'Bo', 'Cy', 'Di'])).rejects.toThrow(cause);
});

test('scores become preferences, with equal ones tied', () => {
  expect([...preferencesFromScores({ a: { b: 0, c: 2 }, b: { a: 1, b: 9, c: 1 }, c: { a: null } })]).toEqual([
    ['a', ['c', 'b']],
    ['b', [['a', 'c']]],
    ['c', []],
  ]);
  expect(
    preferencesFromScores(
      [
        [0, 5, 3],
        [5, 0, 4],
        [3, 4, 0],
      ],
      { best: 'lowest' },
    ).get(0),
  ).toEqual([2, 1]);
  expect(errorOf(() => preferencesFromScores({ a: { b: '3' } })).message).toContain('"a" gives "b"');
});

test('rows of scores may be typed arrays', () =>
  forRandom(200, (random) => {
    const n = Math.floor(random() * 12);
    const values = [-Infinity, -1, -0, 0, 0.5, 2, Infinity];
    const rows = range(n).map(() => Float32Array.from(range(n), () => values[Math.floor(random() * 7)]));
    expect([...preferencesFromScores(rows)]).toEqual([...listsFromScores(n, (x, y) => rows[x][y]).entries()]);
  }));
