import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Model, modelNamed } from '../random/models/model';
import { messageOf } from '../support/error';

export const examples = (...commands: string[]) =>
  `\nExamples:\n${commands.map((command) => `  stable-roommates ${command}`).join('\n')}`;

export const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

export const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

/** A parser of numbers with an optional unit. `units` gives what each stands for. */
function amount(expected: string, units: Record<string, number> = {}): (text: string) => number {
  const scales = new Map([['', 1], ...Object.entries(units)]);
  return (text) => {
    // Such as 1_000, .5, 1e6, 90s or 8 GB.
    const [, digits, unit] = /^((?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?) ?([a-z]*)$/i.exec(text) ?? [];
    const scale = scales.get(unit?.toLowerCase());
    if (scale === undefined) throw new InvalidArgumentError(`It must be ${expected}.`);
    return Number(digits.replaceAll('_', '')) * scale;
  };
}

export const number = amount('a number, such as 1000 or 1e6');
export const duration = amount('a time, such as 90s, 30m or 2h', {
  s: 1,
  m: 60,
  min: 60,
  h: 3600,
  d: 86_400,
});
const [MIB, GIB] = [2 ** 20, 2 ** 30];
const bytes = amount('a size, such as 500M or 8G', { m: MIB, mb: MIB, mib: MIB, g: GIB, gb: GIB, gib: GIB });

function parseModel(text: string): Model {
  const [name, ...rest] = text.split(':');
  // A negative value is read too, so that the model can say what its range is.
  const signed = (value: string) => (value.startsWith('-') ? -number(value.slice(1)) : number(value));
  try {
    return modelNamed(name, rest.length > 0 ? signed(rest.join(':')) : undefined);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)} Write a model as in euclidean or mallows:0.5.`);
  }
}

export const modelFlag = () =>
  new Option(
    '--model <name[:value]>',
    'uniform (default), euclidean[:dimensions], mallows:dispersion, urn[:contagion], two-groups[:proportion], attributes[:dimensions] or fame[:greatest]',
  ).argParser(parseModel);

export interface OutputFlags {
  json?: boolean;
  csv?: boolean;
  namesOnly?: boolean;
}

export const addOutputFlags = (command: Command) =>
  command
    .option('--json', 'print JSON')
    .addOption(new Option('--csv', 'print CSV, for a spreadsheet').conflicts('json'));
export const namesOnlyFlag = () =>
  new Option('--names-only', "leave out everyone's wishes and refusals, so the result can be handed out");

export const addThreadFlags = (command: Command) =>
  command
    .option('--workers <count>', 'the maximum number of threads (default: one for each core)', number)
    .option('--max-bytes <size>', 'the memory limit of each thread (default: 4G)', bytes);
export const queueFlag = () =>
  new Option('--queue <name>', "the queue's name on Redis (default: stable-roommates)");
