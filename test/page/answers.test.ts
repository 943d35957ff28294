import { expect, test } from 'vitest';
import { isOurResult } from '../../src/io/inspect/is-our-result';
import { signsOfGender } from '../../src/io/table/gender';
import { nameDecision } from '../../src/page/name-decision';
import { fixture, refusal } from '../helpers/files';
import { randomNumbers, shuffled } from '../helpers/instances';
import { organiser } from './organiser';

const form = (...rows) => ['Name,Friend,Not with', ...rows].join('\n');
const SAMS = ['Samantha Green,Amy Ash,', 'Samuel Okafor,Finn Fox,'];

test('each "Sam" is asked about by itself, even a wish and a refusal in one row', async () => {
  const user = organiser(form('Amy Ash,Sam,Sam', 'Finn Fox,Amy Ash,Sam', ...SAMS));
  await user.answer(/Amy Ash" lists/, /Samantha/);
  await user.answer(/Amy Ash" avoids/, /Samuel/);
  await user.answer(/Finn Fox" avoids/, /Samantha/);
  const { wishes, apart } = await user.read();
  expect(wishes['Amy Ash']).toEqual(['Samantha Green']);
  expect(apart).toEqual([
    ['Amy Ash', 'Samuel Okafor'],
    ['Finn Fox', 'Samantha Green'],
  ]);
});

test('that Samantha’s "Sam" is Samuel says nothing of anyone else’s', async () => {
  const text = form('Samantha Green,Sam,', 'Samuel Okafor,Amy Ash,', 'Amy Ash,Sam,');
  const user = organiser(text);
  await user.answer(/Samantha Green" lists/, /Samuel/);
  expect(await user.asked()).toEqual(['In row 4, "Amy Ash" lists "Sam". Who is that?']);
  expect((await refusal(text)).message).toContain('for "row 2: Sam" to "Samuel Okafor"');
});

test.each([
  [
    'someone who did not answer',
    ['Amy Ash,Sam,', ...SAMS],
    (user) => user.answer(/Amy Ash" lists/, /did not answer/),
  ],
  ['someone’s first name', ['Amy Ash,Sam Pike,', 'Sam Pike,Amy Ash,', SAMS[1]], () => {}],
])('a refusal of "Sam" is asked about though it is also %s', async (_, rows, prepare) => {
  const user = organiser(form(...rows, 'Finn Fox,Amy Ash,Sam'));
  await prepare(user);
  await user.answer(/Finn Fox" avoids/, /Samuel/);
  expect((await user.read()).apart).toEqual([['Finn Fox', 'Samuel Okafor']]);
});

test.each([
  ['a wish for someone who did not answer', ['Ann Lee,Mia Cole,', 'Mya Cole,Ann Lee,'], 'Mia Cole', /Mya/],
  ['the whole of someone’s name', ['Sam,Ann Lee,', 'Sam Pike,Sam,', 'Ann Lee,Sam Pike,'], 'Sam', /Pike/],
])('a refusal is asked about though it is also %s', async (_, rows, text, meant) => {
  const user = organiser(form(...rows, `Bo Ng,Ann Lee,${text}`));
  if (text !== 'Sam') await user.answer(/lists/, /did not answer/);
  await user.answer(/avoids/, meant);
  expect((await user.read()).apart).toEqual([['Bo Ng', expect.stringMatching(meant)]]);
});

test('a nickname is asked about again when a newcomer fits it', async () => {
  const rows = ['Ann Lee,Jo,', 'Mary Smith,Ann Lee,', 'Bo Ng,Ann Lee,'];
  const user = organiser(form(...rows));
  user.add({ decisions: [nameDecision((await user.questions())[0].name, 'Mary Smith')] });
  await user.replace('wishes', form(...rows, 'Jo Green,Bo Ng,'));
  await user.answer(/"Jo"/, /Mary/);
  expect((await user.read()).wishes['Ann Lee']).toEqual(['Mary Smith']);
});

test('one misspelling is one likely match for all the wishes, and never settles a refusal', async () => {
  const user = organiser(form('Ann Lee,Dan,', 'Bo Ng,Dan,', 'Cy Roy,Ann Lee,Dan', 'Daniel Kim,Bo Ng,'));
  expect((await user.questions()).map(({ likely }) => likely)).toEqual([
    { text: 'Dan', meant: 'Daniel Kim', writers: 'Ann Lee and Bo Ng' },
    undefined,
  ]);
  await user.answer(/lists/, /Daniel/);
  expect(await user.asked()).toEqual(['In row 4, "Cy Roy" avoids "Dan". Who is that?']);
});

test('a person who is picked from the menu is meant in that row alone', async () => {
  const user = organiser(
    form('Ann Lee,Twin,', 'Bo Lee,Ann Lee,', 'Cy Roy,Twin,', 'Di Roy,Cy Roy,', 'Ed Poe,Di Roy,'),
  );
  const [{ name }] = await user.questions();
  user.add({ decisions: [nameDecision(name, 'Bo Lee')] });
  expect(await user.asked()).toEqual(['In row 4, "Cy Roy" lists "Twin". Who is that?']);
});

test.each([
  [/still counts/, [['Ann Lee', 'Cy Roy']]],
  [/no longer/, []],
])('a refusal that a second answer lacks is asked about: %s', async (reply, apart) => {
  const rows = ['a@example.org,Ann Lee,Bo,,Cy', 'b@example.org,Bo Ng,Ann,Cy,', 'c@example.org,Cy Roy,Bo,,'];
  const user = organiser(
    ['Email,Name,Friend 1,Friend 2,Not with', ...rows, 'a@example.org,Ann Lee,Bo,'].join('\n'),
  );
  await user.answer(/Does that refusal still count/, reply);
  expect((await user.read()).apart).toEqual(apart);
});

test.each([
  [0, 1],
  [1, 0],
])('it is asked about also when the earlier row is left out, in the order %i, %i', async (...order) => {
  const user = organiser(
    'Name,Friend 1,Friend 2,Not with\nAnn,Bo,,Cy\nBo,Di,Ann,\nCy,Ann,,\nDi,Bo,,\nAnn,Bo,,',
  );
  const answers = [
    () => user.answer(/Is that one person/, /row 6 counts/),
    () => user.answer(/still count/, /still counts/),
  ];
  for (const at of order) await answers[at]();
  expect((await user.read()).apart).toEqual([['Ann', 'Cy']]);
});

test('refusals that a newer file lacks are asked about, and kept if they still count', async () => {
  const user = organiser(form('Ann,Bo,Cy', 'Bo,Ann,Di', 'Cy,Di,', 'Di,Cy,'));
  await user.replace('wishes', 'Name,Friend\nAnn,Bo\nBo,Ann\nCy,Di\nDi,Cy');
  await user.answer(/Bo refused Di/, /no longer/);
  await user.answer(/Ann refused Cy/, /still counts/);
  expect((await user.read()).apart).toEqual([['Ann', 'Cy']]);
});

test('two people of one name keep their changes when their rows move', async () => {
  const rows = ['Alex Kim,7A,Bo,Cy', 'Bo,7A,Cy,Di', 'Cy,7B,Bo,', 'Di,7B,Cy,', 'Alex Kim,7B,Di,Cy'];
  const file = (lines) => ['Name,Class,Friend 1,Friend 2', ...lines].join('\n');
  const user = organiser(file(rows));
  await user.answer(/Is that one person/, /different/);
  user.edit({ kind: 'rename', person: 'Alex Kim (7B)', name: 'Alexander Kim' });
  await user.replace('wishes', file(rows.toReversed()));
  expect((await user.read()).wishes).toMatchObject({
    'Alex Kim (7A)': ['Bo', 'Cy'],
    'Alexander Kim': ['Di', 'Cy'],
  });
});

test.each([
  ['F girl Female M Boy Non-binary', 'F F F M M Non-binary'],
  ['Mädchen M Junge Mädchen junge w', 'Mädchen M Junge Mädchen Junge Mädchen'],
])('the genders %j are the groups %j', async (cells, groups) => {
  const user = organiser(
    ['Name,Gender', ...cells.split(' ').map((cell, at) => `Pupil ${at},${cell}`)].join('\n'),
  );
  await user.answer(/Gender/, /apart/);
  expect(Object.values((await user.read()).groups).join(' ')).toBe(groups);
});

test('the messy form keeps every answer when its rows are shuffled and its columns are moved', async () => {
  const text = fixture('faults/messy-form.csv').toString();
  const user = organiser(text, fixture('faults/messy-form-register.csv'));
  // Neighbouring questions get different replies, so that an answer in the wrong row would show.
  for (let asked = 0; (await user.questions()).length > 0; asked++) {
    const [{ replies, name }] = await user.questions();
    user.add(replies[name?.candidates.length > 1 ? asked % 2 : 0]);
  }
  const sortedRead = async () => {
    const { apart, ...rest } = await user.read();
    return { ...rest, apart: apart.map((pair) => pair.toSorted().join()).sort() };
  };
  const before = await sortedRead();
  const [header, ...rows] = text.trim().split(/\r?\n/);
  const withColumn = (line, cell) => line.replace(/^"[^"]*",/, `$&"${cell}",`);
  const newRows = shuffled(rows, randomNumbers(1)).map((row) => withColumn(row, ''));
  await user.replace('wishes', [withColumn(header, 'Score'), ...newRows].join('\n'));
  expect(await user.asked()).toEqual([]);
  expect(await sortedRead()).toEqual(before);
});

test('without its register, the messy form still gives each pupil one bed', async () => {
  const user = organiser(fixture('faults/messy-form.csv'));
  for (let asked = await user.questions(); asked.length > 0; asked = await user.questions())
    user.add(asked[0].replies[0]);
  const { people } = await user.view();
  expect(people).toHaveLength(60);
  expect(people.flatMap(({ name, hasAnswered }) => (hasAnswered ? [] : name)).sort()).toEqual([
    'Edward Lane',
    'Ethan Brooks',
    'Maya Cohen',
    'Ruby Evans',
  ]);
});

test('answers about rows and columns follow them into a newer file', async () => {
  const rows = ['Ann,Bo,Cy,Di', 'Bo,Ann,Di,Cy', 'Cy,Di,,', 'Di,Cy,Ann,', 'Ann,Cy,Bo,Di'];
  const user = organiser(['Name,1st choice,2nd choice,Xyzzy', ...rows].join('\n'));
  await user.answer(/Xyzzy/, /keep apart/);
  await user.answer(/Is that one person/, /row 6 counts/);
  user.add({ decisions: [{ kind: 'role', column: '2nd choice', role: 'unread', summary: '' }] });
  const newRows = ['Ed,Ann,,', ...rows].map((row) => `2026-03-01 10:00,${row}`);
  await user.replace('wishes', ['Timestamp,Name,1st choice,2nd choice,Xyzzy', ...newRows].join('\n'));
  expect(await user.read()).toMatchObject({
    wishes: { Ed: ['Ann'], Ann: ['Cy'], Bo: ['Ann'] },
    apart: [
      ['Bo', 'Cy'],
      ['Ann', 'Di'],
    ],
  });
});

test('an answer stops applying when someone else could be meant, and applies again to the old file', async () => {
  const rows = ['Ann Lee,Dan,', 'Bo Ng,Zed Roy,', 'Cy Fox,Bo Ng,', 'Daniel Kim,Ann Lee,'];
  const user = organiser(form(...rows));
  await user.answer(/"Dan"/, /Daniel/);
  await user.answer(/Zed/, /nobody/);
  await user.replace('wishes', form(...rows, 'Zed Roy,Bo Ng,', 'Danielle Wu,Bo Ng,'));
  expect((await user.view()).isApplied).toEqual([false, false]);
  await user.answer(/"Dan"/, /Danielle/);
  expect((await user.read()).wishes).toMatchObject({ 'Ann Lee': ['Danielle Wu'], 'Bo Ng': ['Zed Roy'] });
  await user.replace('wishes', form(...rows));
  expect((await user.read()).wishes).toMatchObject({ 'Ann Lee': ['Daniel Kim'], 'Bo Ng': [] });
});

test('someone who answered and is not on the roster can be added, with their refusal', async () => {
  const user = organiser(form('Ann Lee,Zed,', 'Bo Ng,Ann,', 'Zed Roy,Ann,Bo'), 'Name\nAnn Lee\nBo Ng');
  await user.answer(/not on the roster/, /are coming/);
  expect(await user.read()).toMatchObject({
    wishes: { 'Ann Lee': ['Zed Roy'] },
    apart: [['Zed Roy', 'Bo Ng']],
  });
});

const WITH_GENDER = 'Name,Friend,Gender\nAnn,Bo,F\nBo,Ann,M\nCy,Ann,F';

test('the answer about gender holds for another heading, and a file without that column stops the page', async () => {
  const user = organiser(WITH_GENDER);
  await user.answer(/Gender/, /apart/);
  await user.replace('wishes', 'Q7,Name,Friend\ngirl,Ann,Bo\nboy,Bo,Ann\nGirl,Cy,Ann');
  expect((await user.read()).groups).toEqual({ Ann: 'girl', Bo: 'boy', Cy: 'girl' });
  await user.replace('wishes', 'Name,Friend,Corridor\nAnn,Bo,east\nBo,Ann,west\nCy,Ann,east');
  await expect(user.solve()).rejects.toThrow('still open');
  await user.answer(/keep groups apart by gender/, /Corridor/);
  expect((await user.read()).groups).toEqual({ Ann: 'east', Bo: 'west', Cy: 'east' });
});

test.each([
  ['Are you a boy or a girl?', 'x y', true],
  ['Geschlecht', 'w m', true],
  ['Q3', 'Female Male Female Other', true],
  ['', 'F M M', true],
  ['Pronouns', 'she/her he/him', true],
  ['Which dorm?', 'girls’ boys’', true],
  ['Meal', 'V M M', false],
  ['T-shirt', 'S M L M', false],
  ['Class', 'A B B', false],
  ['Preferred gender of roommates', 'Female Male', false],
])('%j over %j looks like a gender: %s', (heading, cells, expected) => {
  expect(signsOfGender(heading, cells.split(' ')) > 0).toBe(expected);
});

test('a gender is asked about where the roster, the form and an earlier answer disagree', async () => {
  const user = organiser(WITH_GENDER, 'Name,Meal,Sex\nAnn,V,female\nBo,M,female\nCy,M,\nDi,V,male');
  await user.answer(/“Sex”/, /apart/);
  await user.answer(/For Bo, “Sex” is female, but “Gender” is M/, /^male/);
  await user.answer(/not known for Cy/, /^female/);
  await user.replace('roster', 'Name,Sex\nAnn,female\nBo,female\nCy,male\nDi,male');
  await user.answer(/For Cy, “Sex” is male, but you had said female/, /^female/);
  expect((await user.read()).groups).toEqual({ Ann: 'female', Bo: 'male', Cy: 'female', Di: 'male' });
});

test('the CSV files that we write are known for what they are, and wishes are not taken for them', async () => {
  for (const headings of ['Room,Occupant 1,Occupant 2', 'Occupant;Room', 'Person 1,Person 2,Rank given by 1'])
    expect(await isOurResult(`\uFEFF${headings}\r\n${headings.replace(/[^,;]+/g, 'x')}`), headings).toBe(
      true,
    );
  for (const text of ['Person 1,Person 2\nAnn,Bo', 'Name,Room\nAnn,Pine', WITH_GENDER, ''])
    expect(await isOurResult(text), text).toBe(false);
});
