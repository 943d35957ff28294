import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { inspectFile } from '../../src/io/inspect/inspect-file';
import { withSettings } from '../../src/io/reading/questions';
import { parseAvailableRooms } from '../../src/io/results/available-rooms';
import { assignRooms } from '../../src/rooms/assign-rooms';
import { classes, forCases, wishesOf } from '../helpers/classes';
import { csvOf, fixture, openDocument, read, refusal, warningsOf, workbook } from '../helpers/files';

const addressOf = ({ id }) => `${id}@example.org`;
const ROSTERS = [
  [['Name'], ({ name }) => [name]],
  [['Surname', 'First name'], ({ given, family }) => [family, given]],
  [['Parent name', 'Pupil name'], ({ name, family }) => [`Pat ${family}`, name]],
];
const WRITINGS = [
  ({ name }) => name,
  ({ name }) => name.toUpperCase(),
  ({ given, family }) => `${family}, ${given}`,
  ({ given, family }) => `${given} ${family[0]}`,
  ({ id }) => id,
  addressOf,
];
const SAVINGS = [csvOf, (rows) => workbook({ List: rows }), (rows) => openDocument({ List: rows })];

test('the people are those on the roster, in its order and spelling, with its groups and labels', () =>
  forCases(
    300,
    {
      pupils: classes,
      columns: fc.constantFrom(...ROSTERS),
      save: fc.constantFrom(...SAVINGS),
      writeOwn: fc.constantFrom(...WRITINGS),
      writeOther: fc.constantFrom(...WRITINGS),
      answering: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 1 }),
    },
    async ({ pupils, columns: [headings, cellsOf], save, writeOwn, writeOther, answering }) => {
      const [sideOf, levelOf] = [(at) => 'LR'[at % 2], (at) => String(at % 3)];
      const roster = save([
        ['Student ID', ...headings, 'Email', 'Side', 'Level'],
        ...pupils.map((pupil, at) => [
          pupil.id,
          ...cellsOf(pupil),
          addressOf(pupil),
          sideOf(at),
          levelOf(at),
        ]),
      ]);
      const answered = answering.map((at) => pupils[at]);
      // The form has a column of the same heading, which must give way to the roster's.
      const form = csvOf([
        ['Your name', 'Side', 'Choice 1', 'Choice 2'],
        ...answered.map((pupil) => [writeOwn(pupil), 'unsure', ...pupil.wishes.map(writeOther)]),
      ]);
      const parsed = await parsePreferences(form, {
        roster,
        groupColumn: 'Side',
        labelColumns: ['Level'],
        strict: true,
      });
      const wishes = wishesOf(answered);
      expect([...parsed.preferences]).toEqual(pupils.map(({ name }) => [name, wishes.get(name) ?? []]));
      expect([...parsed.groups]).toEqual(pupils.map(({ name }, at) => [name, sideOf(at)]));
      expect(parsed.labels.map((labels) => [...labels])).toEqual([
        pupils.map(({ name }, at) => [name, levelOf(at)]),
      ]);
    },
  ));

const ROSTER = 'Name,Sex\nAnn Lee,F\nBo Ng,M\nDi Fox,F';
const FORM = 'Name,Choice 1,Avoid\nAnn Lee,Bo Ng,\nBo Ng,Ann Lee,';

test.each([FORM, 'Ann: Bo\nBo: Ann', '{"Ann":["Bo"],"Bo":["Ann"]}', ',Ann,Bo\nAnn,,1\nBo,1,'])(
  'beside %j, whoever did not answer is named, and has a group',
  async (form) => {
    const { groups, warnings } = await parsePreferences(form, {
      roster: ROSTER,
      groupColumn: 'Sex',
      strict: true,
    });
    expect(groups.get('Di Fox')).toBe('F');
    expect(warnings.find(({ code }) => code === 'NOT_ANSWERED').message).toContain('"Di Fox"');
  },
);

test.each([
  'Ann Lee\nBo Ng\nDi Fox',
  '["Ann Lee","Bo Ng","Di Fox"]',
  '[{"name":"Ann Lee"},{"name":"Bo Ng"},{"name":"Di Fox"}]',
])('%j is a roster', async (roster) => {
  expect(Object.keys(await read(FORM, { roster, strict: true }))).toEqual(['Ann Lee', 'Bo Ng', 'Di Fox']);
});

