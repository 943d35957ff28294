import { Line } from '../rooms/problem/objective';
import { nthChoice } from './choices';
import { describeLoss, describeRepeat } from './describe-change';
import { explainPairs, type PairsReason } from './pairs/explain-pairs';
import type { Question, RoomsQuestion } from './question';
import { explainRooms, type RoomsReason } from './rooms/explain-rooms';
import type { AssignedRooms } from './rooms/rooms-change';

/** One wish of one person, and what became of it. */
export interface WishExplanation {
  other: string;
  /** From 1. */
  rank: number;
  met: boolean;
  /** One or more whole sentences. */
  reason: string;
}

const MAX_EFFECTS = 5;
const EITHER_WAY = {
  met: 'They share a room.',
  groups: 'They are in different groups.',
  keepApart: 'A rule keeps them apart.',
};
/** What to say when a swap is decided by a line that the wishes lost and the new repeats do not show. */
const DECIDED_BY: Partial<Record<Line, { better: string; worse?: string }>> = {
  [Line.BrokenRules]: { better: 'a broken rule would be mended, or come nearer to being kept' },
  [Line.Repeats]: { better: 'fewer pairs would share again' },
  [Line.Meetings]: {
    better: 'those who share again would have shared less often',
    worse: 'those who share again would have shared more often',
  },
  [Line.Recency]: {
    better: 'those who share again would have last shared longer ago',
    worse: 'those who share again would have shared more recently',
  },
  [Line.Alone]: { better: 'fewer people would be alone', worse: 'more people would be alone' },
  [Line.OddRooms]: {
    better: 'the odd-sized rooms would go to people who have had one less often',
    worse: 'the odd-sized rooms would go to people who have had one more often',
  },
};

/** Each wish of one person among pairs and trios, best first. */
export function whyInPairs(
  { preferences, options }: Question,
  rooms: string[][],
  person: string,
): WishExplanation[] {
  return explainPairs(preferences, rooms, options, person).map(({ other, rank, reason }) => ({
    other,
    rank,
    met: reason.kind === 'met',
    reason: pairsSentence(person, other, reason),
  }));
}

/** Each wish of one person among rooms, best first. */
export function whyInRooms(
  { preferences, options }: RoomsQuestion,
  rooms: AssignedRooms,
  person: string,
): WishExplanation[] {
  return explainRooms(preferences, rooms, options, person).map(({ other, rank, reason }) => ({
    other,
    rank,
    met: reason.kind === 'met',
    reason: roomsSentence(reason),
  }));
}

/** The lines that tell of all of one person's wishes. */
export function describeWishes(person: string, wishes: WishExplanation[]): string[] {
  if (wishes.length === 0) return [`${person} chose nobody.`];
  const lineOf = ({ other, rank, met, reason }: WishExplanation) =>
    `  ${other} (${nthChoice(rank)}): ${met ? 'met' : 'not met'}. ${reason}`;
  return [`The wishes of ${person}:`, ...wishes.map(lineOf)];
}

function pairsSentence(person: string, other: string, reason: PairsReason): string {
  switch (reason.kind) {
    case 'keepTogether':
      return `A rule keeps ${reason.person} together with ${reason.partner}.`;
    case 'notListed':
      return `${other} did not list ${person}, and only people who list each other are paired.`;
    case 'ownPartner':
      return reason.isTie
        ? `${person} likes their partner, ${reason.partner}, just as much.`
        : `${person} got a higher choice, ${reason.partner}.`;
    case 'theirPartner':
      return reason.isTie
        ? `${other} likes their partner, ${reason.partner}, just as much as ${person}.`
        : `${other} prefers their partner, ${reason.partner}, to ${person}.`;
    case 'blocking':
      return `No rule stands in the way, and ${other} would rather have ${person} too: they are a blocking pair.`;
    default:
      return EITHER_WAY[reason.kind];
  }
}

function roomsSentence(reason: RoomsReason): string {
  switch (reason.kind) {
    case 'place':
      return 'Rules place them in different rooms.';
    case 'sharedBefore':
      return 'They have shared before, and repeats are avoided first.';
    case 'noRoom':
      return 'One of them is in no room.';
    case 'swap':
      return swapSentence(reason);
    default:
      return EITHER_WAY[reason.kind];
  }
}

function swapSentence({
  swap,
  change,
  breaks,
  costChange,
  verdict,
}: Extract<RoomsReason, { kind: 'swap' }>): string {
  const { mover, inExchangeFor, room } = swap;
  const action = inExchangeFor ? `${mover} and ${inExchangeFor} changed places` : `${mover} moved to ${room}`;
  if (breaks.length > 0) return `Every single swap would break a rule. If ${action}: ${breaks[0].message}`;

  // Those who would be left with nobody come first.
  const losers = change.people
    .filter(({ fall }) => fall > 0)
    .sort((one, two) => Number(one.hasWish) - Number(two.hasWish) || two.fall - one.fall);
  const decidingLine: Line = costChange.findIndex((value) => value !== 0);
  const decider = DECIDED_BY[decidingLine]?.[verdict === 'better' ? 'better' : 'worse'];
  const effects = [
    ...(decider ? [decider] : []),
    ...change.newRepeats.map((pair) => describeRepeat(pair, 'would share')),
    ...losers.map((loser) => describeLoss(loser, 'would lose')),
  ];
  if (effects.length > MAX_EFFECTS)
    effects.splice(MAX_EFFECTS, Infinity, `and ${effects.length - MAX_EFFECTS} more would be worse off`);
  const effect = `if ${action}, ${effects.join('; ') || 'nobody would be worse off'}.`;
  if (verdict === 'better') return `A swap would make the rooms better: ${effect}`;
  if (verdict === 'equal') return `A swap would leave the rooms just as good: ${effect}`;
  return `The best swap costs more than it gains: ${effect}`;
}
