import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { read, refusal, warningsOf } from '../helpers/files';

const NAMED = { Ann: ['Bo', 'Cy'], Bo: ['Cy', 'Ann'], Cy: ['Bo', 'Ann'] };
const NUMBERED = { 1: ['2', '3'], 2: ['3', '1'], 3: ['2', '1'] };
/** A header, then a row for each person, in which @ is the name and $1 and $2 are the choices. */
const table = (header, row) =>
  [
    header,
    ...Object.entries(NAMED).map(([name, [a, b]], at) =>
      row
        .replaceAll('@@', `p${at}\0x.org`)
        .replaceAll('@', name)
        .replace('$1', a)
        .replace('$2', b)
        .replace('$#', at + 1)
        .replaceAll('\0', '@'),
    ),
  ].join('\n');

test.each([
  table('Second choice,Student,First choice', '$2,@,$1'),
  table('Q3 Choice 2,Q2 Choice 1,Q1 Who are you?', '$2,$1,@'),
  table('Name of 1st choice,Name of 2nd choice (if the first is not free),Your name', '$1,$2,@'),
  table('Zeitstempel;Name;Erstwunsch;Zweitwunsch;Bemerkung', '02.09.2026 10:00;@;$1;$2;ruhig, bitte'),
  table('Oppilas,Toive A,Toive B', '@,$1,$2'),
  table('Name,Room preference,Year,Current roommate,Pick 1,Pick 2', '@,Quiet,$#,Ann,$1,$2'),
  table('ID,Start time,Email,Name,Your name,Rank the others', '$#,9/2/26 10:00,anonymous,,@,$1;$2;'),
  table('Name,Choices', '@,$1,$2'),
  table('Name,"Gender (M, F)",Choice 1,Choice 2', '@,F,$1,$2'),
  table('"Timestamp","Name","Who would you share with?"', '"2026/09/02 10:10:00","@","$1, $2"'),
  ',Ann,Bo,Cy\n,rank,rank,rank\nAnn,,１,２\nBo,2,,1\nCy,2,1,',
  `// wishes\n${JSON.stringify(NAMED)}`,
  table('Roommate,Wish 1,Wish 2', '@,$1,$2'),
  table('Name,Wishes', '@,"1. $1\n2. $2"'),
  table('Name,Wishes', '@,$1 and $2'),
  table('Name,Foods to avoid,1,2', '@,nuts,$1,$2'),
  table('sep=|\nName|A|B', '@|$1|$2'),
  table('\n\n,Name,Choice 1,Choice 2', ',@,$1,$2'),
  table('', '2026-09-02 10:00,@@,@,$1,$2'),
  table('', '$#,@,$1,$2'),
  table('', '@ $1 $2'),
  table('', '"@", "$1", "$2"'),
  table('Our group', '@ -> $1 > $2'),
  table('', '@: [$1, $2]'),
  table('', '@:\n  - $1\n  - $2'),
  table('', '@: $1 $2 # sure'),
  `${table('Name,Choice 1,Choice 2', '@,$1,$2')}\nName,Choice 1,Choice 2\n\nExported on 2 May 2026`,
  'from,to,score\nAnn,Bo,9\nAnn,Cy,2\nBo,Ann,1\nBo,Cy,3\nCy,Ann,1\nCy,Bo,7',
  'rank,candidate,person\n1,Bo,Ann\n2,Cy,Ann\n2,Ann,Bo\n1,Cy,Bo\n2,Ann,Cy\n1,Bo,Cy',
  'Ann,Bo,1\nAnn,Cy,2\nBo,Ann,2\nBo,Cy,1\nCy,Ann,2\nCy,Bo,1',
  'Name,Wish\nAnn,Bo\nAnn,Cy\nBo,Cy\nBo,Ann\nCy,Bo\nCy,Ann',
  'Name,Cy,Ann,Bo,Total\nAnn,2,X,1,3\nBo,1,2,-,3\nCy,,2,1,3\nTotal,3,4,2,9',
  '"Ann" "Bo" "Cy"\n"Ann" 0 1 2\n"Bo" 2 0 1\n"Cy" 2 1 0',
  'Ann,Bo,Cy\n0,1,2\n2,0,1\n2,1,0',
  'Timestamp,Name,Rank them [Ann],Rank them [Bo],Rank them [Cy]\n1/2/2026,Ann,,1st,2nd\n1/2/2026,Bo,2nd,,1st\n1/2/2026,Cy,2nd,1st,',
  ';Ann;Bo;Cy\nAnn;;1.200,5;950\nBo;−2;;0\nCy;2;1.000;',
  '[["Ann",["Bo","Cy"]],["Bo",["Cy","Ann"]],["Cy",["Bo","Ann"]]]',
  '[["Ann","Bo","Cy"],["Bo","Cy","Ann"],["Cy","Bo","Ann"]]',
  JSON.stringify({ title: 'Rooms', preferences: NAMED }),
  JSON.stringify(Object.entries(NAMED).map(([name, preferences]) => ({ name, preferences }))),
  JSON.stringify(Object.entries(NAMED).map(([id, [choice1, choice2]]) => ({ id, choice2, choice1 }))),
  '{"Ann":{"Bo":0.9,"Cy":0.2},"Bo":{"Ann":1,"Cy":3},"Cy":{"Ann":1,"Bo":7}}',
])('%j is the same three people', async (text) => {
  expect(await read(text)).toEqual(NAMED);
});

