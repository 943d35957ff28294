import { InvalidArgumentError, Option } from 'commander';

export const examples = (...commands: string[]) =>
  `\nExamples:\n${commands.map((command) => `  stable-roommates ${command}`).join('\n')}`;

export const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

export const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

/** A number with an optional unit. `units` gives what each stands for. */
function amount(expected: string, units: Record<string, number> = {}): (text: string) => number {
  return (text) => {
    const [, digits, unit] = /^((?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?) ?([a-z]*)$/i.exec(text) ?? [];
    const scale = unit === '' ? 1 : new Map(Object.entries(units)).get(unit?.toLowerCase());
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

export interface OutputFlags {
  json?: boolean;
  csv?: boolean;
  namesOnly?: boolean;
}

export const jsonFlag = () => new Option('--json', 'print JSON');
export const csvFlag = () => new Option('--csv', 'print CSV, for a spreadsheet').conflicts('json');
export const namesOnlyFlag = () =>
  new Option('--names-only', "print nothing of anyone's wishes or refusals, for handing out");
export const workersFlag = () =>
  new Option('--workers <count>', 'the most threads to use (default: one for each core)').argParser(number);
export const maxBytesFlag = () =>
  new Option('--max-bytes <size>', 'the most memory for one thread (default: 4G)').argParser(bytes);
export const queueFlag = () =>
  new Option('--queue <name>', "the queue's name on Redis (default: stable-roommates)");
