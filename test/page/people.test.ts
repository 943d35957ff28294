import { expect, test } from 'vitest';
import { range } from '../helpers/instances';
import { organiser, peopleIn } from './organiser';

const FORM =
  'Name,Friend 1,Friend 2,Not with\nAnn,Bo,Bob,\nBo,Ann,,Cy\nBob,Di,Ann,Ed\nCy,Di,,\nDi,Cy,,\nEd,Ann,,';
const COUPLES = 'Name,Friend\nA,B\nB,A\nC,D\nD,C\nE,F\nF,E\nG,H\nH,G\nI,A';

test('a merged person has the wishes and the refusals of both, and rules follow a new name', async () => {
  const user = organiser(FORM);
  user.edit({ kind: 'merge', person: 'Bob', into: 'Bo' }, { kind: 'rename', person: 'Bo', name: 'Robert' });
  expect(await user.read({ keepApart: [['Bob', 'Di']] })).toEqual({
    wishes: { Ann: ['Robert'], Robert: ['Ann', 'Di'], Cy: ['Di'], Di: ['Cy'], Ed: ['Ann'] },
    apart: [
      ['Robert', 'Cy'],
      ['Robert', 'Ed'],
      ['Robert', 'Di'],
    ],
  });
});

test('rules end with someone who is removed, but not with someone who is missing from a newer file', async () => {
  const user = organiser(FORM);
  user.edit({ kind: 'remove', person: 'Cy' });
  const { wishes, apart } = await user.read({ keepApart: [['Cy', 'Ann']] });
  expect([wishes.Di, wishes.Cy, apart]).toEqual([[], undefined, [['Bob', 'Ed']]]);
  await expect(user.solve({ keepApart: [['Edd', 'Ann']] })).rejects.toThrow('"Edd"');
});

test('someone who is added gets the wishes and refusals that name them, and their own row once they answer', async () => {
  const text = 'Name,Friend,Not with\nAnn Lee,Zed,\nBo Ng,Ann,Zed\nCy Roy,Bo,Ann';
  const user = organiser(text);
  await user.answer(/avoids "Zed"/, /nobody/);
  user.edit({ kind: 'add', person: 'zed wu', wishes: ['Cy Roy'] });
  expect(await user.read()).toMatchObject({
    wishes: { 'Ann Lee': ['zed wu'], 'zed wu': ['Cy Roy'] },
    apart: [
      ['Bo Ng', 'zed wu'],
      ['Cy Roy', 'Ann Lee'],
    ],
  });
  await user.replace('wishes', `${text}\nZed Wu,Ann,`);
  const { wishes } = await user.read();
  expect([Object.keys(wishes).length, wishes['Zed Wu']]).toEqual([4, ['Ann Lee']]);
});

test('someone who was added and then answers under another spelling is asked about', async () => {
  const user = organiser(FORM);
  user.edit({ kind: 'add', person: 'Zara Quinn', wishes: [] });
  await user.replace('wishes', `${FORM}\nZara Quin,Ann,,`);
  await user.answer(/Is that one person/, /Yes/);
  const { wishes } = await user.read();
  expect([wishes['Zara Quinn'], wishes['Zara Quin']]).toEqual([['Ann'], undefined]);
});

test('rooms, rules, edits and refusals follow people to the spelling of a roster', async () => {
  const rows = 'Ann,Cy\nBo,Ann\nCy,Di\nDi,Cy\nGus,Di';
  const user = organiser(`Name,Friend,Not with\n${rows.replace('Ann,Cy', 'Ann,Cy,Bo')}`);
  await user.replace('wishes', `Name,Friend\n${rows}`);
  await user.answer(/Ann refused Bo/, /still counts/);
  user.edit({ kind: 'remove', person: 'Gus' });
  await user.replace('roster', 'Name\nAnn Lee\nBo Ng\nCy Fox\nDi Ray\nGus Orr');
  await user.answer(/had Gus, and this one has Gus Orr/, /Yes/);
  const settings = { size: 2, keepApart: [['Bo', 'Di']] };
  expect((await user.read(settings)).apart).toEqual([
    ['Ann Lee', 'Bo Ng'],
    ['Bo Ng', 'Di Ray'],
  ]);
  const result = await user.update(['Ann Di', 'Bo Cy'], settings);
  expect([peopleIn(result), result.update.left]).toEqual([['Ann Lee Di Ray', 'Bo Ng Cy Fox'], []]);
});

test('a corrected name is asked about, and someone who has left is not taken for a namesake who was always there', async () => {
  const user = organiser('Name\nJon Smth\nSam\nSam Pike\nAnn Lee');
  await user.replace('wishes', 'Name\nJon Smith\nSam Pike\nAnn Lee');
  await user.answer(/had Jon Smth, and this one has Jon Smith/, /Yes/);
  const existing = [{ name: 'Room 1', people: ['Jon Smth', 'Sam', 'Sam Pike', 'Ann Lee'] }];
  expect((await user.solve({}, { existing, maxMoves: 0 })).update).toMatchObject({
    joined: [],
    left: ['Sam'],
  });
});

test('someone whose roommate was merged away is not left alone, unless they are pinned', async () => {
  const user = organiser('Name\nAnn\nBo\nCy\nDi\nEd');
  user.edit({ kind: 'merge', person: 'Bo', into: 'Ed' });
  expect((await user.update(['Ann Bo', 'Cy Di Ed'])).brief).not.toContain('Alone');
  const existing = [
    { name: 'Room 1', people: ['Ann'] },
    { name: 'Room 2', people: ['Cy', 'Di', 'Ed'] },
  ];
  expect(peopleIn(await user.solve({}, { existing, maxMoves: 0 }, existing.slice(0, 1)))).toEqual([
    'Ann',
    'Cy Di Ed',
  ]);
});