test.each([
  '2 3\n3 1\n2 1',
  '3\n2,3\n3,1\n2,1',
  '// three\n3\n\n1 2 3 # first\n2 3 1\n3 2 1',
  '3: 2 1\n1: 2 3\n2: 3 1',
  '2 3 1\n1 2 3\n3 2 1',
  '1. 2 3\n2. 3 1\n3. 2 1',
  '[2, 3]\n[3, 1]\n[2, 1]',
  'A small instance\n3\n2 3\n3 1\n2 1',
  'id,1,2\n1,2,3\n2,3,1\n3,2,1',
  'Choice 1,Choice 2\n2,3\n3,1\n2,1',
  ',1,2,3\n1,,1,2\n2,2,,1\n3,2,1,',
  '0 1 2\n2 0 1\n2 1 0',
  'person,candidate,rank\n1,2,1\n1,3,2\n2,1,2\n2,3,1\n3,1,2\n3,2,1',
  '[[2,3],[3,1],[2,1]]',
  '{"1":[2,3],"2":["3","1"],"3":[2,1]}',
])('%j is the same three numbers', async (text) => {
  expect(await read(text)).toEqual(NUMBERED);
});

test.each([
  ['3\n{2,3}\n[3 1]\n2 1', { 1: [['2', '3']], 2: [['1', '3']], 3: ['2', '1'] }],
  ['3\n3\n\n1\n', { 1: ['3'], 2: [], 3: ['1'] }],
  ['3\n2\n1\n\n', { 1: ['2'], 2: ['1'], 3: [] }],
  ['[[1,2],[0],[]]', { 0: ['1', '2'], 1: ['0'], 2: [] }],
  ['101 205\n205 101', { 101: ['205'], 205: ['101'] }],
  ['a: (b, c), d\nb: a = c\nc: {a b}\nd:', { a: [['b', 'c'], 'd'], b: [['a', 'c']], c: [['a', 'b']], d: [] }],
  ['A: a\na: A', { A: ['a'], a: ['A'] }],
  [
    'Name,Wishes\n"Lee, Ann","Ng, Bo, Sam (Jr)"\n"Ng, Bo","lee,ann"\nSam (Jr),none',
    { 'Lee, Ann': ['Ng, Bo', 'Sam (Jr)'], 'Ng, Bo': ['Lee, Ann'], 'Sam (Jr)': [] },
  ],
  [
    'First name,Last name,Choice\nAnn,Lee,Ann Ng\nAnn,Ng,Ann Lee',
    { 'Ann Lee': ['Ann Ng'], 'Ann Ng': ['Ann Lee'] },
  ],
  [
    'Email,Name,Choice\na@x.org,Sam,B@x.org\nb@x.org,Sam,a@x.org',
    { 'a@x.org': ['b@x.org'], 'b@x.org': ['a@x.org'] },
  ],
  [
    'Email,Name,Choice\na@x.org,Ann,Bo\nb@x.org,Bo,Ann\nc@x.org,Cy,a@x.org',
    { Ann: ['Bo'], Bo: ['Ann'], Cy: ['Ann'] },
  ],
  ['Name,Choice\nNa,None\nNone,Na', { Na: ['None'], None: ['Na'] }],
  [
    '氏名,第1希望\n山田 太郎,佐藤花子\n佐藤　花子,山田　太郎',
    { '山田 太郎': ['佐藤 花子'], '佐藤 花子': ['山田 太郎'] },
  ],
  [
    'Name,Choice\nS2025,S2027\nS2027,S2025\nS2026,\n"Lee, Ann",',
    { S2025: ['S2027'], S2027: ['S2025'], S2026: [], 'Lee, Ann': [] },
  ],
  ['Ann\nBo,Cy\nCy,Bo', { Ann: [], Bo: ['Cy'], Cy: ['Bo'] }],
  [
    '__proto__: constructor\nconstructor: __proto__',
    JSON.parse('{"__proto__":["constructor"],"constructor":["__proto__"]}'),
  ],
  [
    'Time,Name,1st,2nd\n13/9/2026 9:00,Ann,Bo,Cy\n2/9/2026 9:00 PM,ann,Cy,Bo\n2/9/2026,Bo,Cy,Ann\n2/9/2026,Cy,Bo,Ann',
    NAMED,
  ],
])('%j is read rightly', async (text, expected) => {
  expect(await read(text)).toEqual(expected);
});