test('an answer from someone who is not on the roster is a doubt, which each reply settles', async () => {
  const form = `${FORM}\nDi Foxx,Ann Lee,Bo Ng`;
  const options = { roster: ROSTER };
  expect((await refusal(form, { ...options, strict: true })).message).toMatch(
    /"Di Foxx" \(row 4\).*refusal of "Bo Ng"/,
  );
  const [{ replies }] = (await inspectFile(form, options)).questions;
  const settled = await Promise.all(
    replies.map((reply) => parsePreferences(form, { ...options, ...reply.options, strict: true })),
  );
  expect(settled.map(({ keepApart }) => keepApart)).toEqual([[['Di Fox', 'Bo Ng']], []]);
});

test('no option makes a person of a name that is not on the roster', async () => {
  const form = `${FORM}\nDi Fox,Zed,`;
  expect((await refusal(form, { roster: ROSTER })).message).toContain('"Zed", who is not on the roster');
  expect((await refusal(form, { roster: ROSTER, aliases: { Zed: 'Zed' } })).code).toBe('UNKNOWN_PERSON');
  expect(Object.keys(await read(form, { roster: ROSTER, unknown: 'add' }))).toHaveLength(3);
});

test("a sibling's answer is not taken for that of the pupil whose address it shares", async () => {
  const roster = 'Name,Email\nDaniel Kim,kim@example.org\nBo Ng,ng@example.org';
  const answering = (name) => `Email,Name,Choice\nkim@example.org,${name},Bo Ng\nng@example.org,Bo Ng,`;
  expect((await read(answering('Dan Kim'), { roster, strict: true }))['Daniel Kim']).toEqual(['Bo Ng']);
  expect((await refusal(answering('Sue Kim'), { roster, strict: true })).message).toContain('"Sue Kim"');
});

test('with a roster, a group that only the form has is asked for and not guessed', async () => {
  const form = 'Name,Side,Choice\nAnn Lee,L,Di Fox\nBo Ng,R,Ann Lee';
  const options = { roster: ROSTER, groupColumn: 'Side' };
  expect((await refusal(form, options)).message).toContain('set groupOf for "Di Fox" to "R"');
  expect(
    (await parsePreferences(form, { ...options, groupOf: { 'Di Fox': 'R' } })).groups.get('Di Fox'),
  ).toBe('R');
});

test('the refusals in a roster count, unless their column is set aside', async () => {
  const roster = 'Name,Keep apart from\nAnn Lee,\nBo Ng,\nDi Fox,Bo';
  expect((await parsePreferences(FORM, { roster })).keepApart).toEqual([['Di Fox', 'Bo Ng']]);
  expect((await parsePreferences(FORM, { roster, ignoreColumns: ['Keep apart from'] })).keepApart).toEqual(
    [],
  );
  expect((await refusal(FORM, { roster: `${roster}bby` })).message).toContain('row 4 of the roster');
});

test.each([
  [
    'Girls\nAnn Lee\nDi Fox\nBo Ng',
    /^The roster: "Girls".*set rosterIgnoreRows to 1/,
    { rosterIgnoreRows: [1] },
  ],
  ['Ann Lee\nBo Ng\nDi Fox\nann lee', /^The roster: .*row 1 and row 4/, { rosterIgnoreRows: [4] }],
  ['Ann,Lee\nBo,Ng\nDi,Fox', /rosterNameColumn/, { rosterNameColumn: [1, 2] }],
  [
    workbook({ Old: [['Name'], ['Zed']], New: [['Name'], ['Ann Lee'], ['Bo Ng'], ['Di Fox']] }),
    /The roster: .*set rosterSheet to "New"/,
    { rosterSheet: 'New' },
  ],
])(
  'a fault of the roster is said to be its own, and has its own option (%#)',
  async (roster, cause, options) => {
    expect((await refusal(FORM, { roster, strict: true })).message).toMatch(cause);
    expect(Object.keys(await read(FORM, { roster, ...options, strict: true })).sort()).toEqual([
      'Ann Lee',
      'Bo Ng',
      'Di Fox',
    ]);
  },
);

test('a label is never guessed, but in a column of ticks an empty cell is one', async () => {
  const list = 'Name,Level,Leader\nAnn,1,x\nBo,2,\nCy,,';
  expect((await refusal(list, { labelColumns: ['Level'] })).message).toMatch(
    /"Cy" has no label in "Level".*row 4/,
  );
  const { labels } = await parsePreferences(list, { labelColumns: [3] });
  expect([...labels[0].values()]).toEqual(['x', '(blank)', '(blank)']);
  const absent = { labelColumns: ['Level'], unknown: 'add' };
  expect((await refusal('Name,Level,Choice\nAnn,1,Bo\nBo,2,Ann\nCy,1,Zed', absent)).message).toContain(
    '"Zed" has no label',
  );
});

