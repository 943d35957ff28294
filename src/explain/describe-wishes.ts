import { nthChoice } from './choices';
import { describeLoss, describeRepeat } from './describe-change';
import { explainPairs, type PairsReason } from './pairs/explain-pairs';
import type { Question, RoomsQuestion } from './question';
import { explainRooms, type RoomsReason, type Swap } from './rooms/explain-rooms';
import type { NamedRooms, RoomsChange } from './rooms/rooms-change';

/** One wish of one person, and what became of it. */
export interface WishExplanation {
  other: string;
  /** From 1. */
  rank: number;
  met: boolean;
  /** One or more whole sentences. */
  reason: string;
}

const MAX_COSTS = 5;
const EITHER_WAY = {
  met: 'They share a room.',
  groups: 'They are in different groups.',
  keepApart: 'A rule keeps them apart.',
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
  rooms: NamedRooms,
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
      return swapSentence(reason.swap, reason.change, reason.verdict);
    default:
      return EITHER_WAY[reason.kind];
  }
}

function swapSentence(swap: Swap, change: RoomsChange, verdict: 'better' | 'equal' | 'worse'): string {
  const { mover, inExchangeFor, room } = swap;
  const action = inExchangeFor ? `${mover} and ${inExchangeFor} changed places` : `${mover} moved to ${room}`;
  if (change.broken.length > 0)
    return `Every single swap would break a rule. If ${action}: ${change.broken[0].message}`;

  // Those who would be left with nobody come first.
  const losers = change.people
    .filter(({ fall }) => fall > 0)
    .sort((one, two) => Number(one.hasWish) - Number(two.hasWish) || two.fall - one.fall);
  const costs = [
    ...change.newRepeats.map((pair) => describeRepeat(pair, 'would share')),
    ...losers.map((loser) => describeLoss(loser, 'would lose')),
  ];
  if (costs.length > MAX_COSTS)
    costs.splice(MAX_COSTS, Infinity, `and ${costs.length - MAX_COSTS} more would be worse off`);
  const effect = `if ${action}, ${costs.join('; ') || 'nobody would be worse off'}.`;
  if (verdict === 'better') return `A swap would make the rooms better: ${effect}`;
  if (verdict === 'equal') return `A swap would leave the rooms just as good: ${effect}`;
  return `The best swap costs more than it gains: ${effect}`;
}