test.each([
  ['', /empty/],
  ['Name,Choice 1\n', /no rows/],
  [
    'Name,Email,Choice\nSam,a@x.org,Bo\nSam,b@x.org,Bo\nBo,c@x.org,Sam',
    /Two people are called "Sam": row 2.*row 3/,
  ],
  [',Sam,Sam,Bo\nSam,,1,2\nSam,1,,2\nBo,1,2,', /Two people are called "Sam"/],
  ['Name,Choice 1\nAnn,Bo\n,Ann\nBo,Ann', /name is missing in row 3/],
  ['Name,Choice 1,Choice 2\nAnn,Bo,\nBo,Ann,Zed', /row 3.*"Zed"/],
  ['Ann,Bo,\nBo,Ann,Zed', /row 2.*"Zed"/],
  ['Name,Choice 1,Avoid\nAnn,Bo,Zed\nBo,Ann,', /row 2.*avoids "Zed"/],
  ['Name,Choice\nAnn Lee,Bo\nBo,Anne', /Did you mean "Ann Lee"/],
  ['Name,Choice 1\nAnn,"Bo\nBo,Ann', /Row 2.*quotation/],
  ['Ann,Bo,Cy\nBo,Cy,Bo\nCy,Ann,Ann', /column for each person/],
  [',Ann,Bo,Cy\nAnn,,1,2\nBo,two,,1\nCy,2,1,', /row 3.*"two".*not a number/],
  [',Ann,Bo,Cyy\nAnn,,1,2\nBo,2,,1\nCy,2,1,', /Cyy|row 4/],
  [';Ann;Bo\nAnn;;1,200\nBo;950;', /row 2.*thousands/],
  ['person,candidate,rank\nAnn,Bo,1\nBo,Ann,1\nBo,Zed,2', /row 4.*"Zed"/],
  ['person,candidate,rank\nAnn,Bo,1\nBo,Ann,', /row 3.*no rank/],
  ['4\n2 3 4\n1 3 4\n1 2 4', /count of people is 4, but 3/],
  ['1: 2\n2: 7', /line 2.*"7"/],
  ['3\n(2 3\n1\n1', /line 2.*not closed/],
  ['1: 2\n1\n3: 1', /missing in line 2/],
  ['2\n3\n1\n1', /from 0 or from 1/],
  ['a: b\nb: a\nsomething else\nc: a', /Line 3/],
  ['{"a": ["b"],\n"b": ["a"],}', /not valid in line 2/],
  ['{"a": ["b"], "b": "a"}', /"b".*must be an array/],
  ['{"a": [true]}', /true is neither/],
])('%j is refused: %s', async (text, cause) => {
  expect((await refusal(text))?.message).toMatch(cause);
});

