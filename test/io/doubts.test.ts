import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { inspectFile, withRole } from '../../src/io/inspect/inspect-file';
import { withSettings } from '../../src/io/reading/questions';
import { fixture, read, refusal } from '../helpers/files';

/** A reading in short: "Ann>Bo,Cy Bo> Cy> Ann!Cy". */
const inShort = ({ preferences, keepApart }) =>
  [
    ...Array.from(preferences, ([name, list]) => `${name}>${list}`),
    ...keepApart.map((pair) => pair.join('!')),
  ].join(' ');
const withColumn = (heading, cell = 'Cy') => `Name,Choice,${heading}\nAnn,Bo,${cell}\nBo,Ann,\nCy,Bo,`;
const [WISH, REFUSED, UNREAD] = [
  'Ann>Bo,Cy Bo>Ann Cy>Bo',
  'Ann>Bo Bo>Ann Cy>Bo Ann!Cy',
  'Ann>Bo Bo>Ann Cy>Bo',
];

// Each file asks one question. The last column is the reading that each of its replies leads to.
test.each([
  ['an unknown heading', withColumn('Zorblat'), {}, [WISH, REFUSED, UNREAD]],
  ['a heading about something else', withColumn('Current roommate'), {}, [WISH, REFUSED, UNREAD]],
  ['a heading outside the series', withColumn('Fights with'), {}, [REFUSED, WISH, UNREAD]],
  ['a bare name among comments', withColumn('Notes'), {}, [WISH, REFUSED, UNREAD]],
  ['names beside stated choices', withColumn('Zorblat'), { choiceColumns: [2] }, [WISH, REFUSED, UNREAD]],
  [
    'numbering that starts again',
    'Name,Pick 1,Pick 1\nAnn,Bo,Cy\nBo,Ann,\nCy,Bo,',
    {},
    [WISH, REFUSED, UNREAD],
  ],
  ['a denial that may be none', withColumn("Who don't you mind sharing with?"), {}, [WISH, REFUSED, UNREAD]],
  ['a grid under a negative question', 'Name,Avoid [A],Avoid [B]\nA,,1\nB,1,', {}, ['A>B B>A']],
  [
    'numbers of people under a heading for ids',
    'ID,Choice,Zorblat ID\n1,2,3\n2,1,\n3,2,',
    {},
    ['1>2,3 2>1 3>2', '1>2 2>1 3>2 1!3', '1>2 2>1 3>2'],
  ],
  [
    'one address with two spellings of a name',
    'Name,Email,Choice 1\nSam.,a@x.org,Bo\nSam,a@x.org,\nBo,c@x.org,',
    {},
    ['Sam> Bo>', 'Sam.>Bo Sam> Bo>'],
  ],
  ['an error value', withColumn('Choice 2', '#REF!'), {}, [UNREAD]],
  [
    'two rows with one name',
    'Name,Choice 1\nSam,Ann\nAnn,Bo\nBo,Ann\nSam,Bo',
    {},
    ['Ann>Bo Bo>Ann Sam>Bo', 'Sam (row 2)>Ann Sam (row 5)>Bo Ann>Bo Bo>Ann'],
  ],
  [
    'two addresses with one name',
    'Name,Email,Choice 1\nSam,a@x.org,Bo\nSam,b@x.org,\nBo,c@x.org,\nCy,d@x.org,Bo',
    {},
    ['Sam (row 2)>Bo Sam (row 3)> Bo> Cy>Bo', 'Sam> Bo> Cy>Bo'],
  ],
  [
    'several rows each',
    'Name,1st,2nd\nA,B,\nA,C,\nB,C,\nB,A,\nC,A,B',
    {},
    ['A>B,C B>C,A C>A,B', 'A>C B>A C>A,B'],
  ],
  [
    'a repeat among single wishes',
    'Name,Friend\nSam,Ann\nAnn,Bo\nBo,Ann\nSam,Bo',
    {},
    ['Sam>Ann,Bo Ann>Bo Bo>Ann', 'Sam>Bo Ann>Bo Bo>Ann'],
  ],
  ['a row set apart', 'Name,Choice\nAnn,Bo\nBo,Ann\n\nCy', {}, ['Ann>Bo Bo>Ann', 'Ann>Bo Bo>Ann Cy>']],
  ['a note that names people', 'Keep Ann away from Bo\nName,Choice\nAnn,Bo\nBo,Ann', {}, ['Ann>Bo Bo>Ann']],
  ['a line above lists', 'Cy\nAnn: Bo\nBo: Ann', {}, ['Ann>Bo Bo>Ann', 'Cy> Ann>Bo Bo>Ann']],
  [
    'a first row unlike the rest',
    'Ann,staff\nBo,boys\nCy,boys\nDi,boys',
    {},
    ['Bo> Cy> Di>', 'Ann> Bo> Cy> Di>'],
  ],
  ['a row without a name', 'Name,Choice\nAnn,Bo\n,Ann\nBo,Ann', {}, ['Ann>Bo Bo>Ann']],
  ['a number below 0', ',A,B,C\nA,,1,-1\nB,1,,\nC,,1,', {}, ['A>B B>A C>B A!C', 'A>B,C B>A C>B']],
  ['ranks or scores', ',A,B,C\nA,,1,3\nB,1,,\nC,,1,', {}, ['A>B,C B>A C>B', 'A>C,B B>A C>B']],
  ['rows of several kinds', 'from,to,type\nA,B,pal\nA,C,kin\nB,A,pal\nC,A,pal', {}, ['A>B,C B>A C>A']],
  [
    'a key that holds names',
    '{"preferences":{"Ann":["Bo"],"Bo":[]},"no":[["Ann","Bo"]]}',
    {},
    ['Ann>Bo Bo>'],
  ],
  [
    'a misspelt name',
    'Name,Choice\nAmara,Bo\nBo,Amra',
    {},
    ['Amara>Bo Bo>Amara', 'Amara>Bo Bo>Amra Amra>', 'Amara>Bo Bo>'],
  ],
  [
    'a misspelt refusal beside absent people',
    'Name,Choice,Avoid\nAmara,Bo,\nBo,,Amra',
    { unknown: 'ignore' },
    ['Amara>Bo Bo> Bo!Amara', 'Amara>Bo Bo> Amra> Bo!Amra', 'Amara>Bo Bo>'],
  ],
  [
    'a short name beside absent people',
    'Name,Choice\nAnn Lee,Bo\nBo,Ann',
    { unknown: 'add' },
    ['Ann Lee>Bo Bo>Ann Lee', 'Ann Lee>Bo Bo>Ann Ann>'],
  ],
  [
    'a name that fits two',
    'Name,Choice\nSam A,Bo\nSam B,Bo\nBo,Sam',
    {},
    ['Sam A', 'Sam B', 'Sam Sam>', ''].map((meant) => `Sam A>Bo Sam B>Bo Bo>${meant}`),
  ],
])('%s is refused under strict, and each reply settles it', async (_, text, options, readings) => {
  const refused = await refusal(text, { ...options, strict: true });
  const { questions } = await inspectFile(text, options);
  expect(refused?.message).toMatch(/ set [a-zA-Z]+/);
  expect(questions).toHaveLength(1);
  const [{ text: question, replies }] = questions;
  expect([question, ...replies.map(({ label }) => label)].join()).not.toMatch(/[a-z][A-Z]|--/);

  const settled = [];
  for (const reply of replies) {
    // A reply may open one more question, whose first reply is taken.
    const replied = withSettings(options, reply.options);
    const [next] = (await inspectFile(text, replied)).questions;
    expect(next?.text).not.toBe(question);
    settled.push(
      inShort(
        await parsePreferences(text, {
          ...withSettings(replied, next?.replies[0].options ?? {}),
          strict: true,
        }),
      ),
    );
  }
  expect(settled.map((each) => each.split(' ').sort())).toEqual(
    readings.map((each) => each.split(' ').sort()),
  );
});

