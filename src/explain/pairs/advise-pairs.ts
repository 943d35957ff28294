import { readInstance } from '../../preferences/instance';
import { advice, type Message, message, option } from '../../support/message';
import type { Question } from '../question';
import { withoutWishes } from '../ranks';
import type { PairsDecision, PairsGoal } from './pairs-decision';

/** What to try next. Each piece works when it is followed with every other option left as it is. */
export function adviseOnPairs(
  question: Question,
  goal: PairsGoal,
  { outcome, result, matching, blockingPairs }: Omit<PairsDecision, 'advice'>,
): Message[] {
  const pieces: Message[] = [];
  if (outcome === 'undecided') pieces.push(advice`Next: raise ${option('timeLimit')} to search for longer.`);
  if (outcome !== 'paired') {
    const gain = 'as many pairs as possible, with few who would rather swap';
    return [...pieces, advice`Next: ${askToPairEveryone(goal)} for ${gain}.`];
  }

  const mayHaveFewer = blockingPairs.length > 0 && 'optimal' in result && !result.optimal;
  if (mayHaveFewer && goal.oddPerson !== 'trio') {
    const timeLimit = goal.timeLimit ? '' : message` ${option('timeLimit')} 60s`;
    pieces.push(
      advice`Next: add ${option('objective')} fewest-blocking-pairs${timeLimit} to look for fewer.`,
    );
  }

  if (question.options.unlisted !== 'last' && anyTwoMayShare(question, matching?.unmatched ?? [])) {
    // More acceptable pairs can leave nothing stable, so a plain search is told to pair everyone as well.
    const pairEveryone = goal.pairEveryone || goal.objective ? '' : message` ${option('pairEveryone')}`;
    pieces.push(
      advice`Next: only people who list each other are paired; add ${option('unlisted')} last${pairEveryone} to let the rest share too.`,
    );
  }
  return pieces;
}

function askToPairEveryone({ objective, listing }: PairsGoal): Message {
  const rival = objective ? option('objective') : listing;
  if (!rival) return message`add ${option('pairEveryone')}`;
  return message`in place of ${rival}, use ${option('pairEveryone')}`;
}

function anyTwoMayShare({ preferences, options }: Question, people: string[]): boolean {
  if (people.length < 2) return false;
  const { roster, constraints } = readInstance(withoutWishes(preferences), options);
  const indices = people.map((person) => roster.indexOf(person));
  return indices.some((a) => indices.some((b) => a < b && constraints.allows(a, b)));
}