test('a key that JSON repeats is a second answer, and people stay in the order of the file', async () => {
  const text = '{"9": [], "2": [9], "9": [2]}';
  expect([...(await parsePreferences(text)).preferences]).toEqual([
    ['9', ['2']],
    ['2', ['9']],
  ]);
  expect(await warningsOf(text)).toContain('answered twice');
});

test.each([
  'Do not pair me with',
  "Anyone you'd rather not share with?",
  'Exclude',
  'Worst roommate',
  'Nicht mit',
])('%j is a column to avoid', async (title) => {
  const parsed = await parsePreferences(
    `Name,${title},Choice\nAnn,"Bo, Cy",Di\nBo,Ann,Cy\nCy,,Bo\nDi,no one,Ann`,
  );
  expect(parsed.keepApart).toEqual([
    ['Ann', 'Bo'],
    ['Ann', 'Cy'],
  ]);
  expect(parsed.preferences.get('Ann')).toEqual(['Di']);
});

test('options name the columns and the shape', async () => {
  const text = table('x,y,z,w', '$2,$1,@,Ann');
  const options = { nameColumn: 'z', choiceColumns: ['Y', 1], avoidColumns: ['w'] };
  expect(await read(text, options)).toEqual(NAMED);
  expect((await parsePreferences(text, options)).keepApart).toHaveLength(2);
  expect((await refusal(text, { nameColumn: 'name' })).message).toContain('nameColumn');
  expect((await refusal(text, { format: 'grid' })).message).toContain('not a grid');
  expect(
    await read('1,2,1\n1,3,2\n2,1,2\n2,3,1\n3,1,2\n3,2,1', {
      format: 'wishes',
      nameColumn: 1,
      choiceColumns: [2],
      valueColumn: 3,
    }),
  ).toEqual(NUMBERED);
});

test('names that differ only in accents or marks stay two people, with a warning', async () => {
  expect(await warningsOf('Zoë: Bo\nBo: Zoë\nZoe: Bo')).toBe(
    '"Zoë" (line 1) and "Zoe" (line 3) are read as two people.',
  );
});

test.each([
  JSON.stringify({ preferences: NAMED, keepApart: [['ann', 'Cy']] }),
  ',Ann,Bo,Cy,Avoid\nAnn,,1,2,Cy\nBo,2,,1,\nCy,2,1,,',
  'person,candidate,rank,avoid\nAnn,Bo,1,Cy\nAnn,Cy,2,\nBo,Ann,2,\nBo,Cy,1,\nCy,Ann,2,\nCy,Bo,1,',
])('%j keeps two apart', async (text) => {
  expect(await read(text)).toEqual(NAMED);
  expect((await parsePreferences(text)).keepApart).toEqual([['Ann', 'Cy']]);
});

test('two names with one address are two people, with a warning', async () => {
  expect(await warningsOf('Email,Name,Choice\na@x.org,Ann,Bo\na@x.org,Bo,Ann')).toMatch(
    /"Ann" \(row 2\) and "Bo" \(row 3\) both give/,
  );
});

test.each([
  { cells: 'rank' },
  { nameColumn: 0 },
  { choiceColumns: 'Choice' },
  { delimiter: ';;' },
  { incell: 'tied' },
])('the options %j are refused', async (options) => {
  expect((await refusal('a,b\nb,a', options)).code).toBe('INVALID_OPTION');
});
