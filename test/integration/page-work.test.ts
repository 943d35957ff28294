import { expect, test } from 'vitest';
import { fixture } from '../helpers/files';
import { openPage, withChromium } from '../page/driver';

withChromium();

const FORM = fixture('faults/messy-form.csv');
const REGISTER = fixture('faults/messy-form-register.csv');
const PUPILS = REGISTER.toString()
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','))
  .map(([surname, given, gender]) => ({ name: `${given} ${surname}`, gender }));
const COUPLES = 'Name,1st choice\nAnn,Bo\nBo,Ann\nCy,Di\nDi,Cy\nEd,Flo\nFlo,Ed\n';

const roomWith = (rooms, person) => rooms.find((room) => room.includes(person));
const banner = (user) => user.page.locator('.verdict');
const openEditor = (user) =>
  user.page.getByText('Add, remove, rename or merge people', { exact: true }).click();

async function answerMessyForm(user) {
  await user.upload('Choose a file', 'form.csv', FORM);
  await user.upload('Add a roster', 'register.csv', REGISTER);
  await user.answer(/"Tom Baker" \(row 60\)/, 'Thomas Baker');
  await user.checkScreen();
  await user.answer(/George Harris" lists "Jack"/, 'Taylor');
  await user.answer(/Charlie Ward" lists "Jack"/, 'Robinson');
  await user.answer(/Isabella Rossi" lists "Sam"/, 'Samantha');
  await user.answer(/Christopher Young" lists "Sam"/, 'Samuel');
  await user.answer(/avoids "Mathew Hill"/, 'Matthew');
  await user.answer(/avoids "Dan"/, 'Daniel');
  await user.answer(/Lily Patel" refused "Mia/, 'still counts');
  await user.press('Accept 13 matches');
  await user.press('Keep them apart');
}

test('the messy form, its register and its rooms take under 20 clicks, and give safe rooms', async () => {
  const user = await openPage();
  await user.page.evaluate(() => {
    globalThis.clicks = 0;
    document.addEventListener('pointerdown', () => globalThis.clicks++, true);
  });
  await answerMessyForm(user);
  await user.press('Looks right');
  await user.page.getByLabel('I have a list of rooms').check();
  await user.upload('Load the list from a file', 'rooms.csv', fixture('faults/messy-form-rooms.csv'));
  await user.sees('64 beds for 60 people');
  await user.solve();
  expect(await user.page.evaluate('clicks')).toBeLessThan(20);

  const rooms = (await user.rooms()).filter((room) => room.length > 0);
  expect(rooms.flat().sort()).toEqual(PUPILS.map(({ name }) => name).sort());
  const genders = rooms.map((room) =>
    room.map((person) => PUPILS.find(({ name }) => name === person).gender).join(''),
  );
  expect(genders.join()).toMatch(/^(FF+,)+(MM+,?)+$|^(MM+,)+(FF+,?)+$/);
  for (const [one, other] of [
    ['Leo Fischer', 'Matthew Hill'],
    ['Christopher Young', 'Daniel Kim'],
    ['Lily Patel', 'Mia Kowalski'],
  ])
    expect(roomWith(rooms, one)).not.toContain(other);

  const text = await banner(user).innerText();
  for (const name of ['Ruby Evans', 'Maya Cohen', 'Ethan Brooks', 'Edward Lane'])
    expect(text).toContain(name);
  expect(await banner(user).getAttribute('class')).toContain('notice');
  expect((await banner(user).boundingBox()).height).toBeLessThan(100);
  expect(await user.page.locator('.person .tag').allInnerTexts()).toEqual(
    Array(4).fill(expect.stringMatching(/^Did not answer/)),
  );
  await user.person('Leo Fischer').click();
  await user.sees('I sleepwalk, bottom bunk please');
  await user.checkScreen();
});

test('at 390 px the names, wishes and refusals come first, and a newer export asks only what is new', async () => {
  const user = await openPage(390);
  await answerMessyForm(user);
  const roles = await user.page.$$eval('.file thead select', (menus) =>
    menus.map((menu) => menu.selectedOptions[0].text),
  );
  expect(roles.slice(0, 5)).toEqual(['Name', 'Wish', 'Wish', 'Wish', 'Not with']);
  const [header, ...rows] = FORM.toString().trim().split(/\r?\n/);
  const late =
    '"2026/03/10 9:00:00 PM GMT","ruby.evans@school.example","Ruby Evans","Girl","Sam","","","",""';
  await user.upload('Use a newer file', 'form-2.csv', [header, late, ...rows].join('\n'));
  await user.sees('answer this question');
  await user.answer(/Ruby Evans" lists "Sam"/, 'Samantha');
  await user.sees('60 people in 2 groups, with 12 pairs to keep apart. 3 did not answer.');
  await user.page.getByText('You have given').click();
  await openEditor(user);
  await user.pick('Person to change', 'Ruby Evans');
  await user.checkScreen();
});

test('Finn does not share with the Sam whom he refused, and his panel says so', async () => {
  const user = await openPage();
  await user.upload('Choose a file', 'a.csv', fixture('faults/two-sams.csv'));
  await user.answer(/Amy Ash/, 'Samantha');
  await user.answer(/Finn Fox/, 'Samuel');
  await user.press('Keep them apart');
  await user.press('Looks right');
  await user.solve();
  expect(roomWith(await user.rooms(), 'Finn Fox')).not.toContain('Samuel Okafor');
  await user.person('Finn Fox').click();
  expect(await user.page.locator('.about').innerText()).toMatch(/^Refuses Samuel Okafor/);
});

test('so many rooms are mixed evenly, and each card shows its make-up', async () => {
  const user = await openPage();
  await user.upload('Choose a file', 'a.csv', fixture('faults/balance.csv'));
  await user.press('Mix them evenly');
  await user.press('Looks right');
  await user.page.getByLabel('So many rooms').check();
  await user.page.getByLabel('Number of rooms').fill('2');
  await user.checkScreen();
  await user.solve();
  const makeUp = await user.page.locator('.make-up').allInnerTexts();
  expect(makeUp).toEqual(Array(2).fill(expect.stringMatching(/^\w+: (\d), \w+: \1$/)));
});

test('saved work opens whole in another browser, with a change that the rooms do not have yet', async () => {
  const user = await openPage();
  await user.upload('Choose a file', 'a.csv', COUPLES.replace('Flo,Ed', 'Flo,Edd'));
  await user.press('Accept 1 match');
  await user.press('Looks right');
  await user.page.getByLabel('People per room').fill('2');
  await user.addRule('keep apart', 'Ann', 'Ed');
  await user.solve();
  await user.person('Ann').dragTo(user.person('Cy'));
  await user.press('Pin Ann');
  await user.page.getByLabel('Title of the hand-out').fill('Ski trip');
  await openEditor(user);
  await user.pick('Person to change', 'Ann');
  await user.page.getByLabel('New name').fill('Anna');
  await user.press(/^Rename$/);
  const saved = await user.save();
  expect(await user.page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);

  const other = await openPage();
  await other.upload('Choose a file', 'any name', saved);
  await other.sees('have changed since these rooms were made');
  expect(await other.rooms()).toEqual(await user.rooms());
  expect(await other.button('Rearrange unpinned people').count()).toBe(1);
  expect(await other.save()).toBe(saved);
  await other.solve('Update the rooms');
  await other.sees('nobody moves');
  expect(roomWith(await other.rooms(), 'Anna')).toContain('Di');
  expect(await other.person('Anna').innerText()).toContain('Pinned');
});

test('work that was saved in version 1 opens at its rooms, with its title, pins and moves', async () => {
  const user = await openPage();
  await user.upload('Choose a file', 'trip.roommates.json', fixture('saved-work/version-1.roommates.json'));
  await user.sees('Samantha Green moves from Pine to Oak.');
  expect((await user.rooms())[1]).toEqual(['Samantha Green', 'Di Dunn']);
  expect(await user.person('Samantha Green').innerText()).toContain('Pinned');
  expect(await user.page.getByLabel('Title of the hand-out').inputValue()).toBe('Year 7 in the Lakes');
  await user.checkScreen();
});

test('rooms for a group that nobody is in are pointed out, and corrected together', async () => {
  const user = await openPage();
  await user.upload('Choose a file', 'a.csv', 'Name,Gender\nAnn,F\nBo,M\nCy,F\nDi,M');
  await user.press('Keep them apart');
  await user.press('Looks right');
  await user.page.getByLabel('I have a list of rooms').check();
  await user.upload(
    'Load the list from a file',
    'rooms.csv',
    'Name,Beds,Group\nPine,2,Girls\nOak,3,Girls\nElm,2,M',
  );
  await user.sees('Nobody is in the group “Girls”');
  await user.page.locator('.listed-room select').first().selectOption({ label: 'F' });
  await user.sees('7 beds for 4 people.');
});

test('a late change says who moves, and offers more moves that give someone a friend', async () => {
  const user = await openPage(390);
  await user.start(COUPLES);
  await user.page.getByLabel('I have a list of rooms').check();
  await user.upload('Load the list from a file', 'rooms.csv', 'Name,Beds\nPine,2\nOak,2\nElm,3\n');
  await user.sees('7 beds');
  await user.solve();
  const before = await user.rooms();
  await openEditor(user);
  await user.page.getByLabel('Their name').fill('Zed');
  await user.pick('Their 1st choice', before[0][0]);
  await user.press('Add this person');
  await user.solve('Update the rooms');
  await user.sees('Zed is new, in Elm.');
  expect(await user.rooms()).toEqual([before[0], before[1], [...before[2], 'Zed']]);
  await user.checkScreen();
  await user.solve('Let 4 more people move');
  await user.sees(`${before[0][0]} moves from Pine to Elm.`);
  expect(await banner(user).getAttribute('class')).toContain('good');
});

test('our own CSV and damaged work are refused for what they are, and the work stays', async () => {
  const user = await openPage();
  await user.start(COUPLES);
  await user.solve();
  const [rooms, csv, saved] = [await user.rooms(), await user.download(), await user.save()];
  await user.press('1 File');
  await user.upload('Choose a file', 'rooms.csv', csv);
  await user.sees('is a list of finished rooms');
  await user.upload('Choose a file', 'work.json', saved.slice(0, -100));
  await user.sees('is saved work, but it is damaged');
  await user.checkScreen();
  await user.press('2 Check');
  await user.upload('Add a roster', 'work.json', saved);
  await user.sees('is work that this page saved');
  await user.press('4 Rooms');
  expect(await user.rooms()).toEqual(rooms);
});
