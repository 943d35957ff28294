import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { EXIT } from '../../src/cli/output';
import { createProgram } from '../../src/cli/program';
import { keyOf } from '../helpers/brute-force';
import { command, ROOT } from '../helpers/command';
import { fixture, fixturePath } from '../helpers/files';
import { pairsIn } from '../helpers/instances';
import { RELEASES } from '../helpers/releases';

// Unlike the snapshots, these fixtures are never regenerated. package.test.ts and types.test.ts run the releases' programs.

/** A line of flags.txt, such as "  --format <shape> grid|json = json" or "  --redis <url> required". */
function parseFlag(line) {
  const [, long, value = '', words, defaultValue] =
    /^ {2}(\S+)(?: ([<[]\S+))?(?: +([\w|-]+))?(?: += (.*))?$/.exec(line);
  const isMandatory = words === 'required';
  return { long, value, isMandatory, choices: isMandatory ? undefined : words?.split('|'), defaultValue };
}

test.each(RELEASES)('every command, flag, choice, default and exit code of %s is still there', (release) => {
  const [commandsText, exitCodes] = fixture(`${release}/flags.txt`).toString().split('\nexit codes');
  expect(EXIT).toMatchObject(JSON.parse(exitCodes));

  const { commands } = createProgram();
  // A command's section is its usage, followed by an indented line for each flag.
  for (const section of commandsText.split(/\n(?! )/)) {
    const [usage, ...lines] = section.split('\n');
    const current = commands.find((each) => each.name() === usage.split(' ')[0]);
    expect(current, usage).toBeDefined();
    const requiredArguments = current.registeredArguments.filter(({ required }) => required);
    expect(requiredArguments.length, usage).toBe(usage.split('<').length - 1);

    const flags = lines.map(parseFlag);
    for (const { long, value, choices, defaultValue } of flags) {
      const flag = current.options.find((each) => each.long === long);
      expect(flag, `${usage}: ${long}`).toMatchObject({
        required: value.includes('<'),
        optional: value.includes('['),
        variadic: value.includes('...'),
        ...(choices && { argChoices: expect.arrayContaining(choices) }),
        ...(defaultValue && { defaultValue }),
      });
    }
    const mandatoryThen = flags.filter(({ isMandatory }) => isMandatory).map(({ long }) => long);
    for (const { long } of current.options.filter(({ mandatory }) => mandatory))
      expect(mandatoryThen, usage).toContain(long);
  }
});

test.each(RELEASES)('every export of %s is still there, with every field of its interfaces', (release) => {
  const sections = fixture(`${release}/declarations.txt`)
    .toString()
    .split(/^\/\/ /m)
    .slice(1);
  const entryOf = (section) => join(ROOT, `dist/${section.split('\n')[0]}.d.ts`);
  const program = ts.createProgram(sections.map(entryOf), { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  expect(sections.map((section) => section.split('\n')[0])).toEqual(
    expect.arrayContaining(['index', 'io', 'optimize', 'simulate', 'cluster']),
  );

  for (const section of sections) {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(entryOf(section))),
    );
    for (const declaration of ts.createSourceFile('release.d.ts', `// ${section}`, ts.ScriptTarget.Latest)
      .statements) {
      const name = declaration.name.text;
      const symbol = exported.find((each) => each.name === name);
      expect(symbol, name).toBeDefined();
      if (!ts.isInterfaceDeclaration(declaration)) continue;
      const fields = checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)).getProperties();
      expect(
        fields.map((field) => field.name),
        name,
      ).toEqual(expect.arrayContaining(declaration.members.map((member) => member.name.text)));
    }
  }
});

// The first release had no rooms.
const ROOMS_FILES = RELEASES.filter((release) => existsSync(fixturePath(`${release}/rooms`))).flatMap(
  (release) =>
    ['written.csv', 'written-names-only.csv', 'written.json', 'written-names-only.json'].map((file) => [
      release,
      file,
    ]),
);

// The same rooms, with a row for each person.
const BY_PERSON_FILES = ['written.csv', 'written-names-only.csv'].map((file) => [
  'release-d11fde7',
  `../../rooms-by-person/${file}`,
]);
const STORED_ROOMS = [...ROOMS_FILES, ...BY_PERSON_FILES];

test('the frozen releases are all found', () => {
  expect(RELEASES).toEqual(expect.arrayContaining(['release-c7787df', 'release-d11fde7']));
  expect(ROOMS_FILES).toContainEqual(['release-d11fde7', 'written.csv']);
});

test.each(STORED_ROOMS)('check, --previous and --history read all of %s/rooms/%s', async (release, file) => {
  const { rooms, withoutWish, score } = JSON.parse(fixture(`${release}/rooms/written.json`));
  const cwd = fixturePath(`${release}/rooms`);
  const run = async (...args) => {
    const { code, stdout, stderr } = await command(args, { cwd });
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  const rules = ['--rooms', 'cabins.csv', '--group-by', 'Group', '--json'];

  // With everyone placed where they were, any other reading of the file breaks a rule.
  const places = rooms.flatMap(({ name, people }) =>
    people.flatMap((person) => ['--place', `${person}=${name}`]),
  );
  expect(await run('check', 'wishes.csv', file, ...rules, ...places)).toMatchObject({
    status: 'valid',
    broken: [],
    withoutWish,
    score,
    warnings: [],
  });

  // Anyone who was not read from the previous rooms would be named as new.
  const again = await command(['check', 'wishes.csv', 'written.json', '--previous', file], { cwd });
  expect(again.stdout).toContain('Nobody is moved.');
  expect(again.stdout).not.toContain('New:');

  // When everyone is put in one room, the repeats are exactly the pairs that were read from the history.
  const everyone = rooms.flatMap(({ people }) => people);
  const noRules = ['--ignore-column', 'Avoid', '--ignore-column', 'Group'];
  const oneRoom = ['--size', `${everyone.length}`, '--time-limit', '0', ...noRules];
  const { repeats, warnings } = await run('rooms', 'wishes.csv', ...oneRoom, '--history', file, '--json');
  const shared = rooms.flatMap(({ people }) => pairsIn(people));
  expect([keyOf(repeats), warnings]).toEqual([keyOf(shared), []]);
});
