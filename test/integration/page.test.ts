import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { randomDenseSource, solveRoommates } from '../../src';
import { SAMPLE } from '../../src/page/steps/sample';
import { command, scratch } from '../helpers/command';
import { workbook } from '../helpers/files';
import { openPage, withChromium } from '../page/driver';

withChromium();

const CLASS = SAMPLE.replace('Amra', 'Amara');
/** Three mutual pairs, so there is only one best way to make rooms of two. */
const COUPLES = 'Name,1st choice\nAnn,Bo\nBo,Ann\nCy,Di\nDi,Cy\nEd,Flo\nFlo,Ed\n';
const CIRCLE = 'Ann: Bo, Cy, Di\nBo: Cy, Ann, Di\nCy: Ann, Bo, Di\nDi: Ann, Bo, Cy\n';

const sorted = (rooms) =>
  rooms
    .map((room) => room.toSorted().join(' '))
    .filter(Boolean)
    .sort();

async function csvOfCommand(name, content, ...flags) {
  const file = join(scratch(), 'wishes');
  writeFileSync(file, content);
  const { stdout, stderr, code } = await command([name, file, ...flags, '--csv']);
  expect(code, stderr).toBe(0);
  return stdout;
}

async function roomsOfTwo(user, content = COUPLES) {
  await user.start(content);
  await user.page.getByLabel('People per room').fill('2');
  await user.solve();
}

test('a workbook becomes the CSV that the command gives for the same seed, proved best by HiGHS', async () => {
  // The sample class is small enough to be proved without HiGHS. Two groups of 30 are not.
  const nameOf = (person) => `P${person}`;
  const source = randomDenseSource(30, { seed: 5 });
  const rows = Array.from({ length: 60 }, (_, person) => {
    const first = person - (person % 30);
    const wishes = [0, 1, 2].map((rank) => nameOf(first + source.getData(person % 30, rank).person));
    return [nameOf(person), first === 0 ? 'girls' : 'boys', ...wishes];
  });
  const book = workbook({ Wishes: [['Name', 'Group', '1st choice', '2nd choice', '3rd choice'], ...rows] });
  const user = await openPage();
  await user.upload('Choose a file', 'class.xlsx', book);
  await user.answer(/“Group” \(boys: 30, girls: 30\)/, 'Keep them apart');
  await user.press('Looks right');
  await user.addRule('keep apart', 'P0', rows[0][2]);
  await user.page.getByText('More settings').click();
  await user.page.getByLabel('Lottery number').fill('7');
  await user.page.getByLabel('People per room').fill('3');
  await user.pick('Search for up to', '1 minute');
  await user.solve();
  await user.sees('These rooms are proved best.');
  const flags = `--size 3 --time-limit 60 --group-by Group --keep-apart P0,${rows[0][2]} --seed 7`.split(' ');
  expect(await user.download()).toBe(await csvOfCommand('rooms', book, ...flags));
  const lines = (await user.rooms()).map((people, at) => `Room ${at + 1},${people}`);
  expect((await user.download('CSV with names only')).trim().split(/\r?\n/).slice(1)).toEqual(lines);
});

test('pasted cells become the stable pairs, with a trio, that the command gives', async () => {
  const cells = CLASS.replaceAll(',', '\t');
  const user = await openPage();
  await user.page.getByLabel('Or paste cells').fill(cells);
  await user.press('Use these cells');
  await user.press('Neither');
  await user.press('Looks right');
  await user.page.getByLabel('Stable pairs').check();
  await user.page.getByLabel('make one trio').check();
  await user.solve();
  expect(await user.download()).toBe(
    await csvOfCommand('solve', cells, '--unlisted', 'last', '--odd-person', 'trio'),
  );
});

test('nothing is solved while a doubt is open, and its answer makes a column into refusals', async () => {
  const user = await openPage();
  await user.upload(
    'Choose a file',
    'a.csv',
    'Name,1st choice,Xyzzy\nAnn,Cy,Bo\nBo,Ann,Di\nCy,Di,\nDi,Cy,Ann\n',
  );
  const question = user.page.getByRole('group', { name: /Xyzzy/ });
  await question.waitFor();
  expect(await user.button('Looks right').count()).toBe(0);
  expect(await user.button('3 Choose').isDisabled()).toBe(true);
  await user.checkScreen();
  await question
    .getByRole('button', { name: /apart|refus|not/i })
    .first()
    .click();
  await user.sees('4 people, with 3 pairs to keep apart');
});

