import { type Command, Option } from 'commander';
import { summarizeMatching } from '../check/summarize-matching';
import { decideBest, decidePairEveryone, decideStable, type PairsDecision } from '../decide/decide-pairs';
import { describeBlocking, describeRooms, describeStats, describeSummary } from '../decide/describe-pairs';
import { formatPairs, roomsReader } from '../io/write/format-pairs';
import { OBJECTIVES, type Objective } from '../optimize/objectives';
import { solveRoommates } from '../pairs/solve-roommates';
import { checkPositive } from '../support/arguments';
import { printAll } from './all';
import { choice, csvFlag, duration, examples, jsonFlag, number, type OutputFlags } from './flags';
import { addInputFlags, type Input, type InputFlags, readInput } from './input';
import { EXIT, jsonOf, print, say, textOf, warn, withFlags } from './output';

interface SolveFlags extends InputFlags, OutputFlags {
  pairEveryone?: boolean;
  oddPerson?: 'alone' | 'trio';
  all?: boolean;
  limit?: number;
  objective?: Objective;
  timeLimit?: number;
  stats?: boolean;
}

const EXIT_CODES = { paired: 0, unsolvable: EXIT.unstable, undecided: EXIT.undecided };

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('pair the people in a file, or show why no stable pairing exists')
    .argument('<file>', 'CSV, .xlsx, JSON or text; "-" reads standard input')
    .option('--pair-everyone', 'as many pairs as possible, even when nothing is stable')
    .addOption(
      choice('--odd-person <rule>', '"trio" has the odd one join a pair; implies --pair-everyone', [
        'alone',
        'trio',
      ]).implies({ pairEveryone: true }),
    )
    .addOption(
      new Option('--all', 'list every stable matching of strict lists').conflicts([
        'pairEveryone',
        'objective',
      ]),
    )
    .addOption(
      new Option('--limit <count>', 'list no more than so many; implies --all')
        .argParser(number)
        .implies({ all: true }),
    )
    .addOption(
      choice('--objective <name>', 'find the best matching, exactly', OBJECTIVES).conflicts('pairEveryone'),
    )
    .option(
      '--time-limit <time>',
      'for the exact solver, such as 90s or 5m (default: none with --objective, else 60s)',
      duration,
    )
    .option('--seed <seed>', 'breaks ties (default: 0)')
    .option('--stats', "also say how much work Irving's algorithm does on these lists")
    .addOption(jsonFlag())
    .addOption(csvFlag());
  addInputFlags(command)
    .addHelpText(
      'after',
      `${examples('solve wishes.csv', 'solve form.xlsx --unlisted last --pair-everyone --odd-person trio --csv > rooms.csv', 'solve wishes.csv --keep-apart "Ann,Bo" --objective egalitarian')}

Exit codes: 0 pairs as asked for, 1 no stable matching exists, 2 bad input, 3 out of time.`,
    )
    .action(solve);
}

async function solve(file: string, flags: SolveFlags): Promise<void> {
  checkPositive('timeLimit', flags.timeLimit ?? Infinity);
  const input = await readInput(file, flags);
  if (flags.all && (await printAll(input, flags))) {
    if (flags.stats) say(describeStats(statsOf(input)));
    return;
  }
  let decision: PairsDecision;
  if (flags.objective) decision = await decideBest(input, flags.objective, flags.timeLimit);
  else
    decision = flags.pairEveryone
      ? decidePairEveryone(input, flags.oddPerson)
      : await decideStable(input, flags.timeLimit);
  if (flags.stats) decision.result.stats ??= statsOf(input);
  if (flags.all) Object.assign(decision.result, { matchings: [] });
  process.exitCode = EXIT_CODES[decision.outcome];
  warn(decision.result.warnings);
  await print(render(decision, input, flags));
}

const statsOf = ({ preferences, options }: Input) => solveRoommates(preferences, options).stats;

function render(
  { result, verdict, matching, blockingPairs = [], advice }: PairsDecision,
  input: Input,
  flags: SolveFlags,
): string {
  const { preferences } = input;
  const options = { ...input.options, trio: matching?.trio };
  const summary = matching && summarizeMatching(preferences, matching.pairs, options);
  if (flags.json) return jsonOf({ ...result, summary, warnings: [...input.warnings, ...result.warnings] });

  const notes = [
    ...(advice ? [advice] : []),
    ...(!advice && (matching?.unmatched.length ?? 0) > 1 && options.unlisted !== 'last'
      ? ['Next: only people who list each other are paired; add --unlisted last to pair the rest too.']
      : []),
    ...(flags.stats && result.stats ? [describeStats(result.stats)] : []),
  ];
  if (flags.csv) {
    // The table has no place for a verdict, and a fallback must not pass for a stable matching.
    process.stderr.write(textOf([...verdict.slice(0, 1), ...notes].map(withFlags)));
    return matching ? formatPairs(preferences, matching.pairs, options) : '';
  }
  const body =
    matching && summary
      ? [
          ...describeRooms(roomsReader(preferences, options)(matching.pairs, matching.trio)),
          ...describeBlocking(blockingPairs),
          '',
          ...describeSummary(summary),
        ]
      : [];
  return textOf([...verdict, '', ...body, ...notes].map(withFlags));
}
