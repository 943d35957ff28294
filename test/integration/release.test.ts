import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { EXIT } from '../../src/cli/output';
import { createProgram } from '../../src/cli/program';
import { ROOT } from '../helpers/command';
import { fixture } from '../helpers/files';

// Unlike the snapshots, these fixtures are never regenerated. package.test.ts and types.test.ts run the release's programs.
const released = (name) => fixture(`release-c7787df/${name}`).toString();

test('every command, flag, choice, default and exit code of the release is still there', () => {
  const lines = released('flags.txt').trimEnd().split('\n');
  expect(EXIT).toMatchObject(JSON.parse(lines.pop().replace('exit codes', '')));

  const { commands } = createProgram();
  for (const [heading, ...flags] of lines
    .join('\n')
    .split(/\n(?! )/)
    .map((section) => section.split('\n'))) {
    const command = commands.find((each) => each.name() === heading.split(' ')[0]);
    const requiredArguments = command.registeredArguments.filter(({ required }) => required);
    expect(requiredArguments.length, heading).toBe(heading.split('<').length - 1);

    const required = [];
    for (const line of flags) {
      const [, long, value = '', words = '', byDefault] =
        /^ {2}(\S+)(?: ([<[])\S+)?(?: +([\w|-]+))?(?: += (.*))?$/.exec(line);
      const flag = command.options.find((each) => each.long === long);
      expect(flag, `${heading}: ${line}`).toMatchObject({
        required: value === '<',
        optional: value === '[',
        variadic: false,
      });
      if (words === 'required') required.push(long);
      else if (words) expect(flag.argChoices, line).toEqual(expect.arrayContaining(words.split('|')));
      if (byDefault) expect(flag.defaultValue, line).toBe(byDefault);
    }
    expect(required).toEqual(
      expect.arrayContaining(command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long)),
    );
  }
});

test('every export of the release is still there, with every field of its interfaces', () => {
  const sections = released('declarations.txt')
    .split(/^\/\/ /m)
    .slice(1);
  const entryOf = (section) => join(ROOT, `dist/${section.split('\n')[0]}.d.ts`);
  const program = ts.createProgram(sections.map(entryOf), { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  expect(sections).toHaveLength(5);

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
