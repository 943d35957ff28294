// The flags of `rooms` and `check` for balance, worths, the fewest in a room, and late changes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../helpers/command';
import { fixturePath } from '../helpers/files';
import { commandInProcess as command } from '../helpers/in-process';
import { pairsIn } from '../helpers/instances';

const BALANCE = fixturePath('faults/balance.csv');
const COSTS = fixturePath('faults/total-cost.csv');

function fileWith(text) {
  const path = join(scratch(), 'file.csv');
  writeFileSync(path, text);
  return path;
}

const rooms = (file, ...flags) => command(['rooms', file, '--time-limit', '0', ...flags]);
const resultOf = async (...args) => JSON.parse((await rooms(...args, '--json')).stdout);

test('a group with many refusals gets the fewest known without a wish', async () => {
  const { withoutWish } = await resultOf(
    fixturePath('faults/search-misses.csv'),
    '--size',
    '6',
    '--effort',
    '0.5',
  );
  expect(withoutWish).toHaveLength(3);
});

describe('--balance', () => {
  test('each room has two and two, and the summary says so', async () => {
    const { stdout, stderr } = await rooms(BALANCE, '--size', '4', '--balance', 'Gender');
    expect(stdout).toMatch(/^Everyone is with someone they chose\. Every room is balanced\./);
    expect(stdout).toContain('  Room 1 (F: 2, M: 2)\n  Room 2 (F: 2, M: 2)');
    expect(stderr).toContain('labels in "Gender"');
  });

  test('check measures the imbalance of rooms that were made without it', async () => {
    const input = (await rooms(BALANCE, '--size', '4', '--csv')).stdout;
    const { stdout } = await command(['check', BALANCE, '-', '--balance', 'Gender'], { input });
    expect(stdout).toMatch(/the imbalance is 8\..*Room 1 \(F: 4\)/s);
  });

  test('marks get a warning, and an empty cell is an error that names the person', async () => {
    const marks = 'Name,Mark,Friend\nAnn,55,Bo\nBo,61,Cy\nCy,70,Di\nDi,48,Ann\n';
    const flags = ['--size', '2', '--balance', 'Mark'];
    expect((await rooms(fileWith(marks), ...flags)).stderr).toContain(
      '--balance balances labels, not averages',
    );
    expect(await rooms(fileWith(marks.replace('70', '')), ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"Cy" has no label in "Mark"'),
    });
  });
});

describe('--worth', () => {
  test('costs in the cells are made as low as they can be', async () => {
    const [names, ...rows] = readFileSync(COSTS, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const costOf = ([a, b]) => Number(rows[names.indexOf(a) - 1][names.indexOf(b)]);
    const result = await resultOf(COSTS, '--size', '4', '--cells', 'ranks', '--worth', 'cells');
    const pairs = result.rooms.flatMap(({ people }) => pairsIn(people));
    expect(pairs.reduce((sum, pair) => sum + costOf(pair), 0)).toBe(327);
  });

  test.each([
    ['a grid', ',Ann Lee,Bo,Cy\nAnn Lee,,7,2.5\nBo,10,,\nCy,1,1,\n'],
    [
      'a row for each wish',
      'Name,Friend,Score\nAnn Lee,bo,7\nAnn Lee,Cy,2.5\nBo,Ann,10\nCy,Ann Lee,1\nCy,Bo,1\n',
    ],
    ['JSON', '{"Ann Lee": {"Bo": 7, "Cy": 2.5}, "Bo": {"ann lee": 10}, "Cy": {"Ann Lee": 1, "Bo": 1}}'],
  ])('scores count as they stand in %s, however a name is typed', async (_, text) => {
    const scoreBy = async (worth) =>
      (await resultOf(fileWith(text), '--size', '3', '--cells', 'scores', '--worth', worth)).score;
    expect([await scoreBy('cells'), await scoreBy('equal'), await scoreBy('rank')]).toEqual([21.5, 5, 4.5]);
  });

  test('fractions that could be costs are asked about', async () => {
    const { code, stderr } = await rooms(
      fileWith(',Ann,Bo\nAnn,,1.5\nBo,2,\n'),
      '--size',
      '2',
      '--worth',
      'cells',
    );
    expect([code, stderr]).toEqual([2, expect.stringMatching(/costs or scores.*--cells ranks/s)]);
  });

  test('a wish without a number is an error that names the person', async () => {
    expect(await rooms(BALANCE, '--size', '4', '--worth', 'cells')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('none for the wish of "Kaban" for "Loban"'),
    });
  });
});