test('a misspelt name is a likely match, which can be doubted, undone and changed', async () => {
  const user = await openPage();
  await user.press('Try the sample');
  await user.press('Accept 1 match');
  await user.sees('23 people in 2 groups');
  await user.press('Undo my last change');
  await user.press('Change the match for Amra');
  await user.answer(/Amra/, /did not answer/);
  await user.sees('24 people in 2 groups');
  await user.page.getByText('You have given 2 answers').click();
  await user.press(/^Change: “Amra”/);
  await user.answer(/Amra/, /Amara/);
  await user.press('Looks right');
  await user.solve();
  await user.person('Chloé').click();
  await user.page.locator('.wishes li').first().getByText('Amara', { exact: true }).waitFor();
});

test('a nickname can be given to anyone, and many unknown names can be answered at once', async () => {
  const user = await openPage();
  await user.upload(
    'Choose a file',
    'a.csv',
    `${COUPLES}Robert,Xavier\nGus,Moose\nHal,Yusuf\nIda,Zainab\nJo,Quentin\nKai,Jo\n`,
  );
  await user.page
    .getByRole('group', { name: /Moose/ })
    .getByRole('combobox')
    .selectOption({ label: 'Robert' });
  await user.button('It is "Robert"').dblclick({ delay: 100 });
  await user.sees('these 5 questions');
  await user.press('They are all people who did not answer');
  await user.sees('16 people');
});

test('a file can be dropped, and a column given another role', async () => {
  const user = await openPage();
  const dataTransfer = await user.page.evaluateHandle((csv) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([csv], 'a.csv'));
    return dropped;
  }, 'Name,1st choice,2nd choice\nAnn,Bo,Cy\nBo,Ann,\nCy,Bo,\n');
  await user.page.dispatchEvent('h1', 'drop', { dataTransfer });
  await user.sees('Ann asks for Bo, then Cy.');
  await user.pick('Read “2nd choice” as', 'Name');
  await user.sees('You have given 1 answer');
  await user.pick('Read “2nd choice” as', 'Not with');
  await user.sees('3 people, with 1 pair to keep apart');
  await user.sees('Ann asks for Bo.');
});

test('rules that cannot be kept are explained, and the settings stay so that they can be corrected', async () => {
  const user = await openPage();
  await user.start(COUPLES);
  await user.addRule('keep apart', 'Ann', 'Cy');
  await user.addRule('keep together', 'Ann', 'Bo');
  await user.addRule('keep together', 'Bo', 'Cy');
  await user.press('Make the rooms');
  expect(await user.page.getByRole('alert').innerText()).toMatch(/Ann.*Cy/s);
  await user.checkScreen();
  await user.press('Remove rule 1 from Keep apart');
  await user.solve();
  expect(sorted(await user.rooms())).toContain('Ann Bo Cy');
});

test('a list of rooms and an earlier round are read from files', async () => {
  const user = await openPage();
  await roomsOfTwo(user);
  const earlier = await user.download();
  await user.press('3 Choose');
  await user.page.getByLabel('I have a list of rooms').check();
  await user.upload('Load the list from a file', 'rooms.csv', 'Name,Beds\nPine,2\nOak,2\nElm,2\n');
  await user.sees('6 beds for 6 people');
  await user.upload('Add an earlier round', 'week-1.csv', earlier);
  await user.sees('1 round, with 6 of these 6 people');
  await user.checkScreen();
  await user.solve();
  expect(await user.page.locator('.room h3').allInnerTexts()).toEqual(['Pine', 'Oak', 'Elm']);
  for (const room of sorted(await user.rooms())) expect(['Ann Bo', 'Cy Di', 'Ed Flo']).not.toContain(room);
  expect(await user.page.locator('.person').filter({ hasText: 'No wish met' }).count()).toBe(6);
});