test('the advice of a doubt is the settings of its replies', async () => {
  expect((await refusal(withColumn('Zorblat'), { strict: true })).message).toBe(
    'The names in "Zorblat", such as "Cy" in C2, are not read. ' +
      'If they are people to share with, set choiceColumns to "Choice", "Zorblat". ' +
      'If they are people to keep apart from, set avoidColumns to "Zorblat". ' +
      'If they are neither, set ignoreColumns to "Zorblat".',
  );
});

test.each(
  [
    [
      'Name,Avec,Sans',
      'Nom,Ami,Pas avec',
      'Name,Mit,Ohne',
      'Name,Wunsch,Mit wem möchtest du nicht ins Zimmer?',
    ],
    [
      'Nombre,Con,Sin',
      'Nombre,Con quién quieres estar,Con quién no quieres estar',
      'Nome,Con,Senza',
      'Nome,Com,Sem',
    ],
    ['Naam,Met,Zonder', 'Naam,Met wie,Niet met', 'Namn,Med,Utan', 'Uczeń,Z,Bez', 'Имя,С кем,Без кого'],
    [
      'Name,With,Without',
      'Name,Friend,Enemy',
      'Name,Roommate (yes),Roommate (no)',
      'Name,Must be with,Cannot be with',
    ],
  ].flat(),
)('%s are a name, wishes and refusals', async (header) => {
  expect(inShort(await parsePreferences(`${header}\nAnn,Bo,Cy\nBo,Ann,\nCy,Bo,`, { strict: true }))).toBe(
    REFUSED,
  );
});

