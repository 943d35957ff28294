import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { EXIT } from '../../src/cli/output';
import { createProgram } from '../../src/cli/program';
import { ROOT } from '../helpers/command';

// Users' programs depend on all that is in these snapshots. Lines may be added and parameters widened; nothing else may change.

test('the public declarations are those of the snapshot', async () => {
  const entries = ['index', 'io', 'optimize', 'simulate', 'cluster'];
  const pathOf = (entry) => join(ROOT, `dist/${entry}.d.ts`);
  const program = ts.createProgram(entries.map(pathOf), { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const sections = entries.map((entry) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(pathOf(entry))),
    );
    const declarations = exported
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((symbol) => checker.getAliasedSymbol(symbol).declarations)
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
    return [`// ${entry}`, ...declarations].join('\n');
  });
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('__snapshots__/declarations.txt');
});

test("the command's flags and exit codes are those of the snapshot", async () => {
  const lines = createProgram().commands.flatMap((command) => [
    `${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags, argChoices = [], defaultValue, mandatory }) =>
      `  ${flags} ${argChoices.join('|')}${defaultValue ? ` = ${defaultValue}` : ''}${mandatory ? 'required' : ''}`.trimEnd(),
    ),
  ]);
  await expect(`${lines.join('\n')}\nexit codes ${JSON.stringify(EXIT)}\n`).toMatchFileSnapshot(
    '__snapshots__/flags.txt',
  );
});
