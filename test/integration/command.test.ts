import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pairEveryone, solveRoommates } from '../../src';
import { CLI, command, ROOT, scratch, start, startCommand, until } from '../helpers/command';
import { fixturePath } from '../helpers/files';
import { manySolutions, randomLists, randomNumbers, range } from '../helpers/instances';

function fileOf(content) {
  const path = join(scratch(), 'input');
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

/** Runs the command as a user would, with advice pasted at the end of the line. */
async function paste(args, pasted = '') {
  const line = ['-c', `"$@" ${pasted}`, 'sh', process.execPath, CLI, ...args];
  const { code, stdout, stderr } = await start('sh', line).done;
  return { code, said: stdout + stderr };
}

/** Each piece of advice in some output: the flag that it says to take out, if any, and the text to add. */
function adviceIn(said) {
  const value = String.raw`(?:"[^"]*"|'[^']*'|(?!(?:for|to|in)\b)\w[\w-]*)`;
  const flags = `(?:--[a-z-]+(?: ${value})?(?: (?=--))?)+`;
  const pieces = new RegExp(
    `(?:in place of (--[a-z-]+)[^,]*, use|add|[Ss]et) (${flags})(?: to ('\\w+'))?`,
    'g',
  );
  return Array.from(said.matchAll(pieces), ([text, removed, added, to = '']) => ({
    text,
    removed,
    added: `${added} ${to}`,
  }));
}

function without(args, flag) {
  const at = args.indexOf(flag);
  return at < 0 ? args : args.toSpliced(at, flag === '--all' ? 1 : 2);
}

const firstOf = (make, isWanted) => range(300).map(make).find(isWanted);
const random = randomNumbers(4);
const CIRCLE = 'Ann: Bo, Cy, Di\nBo: Cy, Ann, Di\nCy: Ann, Bo, Di\nDi: Ann, Bo, Cy';
const SHORT = 'Ann: Bo\nBo: Cy\nCy: Ann\nDi: Ann';
const TIED = 'Ann: (Bo, Cy)\nBo: Ann\nCy: Ann';
const UNDECIDED = firstOf(
  () => randomLists(24, random, { tie: 0.1 }),
  (each) => solveRoommates(each).status === 'undecided',
);
const UNPROVED = firstOf(
  () => randomLists(60, random, { keep: 0.3 }),
  (each) => !pairEveryone(each).optimal,
);

test.each([
  ['nothing is stable', CIRCLE, 'solve'],
  ['there is nothing to list', CIRCLE, 'solve --all'],
  ['there is nothing to list, with a limit', CIRCLE, 'solve --limit 2'],
  ['no stable matching is best', CIRCLE, 'solve --objective egalitarian'],
  ['ties cannot be listed', TIED, 'solve --all'],
  ['short lists leave people alone', SHORT, 'solve'],
  ['they do so in the best matching', SHORT, 'solve --objective fewest-blocking-pairs'],
  ['the time runs out', UNDECIDED, 'solve --time-limit 1e-9'],
  ['it runs out on an objective', UNDECIDED, 'solve --objective stable --time-limit 1e-9'],
  ['there may be fewer blocking pairs', UNPROVED, 'solve --pair-everyone'],
  [
    'there is a column of groups',
    'Name,Gender,Choice 1\nAnn,f,Bo\nBo,m,Ann\nCy,f,Ann\nDi,m,Bo',
    'rooms --size 4',
  ],
  ['someone has a twin room alone', TIED, 'rooms --size 2'],
])('the advice works when %s', async (_, content, line) => {
  const args = line.split(' ').toSpliced(1, 0, fileOf(content));
  const pieces = adviceIn((await paste(args)).said);
  expect(pieces).not.toEqual([]);
  for (const { text, removed, added } of pieces) {
    const { code, said } = await paste(without(args, removed), added);
    expect([text, code]).toEqual([text, 0]);
    expect(said).not.toContain(text);
  }
});

test('the advice of check works when a pair do not list each other', async () => {
  const args = ['check', fileOf(SHORT), fileOf('Ann,Bo\nCy,Di')];
  const [{ added }] = adviceIn((await paste(args)).said);
  expect(await paste(args, added)).toEqual({ code: 0, said: expect.stringMatching(/^Stable: /) });
});

test.each(['same-name', 'first-name-of-two', 'unknown-heading'])(
  'each way to settle %s.csv leads to rooms when it is pasted',
  async (name) => {
    const args = ['rooms', fixturePath(`faults/${name}.csv`), '--size', '2', '--time-limit', '0'];
    const pieces = adviceIn((await paste(args)).said);
    expect(pieces).not.toEqual([]);
    for (const { added } of pieces) {
      // One answer may leave another question open, and then the first answer to that is pasted too.
      const pasted = [added];
      let result = await paste(args, added);
      while (result.code !== 0 && pasted.length < 4) {
        pasted.push(adviceIn(result.said)[0].added);
        result = await paste(args, pasted.join(' '));
      }
      expect([pasted, result.code]).toEqual([pasted, 0]);
    }
  },
);

test.each([
  [0, 'Ann: Bo\nBo: Ann', /^A stable matching/, /^Read 2 people/],
  [1, CIRCLE, /^No stable matching/, /^Read /],
  [2, 'Ann: Bo', /^$/, /^error: .*"Bo", who has no list/],
])('a real process reads its standard input and exits with %i', async (code, input, printed, said) => {
  expect(await command(['solve', '-'], { input })).toMatchObject({
    code,
    stdout: expect.stringMatching(printed),
    stderr: expect.stringMatching(said),
  });
});

test('a closed pipe ends an endless listing quietly', async () => {
  const { child, done } = startCommand(['solve', '-', '--all'], { input: JSON.stringify(manySolutions(50)) });
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await done).toMatchObject({ code: 0, stderr: '' });
});

