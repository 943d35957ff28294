import type { Objective } from '../optimize';
import { pairEveryone } from '../pairs/pair-everyone';
import { solveRoommates } from '../pairs/solve-roommates';
import type { Matching, PreferenceOptions, Ranking } from '../preferences/types';
import type { Stats } from '../sources/instrumentation';
import type { Warning } from '../support/error';
import { advice, type Message, message, option } from '../support/message';
import { count, explainCycles } from './describe-pairs';

/** People's lists, with the options that say who may share. */
export interface Question {
  preferences: Map<string, Ranking<string>>;
  options: PreferenceOptions<string>;
}

/** What one way of solving found, ready for any form of output. */
export interface PairsDecision {
  /** The library's result, which is what --json prints. */
  result: { status: string; warnings: Warning[]; stats?: Stats };
  /** The first line stands alone; any others explain it. */
  verdict: Message[];
  matching?: Matching<string> & { trio?: string[] };
  blockingPairs?: [string, string][];
  advice?: Message;
  outcome: 'paired' | 'unsolvable' | 'undecided';
}

const PAIR_EVERYONE = message`${option('pairEveryone')} for as many pairs as possible, with few who would rather swap.`;
const NEXT = advice`Next: add ${PAIR_EVERYONE}`;
const EXACT_SECONDS = 60;
const STABLE = 'A stable matching: no two people would both rather have each other.';
const NONE = 'No stable matching exists.';
const FALLBACK = 'With some people left out, these pairs are stable among themselves:';
const OUT_OF_TIME = [
  'The time ran out before a stable matching was found or ruled out',
  advice`; ${option('timeLimit')} allows more`,
  '.',
];

/** Tries the quick solver, and the exact one where ties leave the question open. */
export async function decideStable(question: Question, timeLimit = EXACT_SECONDS): Promise<PairsDecision> {
  const result = solveRoommates(question.preferences, question.options);
  if (result.status === 'stable') return { result, verdict: [STABLE], matching: result, outcome: 'paired' };
  const rest = { matching: result.fallback, advice: NEXT, outcome: 'unsolvable' } as const;
  if (result.status === 'unsolvable')
    return {
      result,
      verdict: [NONE, ...explainCycles(result.oddCycles, question.preferences), '', FALLBACK],
      ...rest,
    };

  const exact = await optimize(question, 'stable', timeLimit);
  const decided = { stats: result.stats, warnings: [] };
  if ('pairs' in exact) {
    const matching = { pairs: exact.pairs, unmatched: exact.unmatched };
    return {
      result: { status: 'stable', ...matching, ...decided },
      verdict: [STABLE],
      matching,
      outcome: 'paired',
    };
  }
  if (exact.status === 'timeout')
    return {
      result: { ...result, ...decided },
      verdict: [OUT_OF_TIME, '', FALLBACK],
      ...rest,
      outcome: 'undecided',
    };
  // The proof is the search itself. The cycles of one tie-breaking would prove nothing.
  const refuted = { ...result, ...decided, status: 'unsolvable', oddCycles: [] };
  return {
    result: refuted,
    verdict: [NONE, 'An exact search ruled out every way of breaking the ties.', '', FALLBACK],
    ...rest,
  };
}

export function decidePairEveryone(
  { preferences, options }: Question,
  oddPerson?: 'alone' | 'trio',
): PairsDecision {
  const result = pairEveryone(preferences, { ...options, oddPerson });
  const { blockingPairs, optimal } = result;
  const fewest = optimal
    ? ' No matching of this size has fewer.'
    : advice` ${option('objective')} fewest-blocking-pairs looks for fewer.`;
  return {
    result: { status: blockingPairs.length === 0 ? 'stable' : 'unstable', ...result },
    verdict: [
      blockingPairs.length === 0
        ? STABLE
        : [`As many pairs as possible, with ${count(blockingPairs.length, 'blocking pair')}.`, fewest],
    ],
    matching: result,
    blockingPairs,
    outcome: 'paired',
  };
}

export async function decideBest(
  question: Question,
  objective: Objective,
  timeLimit?: number,
): Promise<PairsDecision> {
  const result = await optimize(question, objective, timeLimit);
  if ('pairs' in result) {
    const proof = result.status === 'optimal' ? 'proved best' : 'the best found before the time ran out';
    return {
      result,
      verdict: [`The matching for the objective ${objective}: its cost is ${result.cost}, ${proof}.`],
      matching: result,
      outcome: 'paired',
    };
  }
  if (result.status === 'timeout')
    return { result, verdict: [OUT_OF_TIME], advice: NEXT, outcome: 'undecided' };
  const why = solveRoommates(question.preferences, question.options);
  const cycles = why.status === 'unsolvable' ? explainCycles(why.oddCycles, question.preferences) : [];
  return {
    result,
    verdict: [NONE, ...cycles],
    advice: advice`Next: in place of ${option('objective')}, use ${PAIR_EVERYONE}`,
    outcome: 'unsolvable',
  };
}

async function optimize({ preferences, options }: Question, objective: Objective, timeLimit?: number) {
  const { optimizeRoommates } = await import('../optimize');
  return optimizeRoommates(preferences, { ...options, objective, timeLimit });
}
