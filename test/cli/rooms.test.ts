import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, ROOT, scratch } from '../helpers/command';
import { fixturePath } from '../helpers/files';

const TRIP = join(ROOT, 'docs/examples/trip.csv');
const CABINS = ['--rooms', join(ROOT, 'docs/examples/cabins.csv'), '--group-by', 'Group'];
const BOYS = ['Ben', 'Dev', 'Farid', 'Goran', 'Jonas', 'Luis', 'Noor'];

test('a trip gets rooms that keep every rule, and check finds what a change by hand broke', async () => {
  const rules = [...CABINS, '--place', 'olga=pine', '--keep-together', 'Ben,Noor,Jonas'];
  const { code, stdout, stderr } = await command(['rooms', TRIP, ...rules, '--json']);
  const result = JSON.parse(stdout);
  const roomOf = (person) => result.rooms.find(({ people }) => people.includes(person)).name;
  expect([code, result.optimal]).toEqual([0, true]);
  expect(stderr).toMatch(/^Read 16 people.*names in "Your name".*refusals in "Please not with".*\n$/);
  expect(new Set(BOYS.map(roomOf))).toEqual(new Set(['Oak', 'Elm']));
  expect([roomOf('Olga'), roomOf('Noor'), roomOf('Jonas')]).toEqual(['Pine', roomOf('Ben'), roomOf('Ben')]);
  expect(roomOf('Dev')).not.toBe(roomOf('Luis'));

  const kept = await command(['check', TRIP, '-', ...rules, '--json'], { input: stdout });
  expect(JSON.parse(kept.stdout)).toMatchObject({ broken: [], score: result.score });
  const input = stdout.replace(/Olga|Luis/g, (name) => (name === 'Olga' ? 'Luis' : 'Olga'));
  expect(await command(['check', TRIP, '-', ...rules], { input })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/rules are broken.*"Luis" is in "Pine".*"Olga" must be in "Pine"/s),
  });
});

test.each([
  ['rooms', '--size', '3', '--time-limit', '0', '--why', 'Dev'],
  ['rooms', '--size', '3', '--time-limit', '0', '--json'],
  ['solve', '--csv'],
  ['solve', '--json'],
  ['solve', '--unlisted', 'last', '--pair-everyone'],
])('%s with --names-only tells nothing of wishes (%#)', async (name, ...flags) => {
  const { stdout } = await command([name, TRIP, '--names-only', ...flags]);
  expect(stdout.match(/Dev|Luis/g).sort()).toEqual(['Dev', 'Luis']);
  expect(stdout).not.toMatch(/cho[is]|rank|wish|prefer|rather|score|apart|cycle|blocking|warning/i);
});

test('weekly pairs from a list of names never repeat, and the trio moves on, as people come and go', async () => {
  const weeks = join(scratch(), 'weeks.csv');
  writeFileSync(weeks, '');
  const team = ['Ann', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal', 'Ivy'];
  for (const names of [team, team, [...team.slice(1), 'Jo']]) {
    const flags = ['--size', '2', '--leftover', 'larger', '--history', weeks, '--csv', '--names-only'];
    const { stdout } = await command(['rooms', '-', ...flags], { input: names.join('\n') });
    writeFileSync(weeks, stdout, { flag: 'a' });
  }
  const rooms = readFileSync(weeks, 'utf8')
    .split('\r\n')
    .filter((line) => /^Room \d/.test(line))
    .map((line) => line.split(',').slice(1).filter(Boolean).sort());
  const pairs = rooms.flatMap((room) => room.flatMap((a, at) => room.slice(at + 1).map((b) => a + b)));
  expect([pairs.length, new Set(pairs).size]).toEqual([18, 18]);
  expect(new Set(rooms.filter((room) => room.length === 3).flat()).size).toBe(9);
});

test('--keep-apart-from passes over people who have left', async () => {
  const earlier = join(scratch(), 'earlier.csv');
  writeFileSync(earlier, 'Room,Occupant 1,Occupant 2,Occupant 3\nPine,Max,Ann,Bo\n');
  const input = 'Ann: Bo, Cy\nBo: Ann\nCy: Ann';
  const { stdout, stderr } = await command(['solve', '-', '--keep-apart-from', earlier, '--json'], { input });
  expect(JSON.parse(stdout).pairs).toEqual([['Ann', 'Cy']]);
  expect(stderr).toContain('"Max"');
});

test('a doubt stops rooms, and comes last from solve', async () => {
  const file = fixturePath('faults/same-name.csv');
  expect(await command(['rooms', file, '--size', '2'])).toMatchObject({ code: 2, stdout: '' });
  const { stderr } = await command(['solve', file, '--csv']);
  expect(stderr.trim().split('\n').at(-1)).toMatch(/^doubt: /);
});

test.each([
  [[], /--size 4/],
  [['--rooms', '2x4'], /16 people.*8 beds/],
  [['--rooms', '4,,4'], /sizes such as/],
  [['--size', '4', '--why', 'Amra'], /--why names "Amra".*"Amara"/],
])('rooms %j exits with 2 and says why', async (flags, message) => {
  expect(await command(['rooms', TRIP, ...flags])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
