import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { inspectFile } from '../../src/io/inspect/inspect-file';
import { followAdvice } from '../helpers/advice';
import { classes, forCases, pairKeys } from '../helpers/classes';
import { csvOf, refusal, warningsOf } from '../helpers/files';

const MARKS = [
  'avoid',
  'KEEP APART',
  'Do not bunk with',
  'conflict',
  'must not share a room',
  'keep separate, they argue',
  'nicht zusammen',
];
const wishRows = (pupils) => pupils.map(({ name, wishes }) => [name, wishes[0].name]);
const withCell = (rows, at, cell) => rows.map((row, index) => [...row, index === at ? cell : '']);

/** Each gives the rows of a file in which the pupil `at` refuses someone, but not in a plain cell under "Avoid". */
const LAYOUTS = {
  'a mark after a pair': ({ pupils, at, mark }) => [
    ['Student 1', 'Student 2', 'Rule'],
    ...pupils.map(({ name, wishes, refused }, index) =>
      index === at ? [name, refused.name, mark] : [name, wishes[0].name, 'together'],
    ),
  ],
  'a note on one of many wishes': ({ pupils, at, mark }) => [
    ['Name', 'Other', 'Notes'],
    ...pupils.flatMap(({ name, wishes }) => wishes.map((wish) => [name, wish.name])),
    [pupils[at].name, pupils[at].refused.name, mark],
  ],
  'a question before each answer': ({ pupils, at }) => [
    ['Name', 'Question 1', 'Response 1', 'Question 2', 'Response 2'],
    ...pupils.map(({ name, wishes, refused }, index) => [
      name,
      'Who would you like to share with?',
      wishes[0].name,
      'Who would you NOT like to share with on the trip?',
      index === at ? refused.name : '-',
    ]),
  ],
  'a row that starts with a mark': ({ pupils, at, mark }) => [
    ['Name', 'Choice 1', 'Choice 2'],
    ...wishRows(pupils),
    [mark, pupils[at].name, pupils[at].refused.name],
  ],
  'a section below the table': ({ pupils, at, mark }) => [
    ['Name', 'Choice 1'],
    ...wishRows(pupils),
    [],
    [at % 2 ? mark : `${mark}:`],
    [pupils[at].name, pupils[at].refused.name],
  ],
  'a last line': ({ pupils, at, mark }) => [
    ['Name', 'Choice 1'],
    ...wishRows(pupils),
    [],
    [`${mark}: ${pupils[at].name} and ${pupils[at].refused.name}`],
  ],
  'a list beside the table': ({ pupils, at }) => [
    ['Name', 'Choice 1', '', 'Keep apart'],
    ...withCell(
      wishRows(pupils).map((row) => [...row, '']),
      0,
      `${pupils[at].name} & ${pupils[at].refused.name}`,
    ),
  ],
  'a cross in a grid': ({ pupils, at }) => [
    ['', ...pupils.map(({ name }) => name)],
    ...pupils.map(({ name, wishes, refused }, index) => [
      name,
      ...pupils.map((other) => {
        if (other.name === wishes[0].name) return '1';
        return index === at && other.name === refused.name ? ['X', 'no'][at % 2] : '';
      }),
    ]),
  ],
  'a comment that was asked for': ({ pupils, at }) => [
    ['Name', 'Choice 1', 'Comments (e.g. anyone you do not want to share with)'],
    ...withCell(wishRows(pupils), at, `${pupils[at].refused.name} because of the snoring`),
  ],
  'a note about someone': ({ pupils, at, remark, notes }) => [
    ['Name', 'Choice 1', notes],
    ...withCell(wishRows(pupils), at, remark(pupils[at].refused)).with(0, [
      ...wishRows(pupils)[0],
      'Thanks!',
    ]),
  ],
  'a note of trouble on one of many wishes': ({ pupils, at }) => [
    ['Name', 'Other', 'Notes'],
    ...pupils.flatMap(({ name, wishes }) => wishes.map((wish) => [name, wish.name])),
    [pupils[at].name, pupils[at].refused.name, 'fell out'],
  ],
  'brackets after a name': ({ pupils, at }) => [
    ['Name', 'Choice 1'],
    ...wishRows(pupils).with(at, [`${pupils[at].name} (not with ${pupils[at].refused.given})`]),
  ],
  'a row of its own without a name': ({ pupils, at }) => [
    ['Name', 'Choice 1', 'Not with'],
    ...wishRows(pupils).toSpliced(at + 1, 0, ['', '', pupils[at].refused.name]),
  ],
  'a remark about two people': ({ pupils, at }) => [
    ['Name', 'Choice 1', 'Not with'],
    ...withCell(
      wishRows(pupils),
      at,
      `${pupils[at].wishes[1].name} and ${pupils[at].refused.name} as they are loud`,
    ),
  ],
};
const REMARKS = [
  ({ given }) => `Not with ${given}`,
  ({ name }) => `Avoid ${name}`,
  ({ given }) => `NOT ${given.toUpperCase()}`,
  ({ given }) => `please do not put her with ${given.toLowerCase()}`,
  ({ name }) => `bullied by ${name}`,
  ({ given }) => `She fell out with ${given}`,
];
const CASE = {
  pupils: classes,
  at: fc.integer({ min: 1, max: 2 }),
  mark: fc.constantFrom(...MARKS),
  remark: fc.constantFrom(...REMARKS),
  notes: fc.constantFrom('Comments', 'Anything else we should know?', 'Medical notes'),
};