test('a change to someone whose addition was undone does not pass to a namesake', async () => {
  const user = organiser('Name\nSam Pike\nAnn Lee');
  user.edit({ kind: 'rename', person: 'Sam', name: 'Samuel Roy' });
  expect(Object.keys((await user.read()).wishes)).toEqual(['Sam Pike', 'Ann Lee']);
});

test('a new name that a newer file has for someone else stops the page', async () => {
  const user = organiser(FORM);
  user.edit({ kind: 'rename', person: 'Bob', name: 'Flo' });
  await user.replace('wishes', `${FORM}\nFlo,Ann,,`);
  expect(await user.view()).toMatchObject({
    isRead: false,
    error: expect.stringContaining('Two people are now called “Flo”'),
  });
});

test('the banner names who is alone, has a guessed group or did not answer, and not who chose nobody', async () => {
  const user = organiser('Name,Gender,Friend\nAnn,F,Cy\nCy,F,Ann\nDi,F,\nEve,F,Ann\nBo,M,');
  await user.answer(/Gender/, /apart/);
  user.edit({ kind: 'remove', person: 'Bo' });
  expect(await user.solve()).toMatchObject({ tone: 'good' });
  user.inputs.edits = [];
  await user.replace('wishes', 'Name,Gender,Friend\nAnn,F,Cy\nCy,F,Ann\nDi,F,\nEve,F,Zoe\nBo,M,');
  await user.answer(/Zoe/, /did not answer/);
  expect(await user.solve()).toMatchObject({
    tone: 'notice',
    brief: 'Alone: Bo. Group guessed: Zoe. Did not answer: Zoe.',
  });
  user.edit({ kind: 'label', person: 'Zoe', title: 'Gender', label: 'F', overrides: false });
  expect((await user.solve()).brief).toBe('Alone: Bo. Did not answer: Zoe.');
});

test('the banner’s line stays short however many it concerns, and its details name them all', async () => {
  const silent = range(80).map((at) => `Pupil Number${at}`);
  const user = organiser('Name,Friend\nAnn,Bo\nBo,Ann', ['Name', 'Ann', 'Bo', ...silent].join('\n'));
  const { brief, details } = await user.solve();
  expect(brief).toMatch(/^Did not answer: Pupil .* and \d+ more\.$/);
  expect(brief.length).toBeLessThanOrEqual(120);
  expect(details[0].match(/Pupil Number\d+/g).sort()).toEqual(silent.sort());
});

test.each([{ size: 4 }, { size: 3, leftover: 'larger' }, { sizing: 'count', count: 3 }])(
  'under %j, nobody moves because someone has left, been renamed or been merged',
  async (settings) => {
    const user = organiser(COUPLES);
    user.edit(
      { kind: 'remove', person: 'I' },
      { kind: 'rename', person: 'A', name: 'Z' },
      { kind: 'merge', person: 'H', into: 'G' },
    );
    const result = await user.update(['A B I', 'C D H', 'E F G'], settings);
    expect(peopleIn(result)).toEqual(['B Z', 'C D', 'E F G']);
    expect(result.update).toMatchObject({ moved: [], joined: [], left: ['I'] });
  },
);

test('when every bed is taken, a room is opened, and one person moves so that the newcomer is not alone', async () => {
  const user = organiser(COUPLES);
  const rooms = ['A B C D', 'E F G H'];
  const { update } = await user.update(rooms);
  expect(update).toMatchObject({ moved: [{ to: 'Room 3' }], joined: [{ person: 'I', to: 'Room 3' }] });
  expect(peopleIn(await user.update(rooms, { mayBeAlone: true }))).toEqual([...rooms, 'I']);
});

test('a newcomer who must be alone gets the new room, and does not take one from someone who can stay', async () => {
  const user = organiser('Name,Gender,Friend\nAnn,F,Bea\nBea,F,Ann\nEd,M,\nHal,M,Ed\nCat,F,Ann');
  await user.answer(/Gender/, /apart/);
  expect(peopleIn(await user.update(['Ann Bea', 'Ed Gus'], { size: 2 }))).toEqual([
    'Ann Bea',
    'Ed Hal',
    'Cat',
  ]);
});

test('someone who must be alone stays in their room for one when another falls empty', async () => {
  const user = organiser('Name\nAnn\nBo\nCy');
  const list = [1, 2, 1].map((beds, at) => ({ name: `Room ${at + 1}`, beds }));
  expect(peopleIn(await user.update(['Ann', 'Bo Cy', 'Di'], { sizing: 'list', list }))).toEqual([
    'Ann',
    'Bo Cy',
    '',
  ]);
});

test('more moves are offered only if they give someone a friend, and then do', async () => {
  const user = organiser(COUPLES);
  const rooms = ['A B C D', 'E F', 'G H'];
  const { update } = await user.update(rooms);
  expect(update).toMatchObject({ moved: [], offer: { maxMoves: 2, helped: ['I'] } });
  const after = await user.update(rooms, {}, update.offer.maxMoves);
  expect(after).toMatchObject({ tone: 'good', update: { moved: [{}, {}], offer: undefined } });
});
