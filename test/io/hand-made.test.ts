import { expect, test } from 'vitest';
import { parsePreferences } from '../../src/io';
import { inspectFile } from '../../src/io/inspect/inspect-file';
import { refusal } from '../helpers/files';

const FIRST = ['Asta', 'Bram', 'Cleo', 'Dov', 'Eino', 'Fay', 'Gus', 'Hana', 'Ivo'];
const FULL = FIRST.map(
  (name, at) => `${name} ${'Lind Okoro Voss Pike Marsh Dunn Abara Sato Berg'.split(' ')[at]}`,
);
const HEADER = 'Name,Choice 1';
const lines = (...parts) => parts.flat().join('\n');
/** Everyone lists the next person. `more` is added to the first row. */
const ring = (names, more = '') =>
  names.map((name, at) => `${name},${names[(at + 1) % names.length]}${at === 0 ? more : ''}`);
const inSections = (rows, one, two) => [one, ...rows.slice(0, 4), two, ...rows.slice(4)];
const strictly = (text, options) => parsePreferences(text, { ...options, strict: true });
const rowsInDoubt = async (text, options) =>
  (await inspectFile(text, options)).questions.flatMap(({ rows }) => rows);

test.each([
  ['known words in a table', lines(HEADER, inSections(ring(FIRST), 'Girls,', 'Boys,')), [2, 7]],
  ['unknown words in a table', lines(HEADER, inSections(ring(FIRST), 'Wasichana', 'Wavulana')), [2, 7]],
  ['a word after an empty row', lines(HEADER, ring(FIRST).toSpliced(4, 0, '', 'Wavulana')), [7]],
  ['a word among full names', lines(HEADER, ring(FULL).toSpliced(4, 0, 'Wavulana')), [6]],
  ['a count at the end', lines(HEADER, ring(FIRST), '9 pupils'), [11]],
  ['classes in a plain list', lines(inSections(FIRST, 'Class 7A', 'Class 7B')), [1, 6]],
  ['an unknown heading over full names', lines('Wanafunzi', FULL), [1]],
  [
    'headings among lists',
    lines(inSections(ring(FIRST), 'Filles,', 'Garçons,')).replaceAll(',', ': '),
    [1, 6],
  ],
  ['headings that differ a little', lines(HEADER, ring(FIRST).toSpliced(4, 0, 'Boys,Choice 1')), [6]],
])('%s are asked about, and can be left out', async (_, text, rows) => {
  expect(await rowsInDoubt(text, { unknown: 'ignore' })).toEqual(rows);
  expect((await strictly(text, { ignoreRows: rows })).preferences.size).toBe(9);
  expect((await strictly(text, { personRows: rows, unknown: 'ignore' })).preferences.size).toBe(
    9 + rows.length,
  );
});

test.each([
  [lines(HEADER, 'Ugo', ring(FIRST)), 10],
  [lines(HEADER, inSections(ring(FIRST), 'Ugo', 'Vera'), 'Wim'), 12],
  [lines('Name', FULL, 'Cher', 'Sam 1', 'Sam 2'), 12],
  [lines(FIRST.toSpliced(4, 0, '')), 9],
  [lines(HEADER, ring(FIRST), 'Summe,9'), 9],
  ...['Uczniowie', 'Deltagare', 'Öğrenciler', 'Liste des élèves', 'Class list:'].map((top) => [
    lines(top, FIRST),
    9,
  ]),
])('%j has %i people and no doubt', async (text, count) => {
  expect((await strictly(text)).preferences.size).toBe(count);
});

test('a plain list says that its first line is taken for a person', async () => {
  const { warnings } = await strictly(lines('Wanafunzi', FIRST));
  expect(warnings.map(({ message }) => message).join()).toContain('"Wanafunzi" is a person');
});

test('the names above a heading in the middle of a list are not lost as titles', async () => {
  const text = lines(FIRST.toSpliced(3, 0, 'Students'));
  expect(await rowsInDoubt(text)).toEqual([1, 2, 3]);
  expect([...(await strictly(text, { personRows: [1], ignoreRows: [4] })).preferences.keys()]).toEqual(FIRST);
});

test('the totals of a grid are nobody, whatever they count', async () => {
  const { preferences } = await strictly(',A,B,C,Total\nA,,1,2,2\nB,1,,2,2\nC,1,2,,2\nTotal,2,2,2,6', {
    cells: 'ranks',
  });
  expect([...preferences.keys()]).toEqual(['A', 'B', 'C']);
});

test.each([
  'Name,+1,-1',
  'Name,+,-',
  'Imię i nazwisko,Pierwszy wybór,Z kim nie chcesz mieszkać?',
  'Namn,Förstahandsval,Vem vill du inte bo med?',
  'Имя,С кем хочешь жить?,С кем не хочешь жить?',
  '姓名,第一志愿,不想同住的人',
  'Name,Choice,Allergies / not with',
])('%s are a name, a wish and a refusal', async (header) => {
  const { preferences, keepApart } = await strictly(lines(header, ring(FIRST, ',Fay')));
  expect([preferences.get('Asta'), keepApart]).toEqual([['Bram'], [['Asta', 'Fay']]]);
});