test('a name made of markup is text on every screen, and in the download', async () => {
  const names = ['<img src=x onerror=alert(1)>', '<b>Bo</b>', '=1+1', 'שרה'];
  const user = await openPage();
  const lists = Object.fromEntries(names.map((name, at) => [name, [names[at ^ 1]]]));
  await user.upload('Choose a file', '<b>a.json', JSON.stringify(lists));
  await user.sees(`${names[0]} asks for ${names[1]}`);
  await user.press('Looks right');
  await user.solve();
  await user.person(names[0]).click();
  await user.page.locator('.wishes').getByText(names[1]).waitFor();
  expect((await user.rooms()).flat()).toEqual(names);
  expect(await user.page.locator('img').count()).toBe(0);
  const csv = await user.download();
  expect(csv).toContain('=1+1');
  expect(csv).not.toMatch(/(^|,)"?=1/m);
});

test('the policy refuses a request that a script makes', async () => {
  const user = await openPage();
  // A data URL needs no network, so only the policy can refuse it.
  await expect(user.page.evaluate(() => fetch('data:,x'))).rejects.toThrow('Failed to fetch');
  await expect.poll(() => user.faults.join()).toMatch(/Content Security Policy/);
  user.faults.length = 0;
});

test('when nothing is stable the circle of wishes is drawn, and everyone can still be paired', async () => {
  const user = await openPage();
  await user.start(CIRCLE);
  await user.page.getByLabel('Stable pairs').check();
  await user.solve();
  expect((await user.page.locator('.ring text').allTextContents()).sort()).toEqual(['Ann', 'Bo', 'Cy']);
  await user.sees('Ann prefers Bo to Cy');
  await user.checkScreen();
  await user.solve('Pair as many as possible anyway');
  await user.sees('Would rather have each other: ');
  expect((await user.rooms()).filter((room) => room.length === 2)).toHaveLength(2);
});

test('a dragged name shows what is lost, pins hold through a new search, and Undo goes back', async () => {
  const user = await openPage();
  await roomsOfTwo(user);
  await user.person('Ann').dragTo(user.person('Cy'));
  await user.sees('Ann loses Bo (1st choice)');
  expect(sorted(await user.rooms())).toEqual(['Ann Di', 'Bo Cy', 'Ed Flo']);
  await user.person('Flo').dragTo(user.page.locator('.room').filter({ hasText: 'Ann' }).locator('h3'));
  await user.page.locator('.tag.broken').first().waitFor();
  await user.checkScreen();
  await user.press('Undo');
  for (const name of ['Ann', 'Di']) {
    await user.person(name).click();
    await user.press('Pin to this room');
  }
  await user.solve('Rearrange unpinned people');
  await user.sees('With these pins, that is proved best.');
  expect(sorted(await user.rooms())).toEqual(['Ann Di', 'Bo Cy', 'Ed Flo']);
  for (let undone = 0; undone < 4; undone++) await user.press('Undo');
  expect(sorted(await user.rooms())).toEqual(['Ann Bo', 'Cy Di', 'Ed Flo']);
});

test('the keyboard alone leads from the sample to a swap, and the focus is never lost', async () => {
  const { page, sees, rooms } = await openPage();
  const focused = () =>
    page.evaluate(() => (document.activeElement.labels?.[0] ?? document.activeElement).textContent);
  const tabTo = async (pattern) => {
    for (let presses = 0; !pattern.test(await focused()); presses++) {
      expect(presses).toBeLessThan(40);
      await page.keyboard.press('Tab');
    }
  };
  const enter = async (pattern, thenFocused) => {
    await tabTo(pattern);
    await page.keyboard.press('Enter');
    await expect.poll(focused, { timeout: 90_000 }).toMatch(thenFocused);
  };
  await enter(/^Try the sample/, /^Check how/);
  await sees('Amra');
  await enter(/^Accept 1 match/, /^Looks right/);
  await enter(/^Looks right/, /^What would you like/);
  await enter(/^Make the rooms/, /^Your rooms/);
  const [[first]] = await rooms();
  await enter(new RegExp(`^${first}\\s*$`), new RegExp(`^${first} in Room 1`));
  await tabTo(/^Swap with/);
  await page.keyboard.type('Wen');
  await enter(/^Swap$/, new RegExp(`^${first}\\s`));
  await sees(`${first} and Wen changed places.`);
  await page.keyboard.press('Control+z');
  await sees('Undone.');
  expect((await rooms())[0]).toContain(first);
  await expect.poll(focused).toMatch(new RegExp(`^${first}\\s`));
});

test('the hand-out has the rooms with their groups, the date and a list from A to Z, and nobody’s wishes', async () => {
  const user = await openPage();
  await user.page.clock.setFixedTime('2027-03-05T12:00');
  await user.upload('Choose a file', 'a.csv', 'Name,Sex,Friend\nDi,F,Ann\nCy,M,Bo\nBo,M,Cy\nAnn,F,Di\n');
  await user.press('Keep them apart');
  await user.press('Looks right');
  await user.solve();
  await user.page.getByLabel('Title of the hand-out').fill('Ski trip');
  await user.person('Ann').click();
  expect((await user.download('CSV with a row for each person')).trim().split(/\r?\n/)).toEqual([
    'Occupant,Room',
    'Di,Room 1',
    'Cy,Room 2',
    'Bo,Room 2',
    'Ann,Room 1',
  ]);
  await user.page.emulateMedia({ media: 'print' });
  expect((await user.page.locator('body').innerText()).replace(/\s+/g, ' ')).toBe(
    'Ski trip 5 March 2027 Room 1 F Ann Di Room 2 M Bo Cy ' +
      'Ski trip: who is where 5 March 2027 Ann Room 1 Bo Room 2 Cy Room 2 Di Room 1',
  );
});

test('the page asks before work is lost, until it is saved', async () => {
  const user = await openPage();
  const asksBeforeLeaving = () =>
    user.page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await asksBeforeLeaving()).toBe(false);
  await roomsOfTwo(user);
  await expect.poll(asksBeforeLeaving).toBe(true);
  await user.press('1 File');
  user.page.once('dialog', (dialog) => dialog.dismiss());
  await user.press('Try the sample');
  await user.press('4 Rooms');
  await user.save();
  await expect.poll(asksBeforeLeaving).toBe(false);
  await user.page.getByLabel('Title of the hand-out').fill('Ski trip');
  await expect.poll(asksBeforeLeaving).toBe(true);
});