test('doubts are printed last, when the process exits', async () => {
  const { stderr } = await command(['solve', fixturePath('faults/same-name.csv'), '--csv']);
  expect(stderr.trim().split('\n').at(-1)).toMatch(/^doubt: /);
});

test('solve exits with 3 when the time runs out', async () => {
  expect((await command(['solve', fileOf(UNDECIDED), '--time-limit', '1e-9'])).code).toBe(3);
});

const TRIP = join(ROOT, 'docs/examples/trip.csv');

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

const CROWD = range(600).map((x) =>
  [...new Set([1, 2, 3, 4].map((k) => (x * (2 * k + 5) + k * k) % 600))].filter((y) => y !== x),
);

test('on a terminal rooms shows its progress, and Ctrl-C prints the best so far', async () => {
  // The output is a pipe here, which this module dresses as a terminal.
  const terminal = `import tty from 'node:tty';
    const { cursorTo, clearLine } = tty.WriteStream.prototype;
    Object.assign(process.stderr, { isTTY: true, cursorTo, clearLine });`;
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(terminal)}` };
  const args = ['rooms', fileOf(CROWD), '--size', '6', '--time-limit', '1h', '--json'];
  const { child, output, done } = startCommand(args, { env });
  await until(() => /\d+ s: .*without a wish.*Ctrl-C/.test(output.stderr));
  child.kill('SIGINT');
  const { code, stdout } = await done;
  const { rooms, optimal } = JSON.parse(stdout);
  expect([code, optimal, new Set(rooms.flatMap(({ people }) => people)).size]).toEqual([130, false, 600]);
});

test('check counts the blocking pairs of 30,000 people with one pair given, in little memory', async () => {
  const people = fileOf(range(30_000).map((x) => [x ^ 1]));
  const args = ['check', people, fileOf('[[0,1]]'), '--unlisted', 'last'];
  const env = { NODE_OPTIONS: '--max-old-space-size=256' };
  const count = (29_998 * 29_997) / 2;
  const { code, stdout } = await command(args, { env });
  expect([code, stdout.split('\n')[0]]).toEqual([1, `Not stable: it has ${count} blocking pairs.`]);
  expect(stdout).toContain('  2 and 3\n  2 and 4\n');
  const json = await command([...args, '--json'], { env });
  expect(JSON.parse(json.stdout).blockingCount).toBe(count);
  expect(json.stderr).toContain('Only the first 1000');
});

test('a bug ends the command with 70, even if something is left open', async () => {
  const fault =
    "setInterval(() => {}, 1000); process.stdout.write = () => { throw new TypeError('planted'); };";
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(fault).replaceAll("'", '%27')}`;
  const outcome = await command(['generate', '4', '--seed', '1'], { env: { ...process.env, NODE_OPTIONS } });
  expect(outcome).toMatchObject({ code: 70, stderr: expect.stringMatching(/This is a bug.*planted/) });
});