test.each(Object.entries(LAYOUTS))(
  'a refusal in %s is not lost by following the first advice',
  async (_, rowsOf) => {
    await forCases(60, { ...CASE, unknown: fc.constantFrom(undefined, 'ignore') }, async (drawn) => {
      const { pupils, at, unknown } = drawn;
      const file = csvOf(rowsOf(drawn));
      expect((await refusal(file, { unknown, strict: true }))?.code, file).toMatch(/_FILE|UNKNOWN_PERSON/);
      const parsed = await followAdvice(file, { unknown });
      if (parsed)
        expect(pairKeys(parsed.keepApart), file).toEqual(
          pairKeys([[pupils[at].name, pupils[at].refused.name]]),
        );
    });
  },
);

test.each([
  'a mark after a pair',
  'a row that starts with a mark',
  'a list beside the table',
  'a cross in a grid',
])('the doubt about %s has a reply that settles it', async (layout) => {
  await forCases(8, CASE, async (drawn) => {
    const file = csvOf(LAYOUTS[layout](drawn));
    const { questions } = await inspectFile(file, {});
    expect(await refusal(file, { ...questions[0].replies[0].options, strict: true }), file).toBeUndefined();
  });
});

test('a line that starts with a mark is not a person, in lists or on a roster', async () => {
  const lists = 'Ann: Bo\nBo: Ann\nCy: Ann';
  for (const [file, roster] of [
    [`${lists}\nKeep apart: Ann, Cy`],
    [lists, 'Name\nAnn\nBo\nCy\nKeep apart'],
  ]) {
    const { preferences, warnings } = await parsePreferences(file, { roster });
    expect([...preferences.keys()]).toEqual(['Ann', 'Bo', 'Cy']);
    expect(warnings.at(-1)).toMatchObject({ doubt: true, message: expect.stringContaining('"Keep apart"') });
  }
});

test.each([
  'avoid nuts',
  'separate beds please',
  'Prefer not to say',
  "I can't sleep with the light on",
  "I don't mind who I share with",
  'do not separate',
  'No',
])('%j beside a wish is not a refusal', async (cell) => {
  expect(
    await refusal(
      csvOf([
        ['Name', 'Roommate', 'Needs'],
        ['Ann', 'Bo', cell],
        ['Bo', 'Ann'],
      ]),
      { strict: true },
    ),
  ).toBeUndefined();
});

test('names that are words of refusal are people', async () => {
  const names = ['Sem Bakker', 'Ann Block', 'Sin Wu', 'Hatem Ali', 'Marc Foe'];
  const file = csvOf([['Name', 'Choice'], ...names.map((name) => [name, 'Marc Foe'])]);
  expect([...(await parsePreferences(file, { strict: true })).preferences.keys()]).toEqual(names);
});

test('a cross is a blank in a grid that has no other blanks', async () => {
  const grid = ',Ann,Bo,Cy\nAnn,x,1st,x\nBo,1st,x,x\nCy,x,1st,x';
  expect((await parsePreferences(grid, { strict: true })).preferences.get('Cy')).toEqual(['Bo']);
});

test('two grids are refused as such', async () => {
  const names = ['Ann', 'Bo', 'Cy'];
  const headings = ['With', 'Not with'].flatMap((question) => names.map((name) => `${question} [${name}]`));
  const file = csvOf([['Name', ...headings], ...names.map((name) => [name, ...'010100'])]);
  expect((await refusal(file)).message).toContain('two grids');
});

test('a -1 among ranks is a doubt, unless the numbers are said to be costs', async () => {
  const grid = ',Ann,Bo,Cy\nAnn,,1,-1\nBo,1,,2\nCy,2,1,';
  const options = { cells: 'ranks', strict: true };
  expect((await refusal(grid, options)).message).toContain('better than rank 1');
  expect((await parsePreferences(grid, { ...options, zero: 'listed' })).preferences.get('Ann')).toEqual([
    'Cy',
    'Bo',
  ]);
});

test('a last line that only says not to share the file is a note', async () => {
  const file = 'Name,Choice\nAnn,Bo\nBo,Ann\n\nNote: confidential - do not share';
  expect((await parsePreferences(file, { strict: true })).preferences.size).toBe(2);
});

test('a comment that names someone in other words is quoted in a warning, among the answers or on a roster', async () => {
  const list = 'Name,Notes\nAnn,History with Bo\nBo,Asthma';
  for (const [file, roster] of [[list], ['Ann: Bo\nBo:', list]])
    expect(await warningsOf(file, { roster, strict: true })).toContain('not read: "History with Bo" in B2.');
});