test.each([
  withColumn('Foods to avoid', 'nuts'),
  withColumn('Preferred name', 'Ann'),
  'Timestamp,Email,Name,Choice\n1/2/2026,a@x.org,Ann,Bo\n1/2/2026,b@x.org,Bo,Ann\n1/2/2026,c@x.org,Cy,Bo',
])('%j gives no warning', async (text) => {
  const parsed = await parsePreferences(text);
  expect([inShort(parsed), parsed.warnings]).toEqual([UNREAD, []]);
});

test('a merged row above the header parts its columns', async () => {
  const { questions } = await inspectFile(',Zorblat,,Kwimp\nName,1,2,3\nAnn,Bo,,Cy\nBo,Ann,Cy,\nCy,Bo,,');
  expect(questions.map(({ columns }) => columns)).toEqual([[2, 3], [4]]);
});

test('one first name among other words is a doubt', async () => {
  const text = 'Name,Choice,Zorblat\nAnn Lee,Bo,ei\nBo Ng,Ann,ei\nCy Roy,Bo,ei\nDi Abt,Cy,Ann';
  expect((await refusal(text, { strict: true })).message).toContain('"Ann" in C5');
});

test('a comment that refuses someone is a doubt', async () => {
  expect((await refusal(withColumn('Comments', 'please not with Cy'), { strict: true })).message).toContain(
    'C2',
  );
});

test('a column without a heading goes with the merged heading to its left', async () => {
  const parsed = await parsePreferences('Name,With,,Without,\nAnn,Bo,Di,,Cy\nBo,Ann,,Di,\nCy,Bo,,,\nDi,,,,', {
    strict: true,
  });
  expect(inShort(parsed)).toBe('Ann>Bo,Di Bo>Ann Cy>Bo Di> Ann!Cy Bo!Di');
});

test.each([
  ['2026/03/02 11:00:00 午前 GMT+9', '2026/03/02 1:05:00 午後 GMT+9'],
  ['2026/03/02 上午11:00:00', '2026/03/02 下午1:05:00'],
  ['2026. 3. 2 오전 11:00:00', '2026. 3. 2 오후 1:05:00'],
  ['2026/03/02 11:00:00 a. m. CET', '2026/03/02 1:05:00 p. m. CET'],
  ['2026/03/02 12:30:00 π.μ. EET', '2026/03/02 1:05:00 μ.μ. EET'],
])('%s is before %s, in either order of the rows', async (early, late) => {
  const rows = [`${early},Ann,Bo`, `${late},Ann,Cy`];
  for (const both of [rows, rows.toReversed()]) {
    const text = ['Timestamp,Name,Choice 1', ...both, `${early},Bo,Ann`, `${early},Cy,Ann`].join('\n');
    expect((await read(text)).Ann).toEqual(['Cy']);
  }
});

test('the reading gives the role of each column', async () => {
  const { reading } = await parsePreferences(fixture('faults/with-without-fr.csv'), { groupColumn: 'genre' });
  expect(reading.columns.map(({ heading, role }) => `${heading}:${role}`).join(' ')).toBe(
    'Elève:name Genre:group avec1:choice avec2:choice sans1:avoid sans2:avoid',
  );
});

test('an inspection has the cells of a file that cannot be read, and roles can be changed', async () => {
  const failed = await inspectFile(withColumn('Choice 2', 'Zed'));
  expect(failed.error.code).toBe('UNKNOWN_PERSON');
  expect(failed.rows[0]).toEqual({ number: 2, cells: ['Ann', 'Bo', 'Zed'] });

  const text = withColumn('Choice 2');
  let inspection = await inspectFile(text);
  for (const [role, reading] of Object.entries({ avoid: REFUSED, unread: UNREAD, choice: WISH })) {
    inspection = await inspectFile(text, withRole(inspection, 3, role));
    expect([inspection.columns[2].role, inShort(inspection.parsed), inspection.questions]).toEqual([
      role,
      reading,
      [],
    ]);
  }
});