describe('--previous', () => {
  const before = 'Name,Friend\nAnn,Bo\nBo,Ann\n=Cy,Di\nDi,=Cy\n"Lee, Ann",Di\nTotal Roy,Ann\n';
  const after = 'Name,Friend\nZoe,Bo\nTotal Roy,Ann\nDi,=Cy\n=Cy,Di\nBo,Ann\nAnn,Bo\n';

  test.each([['--csv'], ['--json'], ['--by-person'], ['--by-person', '--names-only']])(
    'it reads what %s wrote, after one has left and one has joined',
    async (...flags) => {
      const previous = fileWith((await rooms(fileWith(before), '--size', '3', ...flags)).stdout);
      const result = await resultOf(fileWith(after), '--size', '3', '--previous', previous);
      expect(result.rooms).toEqual([
        { name: 'Room 1', people: ['Total Roy', 'Bo', 'Ann'] },
        { name: 'Room 2', people: ['Zoe', 'Di', '=Cy'] },
      ]);
      expect(result.warnings.find(({ code }) => code === 'PEOPLE_LEFT').message).toContain('Lee');
    },
  );

  const CLASS = 'Name\nAnn Lee\nBo Ng\nCy Roy\nDi Fox\n';
  test.each([
    ['Class 7A,Class 7B\nAnn Lee,Bo Ng\nCy Roy,Di Fox\n', ['Class 7A', 'Class 7B']],
    ['Pine,Oak\nAnn Lee,Bo Ng\nCy Roy,Di Fox\n', ['Pine', 'Oak']],
    ['Pupil;Class\nLee, Ann;1\nNg, Bo;2\nRoy, Cy;1\nFox, Di;2\n', ['1', '2']],
    ['Name,Room\nAnn Lee,7A\nBo Ng,7B\nCy Roy,7 a\nDi Fox,TBC\n', ['7A', '7B']],
  ])('nobody is moved from %j', async (previous, names) => {
    const listed = ['--rooms', fileWith(`Name,Beds\n${names[0]},2\n${names[1]},2\n`)];
    for (const flags of names[0] === 'Pine' ? [listed] : [listed, ['--size', '2']]) {
      expect(await resultOf(fileWith(CLASS), ...flags, '--previous', fileWith(previous))).toMatchObject({
        rooms: [
          { name: names[0], people: ['Ann Lee', 'Cy Roy'] },
          { name: names[1], people: ['Bo Ng', 'Di Fox'] },
        ],
        moved: [],
      });
    }
  });

  test('rooms of which none has the name of one of today are refused', async () => {
    const previous = fileWith('Name,Room\nAnn Lee,Pine\nBo Ng,Oak\n');
    const { code, stderr } = await rooms(fileWith(CLASS), '--rooms', '2,2', '--previous', previous);
    expect([code, stderr]).toEqual([2, expect.stringContaining('everyone would be moved')]);
  });

  test('someone who has left may be written with their surname first', async () => {
    const previous = fileWith('Name,Room\n"Lee, Ann",Pine\n"Roy, Cy",Oak\n"Ng, Bo",Pine\n"Fox, Di",Oak\n');
    const people = fileWith('Name,Form\n"Lee, Ann",7\n"Roy, Cy",7\n"Fox, Di",7\n');
    const { rooms, warnings } = await resultOf(people, '--size', '2', '--previous', previous);
    expect(rooms.map(({ name, people }) => [name, people.length])).toEqual([
      ['Pine', 1],
      ['Oak', 2],
    ]);
    expect(warnings.at(-1).message).toContain('"Ng, Bo"');
  });

  test('the summary says who is new and who is moved, and its advice works', async () => {
    const previous = fileWith('Name,Room\nAnn,Pine\nBo,Pine\nCy,Pine\nDi,Oak\nEd,Oak\n');
    const wishes = fileWith('Name,Friend 1,Friend 2\nAnn,Bo,\nBo,Ann,\nCy,Ann,Di\nDi,Ed,\nEd,Di,\nZoe,Bo,\n');
    const flags = ['--size', '3', '--previous', previous];
    expect((await rooms(wishes, ...flags)).stdout).toMatch(
      /Nobody is moved.*New: Zoe \(Oak\).*--max-moves 4/s,
    );
    expect((await rooms(wishes, ...flags, '--max-moves', '4')).stdout).toMatch(
      /^Everyone is with someone.*Moved:\n {2}Cy: from Pine to Oak\n\nNew: Zoe \(Pine\)/s,
    );
  });

  test('when only even sizes force a move, the rooms that are advised move nobody', async () => {
    const previous = fileWith('Ann,Bo,Cy,Di\nEd,Flo,Max,Sam\n');
    const people = fileWith('Name\nAnn\nBo\nCy\nDi\nEd\nFlo\n');
    expect((await rooms(people, '--size', '4', '--previous', previous)).stdout).toMatch(
      /1 person is moved.*--rooms 2x4/s,
    );
    expect((await resultOf(people, '--rooms', '2x4', '--previous', previous)).moved).toEqual([]);
  });

  test.each([
    ['Name,Room\nAnnabel,Pine\nBo,Pine\nCy,Oak\n', /"Annabel" \(Did you mean "Annabell"/],
    ['Name,Room\nBo,Pine\nCy,Oak\nBo,Oak\n', /"Bo" has a room in both row 2 and row 4/],
    ['Name,Room\nAnnabell,Pine\nBo Ng-Smith,Pine\nCy,Oak\n', /other spellings.*"Bo Ng-Smith"/],
    ['Annabell,7A\nBo,7B\nCy,7A\n', /"7A" is in both row 1 and row 3.*head its column "Room"/],
    ['Group 1,Group 2\nAnnabell,Bo\nCy,\n', /If each column is a room/],
    ['Name,Room,,Name,Room\nBo,A,,Cy,B\n', /Move the second below the first/],
  ])('a file that could be misread is refused', async (previous, cause) => {
    const result = await rooms(
      fileWith('Name\nAnnabell\nBo\nCy\n'),
      '--size',
      '2',
      '--previous',
      fileWith(previous),
    );
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });
});

describe('remarks', () => {
  const wishes = 'Name,Friend,Avoid\nAnn,Bo,\nBo,Cy,\nCy,Ann,Di\nDi,Cy,\n';

  test('someone is alone beside spare beds, and the advice ends that', async () => {
    const { stdout } = await rooms(fileWith(wishes), '--rooms', '3,3');
    expect(stdout).toMatch(/Alone in a room with spare beds: Di \(Room 2\).*--least 2/s);
    const result = await resultOf(fileWith(wishes), '--rooms', '3,3', '--least', '2');
    expect(result.rooms.map(({ people }) => people.length)).toEqual([2, 2]);
  });

  test('--least 2 is not advised where the rules forbid it', async () => {
    const { stdout } = await rooms(fileWith(wishes), '--rooms', '3,3', '--keep-together', 'Ann,Bo,Cy');
    expect(stdout).toContain('Alone in a room');
    expect(stdout).not.toContain('--least');
  });

  test('only those whose choices are all ruled out are named so', async () => {
    const { stdout } = await rooms(fileWith(wishes), '--size', '2');
    expect(stdout).toMatch(/^\w+, \w+ and Di are not with anyone/);
    expect(stdout).toContain('only because all their choices are ruled out: Di.');
    const together = await rooms(fileWith(wishes), '--size', '2', '--keep-together', 'Bo,Cy');
    expect(together.stdout).toContain('ruled out: Ann, Cy and Di.');
  });
});
