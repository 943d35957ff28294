import type { Objective } from '../../pairs/exact/objectives';
import { pairEveryone } from '../../pairs/pair-everyone';
import { solveRoommates } from '../../pairs/solve-roommates';
import { errorOf } from '../../support/error';
import { message, option } from '../../support/message';
import { count } from '../../support/words';
import type { Question } from '../question';
import { adviseOnPairs } from './advise-pairs';
import { describeCycle } from './describe-pairs';
import type { PairsDecision, PairsGoal } from './pairs-decision';

type Finding = Pick<PairsDecision, 'result' | 'outcome' | 'verdict'> & Partial<PairsDecision>;

/** The default time limit of the exact solver, when it only has to find a stable matching. */
const EXACT_SECONDS = 60;
const STABLE = {
  outcome: 'paired',
  verdict: 'A stable matching: no two people would both rather have each other.',
} as const;
const UNSOLVABLE = { outcome: 'unsolvable', verdict: 'No stable matching exists.' } as const;
const OUT_OF_TIME = {
  outcome: 'undecided',
  verdict: 'The time ran out before a stable matching was found or ruled out.',
} as const;

/** Chooses the solvers for a goal, runs them, and says what they found. */
export async function decidePairs(question: Question, goal: PairsGoal): Promise<PairsDecision> {
  const finding = await find(question, goal);
  const { oddCycles = [], blockingPairs = [], matching, outcome } = finding;
  const explanation = [
    ...(finding.explanation ?? []),
    ...oddCycles.flatMap((cycle) => ['', ...describeCycle(cycle, question.preferences)]),
  ];
  if (matching && outcome !== 'paired')
    explanation.push('', 'With some people left out, these pairs are stable among themselves:');
  const decision = { ...finding, explanation, oddCycles, blockingPairs };
  return { ...decision, advice: adviseOnPairs(question, goal, decision) };
}

function find(question: Question, { pairEveryone, oddPerson, objective, timeLimit }: PairsGoal) {
  if (!objective)
    return pairEveryone || oddPerson ? findMostPairs(question, oddPerson) : findStable(question, timeLimit);
  const conflictWith = (other: string) =>
    errorOf(
      'INVALID_OPTION',
      message`${option('objective')} ${objective} cannot be used with ${option(other)}.`,
    );
  // The exact solver cannot make trios, and only one of its objectives has the same goal as pairEveryone.
  if (oddPerson === 'trio') throw conflictWith('oddPerson');
  if (pairEveryone && objective !== 'fewest-blocking-pairs') throw conflictWith('pairEveryone');
  return findBest(question, objective, timeLimit);
}

/** Runs the quick solver, and then the exact one if ties leave the question open. */
async function findStable(question: Question, timeLimit = EXACT_SECONDS): Promise<Finding> {
  const result = solveRoommates(question.preferences, question.options);
  if (result.status === 'stable') return { ...STABLE, result, matching: result };
  const { fallback, stats } = result;
  if (result.status === 'unsolvable')
    return { ...UNSOLVABLE, result, oddCycles: result.oddCycles, matching: fallback };

  // The exact solver starts with the quick search among ties. A new seed keeps it from repeating the one that failed.
  const options = { ...question.options, seed: `${question.options.seed ?? 0} again` };
  const exact = await optimize({ ...question, options }, 'stable', timeLimit);
  const warnings = result.warnings.filter(({ code }) => code !== 'UNDECIDED');
  if ('pairs' in exact) {
    const matching = { pairs: exact.pairs, unmatched: exact.unmatched };
    const stable = { status: 'stable', ...matching, stats, warnings };
    return { ...STABLE, result: stable, matching };
  }
  if (exact.status === 'timeout')
    return { ...OUT_OF_TIME, result: { ...result, warnings }, matching: fallback };
  // The exact search is the proof. The odd cycles are dropped, since they hold for only one way of breaking the ties.
  const refuted = { ...result, status: 'unsolvable', oddCycles: [], warnings };
  const explanation = ['An exact search ruled out every way of breaking the ties.'];
  return { ...UNSOLVABLE, result: refuted, explanation, matching: fallback };
}

function findMostPairs({ preferences, options }: Question, oddPerson: PairsGoal['oddPerson']): Finding {
  const result = pairEveryone(preferences, { ...options, oddPerson });
  const { blockingPairs, optimal } = result;
  if (blockingPairs.length === 0)
    return { ...STABLE, result: { status: 'stable', ...result }, matching: result };
  const proof = optimal ? ' No matching of this size has fewer.' : '';
  return {
    outcome: 'paired',
    verdict: `As many pairs as possible, with ${count(blockingPairs.length, 'blocking pair')}.${proof}`,
    result: { status: 'unstable', ...result },
    matching: result,
    blockingPairs,
  };
}

async function findBest(question: Question, objective: Objective, timeLimit?: number): Promise<Finding> {
  const result = await optimize(question, objective, timeLimit);
  if ('pairs' in result) {
    const proof = result.status === 'optimal' ? 'proved best' : 'the best found before the time ran out';
    const verdict = `For the objective ${objective}, this matching is ${proof}. Its cost is ${result.cost}.`;
    return { outcome: 'paired', verdict, result, matching: result };
  }
  if (result.status === 'timeout') return { ...OUT_OF_TIME, result };
  // The exact solver gives no reason, but the quick one often does.
  const quick = solveRoommates(question.preferences, question.options);
  return { ...UNSOLVABLE, result, oddCycles: quick.status === 'unsolvable' ? quick.oddCycles : [] };
}

async function optimize({ preferences, options }: Question, objective: Objective, timeLimit?: number) {
  const { optimizeRoommates } = await import('../../optimize');
  return optimizeRoommates(preferences, { ...options, objective, timeLimit });
}