test.each([
  'Name,Reading,Support\nAnn Lee,High,Yes\nBo Ng,Low,No\nCy Roy,Medium,No',
  'Name,Meal preference,Town,Parent name,Age\nAnn Lee,Vegan,Leeds,Jo Lee,11\nBo Ng,Fish,York,Al Ng,12\nCy Roy,Fish,Bath,Pat Roy,11',
  'Parent name,Pupil name,Teacher\nJo Lee,Ann Lee,Mrs Hill\nAl Ng,Bo Ng,Mr Day\nPat Roy,Cy Roy,Ms Poe',
  "Child's surname,Child's first name,Known as\nLee,Ann,Annie\nNg,Bo,Bobo\nRoy,Cy,Cy",
  'Nimi,Taso,Tuki\nAnn Lee,korkea,ei\nBo Ng,matala,ei\nCy Roy,korkea,on',
])('%j is three people with traits and no wishes', async (text) => {
  expect(await read(text, { strict: true })).toEqual({ 'Ann Lee': [], 'Bo Ng': [], 'Cy Roy': [] });
});

test('the messy form, with the first suggestion taken for each name, houses the pupils of its register', async () => {
  const [form, roster] = [fixture('faults/messy-form.csv'), fixture('faults/messy-form-register.csv')];
  let options = { roster, groupColumn: 'Gender' };
  for (
    let { questions } = await inspectFile(form, options);
    questions.length > 0;
    { questions } = await inspectFile(form, options)
  ) {
    expect(questions[0].replies[0].label).toMatch(/^It (is|still counts, for) "/);
    options = withSettings(options, questions[0].replies[0].options);
  }
  const { preferences, keepApart, groups } = await parsePreferences(form, { ...options, strict: true });
  const register = roster
    .toString()
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',', 2).reverse().join(' '));
  expect([...preferences.keys()]).toEqual(register);
  expect(keepApart).toContainEqual(['Christopher Young', 'Daniel Kim']);
  expect(preferences.get('Thomas Baker')[0]).toBe('Muhammad Hussain');
  expect(await warningsOf(form, options)).toContain('refuses "Mia Kowalski"');

  const { rooms } = await parseAvailableRooms(fixture('faults/messy-form-rooms.csv'));
  const result = assignRooms(preferences, { rooms, keepApart, groups, effort: 0.1 });
  expect(result.rooms.flatMap(({ people }) => people).sort()).toEqual(register.sort());
});

test.each([
  ['Name,Class,,Name,Class\nAnn Lee,7A,,Ed Poe,7B\nBo Ng,7A,,Flo Day,7B', 'column 4 looks like names too'],
  ['Name,Notes\nAnn Lee,not with Bo\nBo Ng,', 'The names in "Notes" are not read'],
])('nothing is lost in silence from the roster %j', async (roster, cause) => {
  expect((await refusal(FORM, { roster, strict: true })).message).toContain(cause);
});

test('a column of the roster without a heading goes with the refusals to its left', async () => {
  const { keepApart } = await parsePreferences(FORM, {
    roster: 'Name,Not with,\nAnn Lee,Di,Bo\nBo Ng\nDi Fox',
  });
  expect(keepApart.map(([, refused]) => refused)).toEqual(['Di Fox', 'Bo Ng']);
});

test('a name that an address settles in one row is not settled for other rows, or for wishes that it may not mean', async () => {
  const roster = 'Name,Email\nJack Roy,roy@example.org\nJack Ng,ng@example.org\nDaniel Kim,kim@example.org';
  const form = (...rows) => ['Email,Name,Avoid', ...rows].join('\n');
  const namesake = form('kim@example.org,Dan Kim,', 'other@example.org,Dan Kim,');
  expect(Object.keys(await read(namesake, { roster }))).toEqual(['Jack Roy', 'Jack Ng', 'Daniel Kim']);
  const ambiguous = form('roy@example.org,Jack,', 'kim@example.org,Daniel Kim,Jack');
  expect((await refusal(ambiguous, { roster })).message).toContain('fits "Jack Roy" and "Jack Ng"');
});