const IDS = Array.from({ length: 40 }, (_, at) => String(101 + at));
test.each([
  ['"Zorblat"', lines('Name,Zorblat', 'Asta,Fay', FIRST.slice(1))],
  ['"Trouble with"', lines('Name,Trouble with', ring(FIRST))],
  ['column 4', lines(ring(FIRST, ',,Fay'))],
  ['"Least liked"', lines('id,Most liked,Least liked', ring(IDS, ',105'))],
  [
    '"Zorblat"',
    lines(
      'id,Wish,Zorblat',
      ring(IDS).map((row, at) => (at % 3 === 1 ? `${row},101` : row)),
    ),
  ],
  [
    '"Zorblat"',
    lines(
      'No,Name,Wish,Zorblat',
      ring(FIRST, ',105').map((row, at) => `${IDS[at]},${row}`),
    ),
  ],
  ['"Comments"', lines(`${HEADER},Comments`, ring(FIRST, ',not with fay pls'))],
  ['"Comments"', lines(`${HEADER},Comments`, ring(FIRST, ',anyone but Fay'))],
  ['"1"', lines(',Wishes,Not with', 'Name,1,1', ring(FIRST, ',Fay'))],
])('what may be refusals in %s is a doubt (%#)', async (column, text) => {
  const { code, message } = await refusal(text, { strict: true });
  expect([code, message]).toEqual(['AMBIGUOUS_FILE', expect.stringContaining(`The names in ${column}`)]);
});

test('scores are not taken for people who are numbers', async () => {
  const { keepApart } = await strictly(
    lines(
      'id,Wish,Score',
      ring(IDS).map((row, at) => `${row},${140 - at}`),
    ),
  );
  expect(keepApart).toEqual([]);
});

test.each(['not Fay', 'Not Fay', '-Fay', 'anyone except Fay'])(
  '%j among the wishes is never one',
  async (cell) => {
    const text = lines(`${HEADER},Choice 2`, ring(FULL, `,${cell}`));
    for (const unknown of ['error', 'add', 'ignore']) {
      const { message } = await refusal(text, { unknown, strict: true });
      expect(message).toContain('a column headed "Avoid"');
      expect(message).not.toContain('Fay Dunn');
    }
    expect((await parsePreferences(text, { unknown: 'add' })).preferences.size).toBe(9);
  },
);

test('a name with a word that refuses is still a name', async () => {
  const { preferences } = await strictly(lines(`${HEADER},Choice 2`, ring(FULL, ',Fay Sin')), {
    unknown: 'add',
  });
  expect(preferences.has('Fay Sin')).toBe(true);
});

test('a misspelt refusal is a doubt, however many people are absent', async () => {
  const rows = IDS.map((id) => `Pupil${id},Absent${id},`);
  const text = lines(`${HEADER},Avoid`, rows, 'Amara,Pupil101,', 'Bo,Amara,Amra');
  expect((await refusal(text, { unknown: 'ignore', strict: true })).message).toContain('"Amra"');
});

const GROUPED = { groupColumn: 'Sex', unknown: 'add' };
const withGroups = (ann, bo) => `Name,Sex,Choice,Avoid\nAnn,F,${ann}\nBo,M,${bo}\nCy,M,Bo,Ann`;

test('the group of someone who did not answer is said', async () => {
  const { warnings } = await strictly(withGroups('Zed,', 'Cy,'), GROUPED);
  expect(warnings.find(({ code }) => code === 'GROUP_ASSUMED').message).toMatch(/"Zed".*"F"/);
});

test.each([
  ['named from two groups', withGroups('Zed,', 'Zed,'), GROUPED],
  ['only refused', withGroups(',Zed', 'Cy,'), { ...GROUPED, aliases: { Zed: 'Zed' } }],
])('the group of someone who is %s is a doubt, which each reply settles', async (_, text, options) => {
  expect((await refusal(text, { ...options, strict: true })).message).toContain(
    'set groupOf for "Zed" to "M"',
  );
  const [{ replies }] = (await inspectFile(text, options)).questions;
  const settled = await Promise.all(replies.map((reply) => strictly(text, { ...options, ...reply.options })));
  expect(settled.map(({ groups }) => groups.get('Zed'))).toEqual(['F', 'M']);
});

test('names under "Other" beside a choice are a doubt, and under "Other choice" are wishes', async () => {
  const under = (heading) => lines(`${HEADER},${heading}`, ring(FIRST, ',Dov'));
  expect((await refusal(under('Other'), { strict: true })).message).toContain('"Other"');
  expect((await strictly(under('Other choice'))).preferences.get('Asta')).toEqual(['Bram', 'Dov']);
});

test('a whole name that is like nobody is not offered a person whose surname resembles its first name', async () => {
  const { questions } = await inspectFile(
    lines(HEADER, ring(['Mia Kern', 'Lena Vogt']), 'Tim Ries,Karl Neu'),
  );
  expect(questions).toHaveLength(1);
  expect(questions[0].replies.map(({ label }) => label).join()).not.toContain('Mia Kern');
});