test('a search among 1,000 people can be stopped, and keeps its best rooms', async () => {
  const wishesOf = (person) => [7, 31, 211].map((factor) => `P${(person * factor + factor) % 1000}`);
  const lists = Array.from({ length: 1000 }, (_, person) => `P${person}: ${wishesOf(person).join(', ')}`);
  const user = await openPage();
  await user.start(lists.join('\n'));
  await user.page.getByText('More settings').click();
  await user.pick('Search for up to', '10 minutes');
  await user.press('Make the rooms');
  await user.solve('Stop, and keep the best so far');
  await user.sees('not proved best');
  const rooms = await user.rooms();
  expect(new Set(rooms.flat()).size).toBe(1000);
  expect(rooms.every((room) => room.length === 4)).toBe(true);
});

test('every step is accessible, and fits a screen 390 px wide', async () => {
  const user = await openPage(390);
  const steps = [
    () => user.sees('Drop a file here'),
    () => user.press('Try the sample').then(() => user.sees('Amra')),
    () => user.press('Accept 1 match').then(() => user.sees('Looks right')),
    () => user.press('Looks right').then(() => user.addRule('keep apart', 'Ben', 'Dev')),
    () => user.solve(),
    () => user.press(/^Wen/).then(() => user.page.locator('.wishes li').first().waitFor()),
  ];
  for (const step of steps) {
    await step();
    await user.checkScreen();
  }
});

test('the algorithm view steps through to the pairs, and lights up only the entries that are read', async () => {
  const { page, press, sees, checkScreen } = await openPage(390);
  await page.getByRole('link', { name: 'See the algorithm' }).click();
  const narration = () => page.locator('.narration').innerText();
  const sentences = [await narration()];
  while (!sentences.at(-1).includes('are stable')) {
    await press('Next step');
    sentences.push(await narration());
  }
  expect(sentences.join()).toMatch(/proposes to.*form a rotation.*is eliminated/);
  // In the end each of the six lists has one name left, out of five.
  expect(await page.locator('.lists s').count()).toBe(24);

  const { tableReads } = solveRoommates(randomDenseSource(200, { seed: 1 })).stats;
  await sees(tableReads.toLocaleString('en'));
  const lit = await page.$eval(
    'canvas',
    (canvas) =>
      canvas
        .getContext('2d')
        .getImageData(0, 0, 199, 200)
        .data.filter((value, at) => at % 4 === 0 && value > 128).length,
  );
  expect(lit).toBe(tableReads);
  await checkScreen();
});
