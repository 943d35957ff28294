import { NOBODY } from '../../irving/scanner';
import { roughlyBelow } from '../../random/draw';
import type { RandomGenerator } from '../../random/streams';
import { blockingEdges, tierOf, UNMATCHED } from '../graph/graph';
import type { EditableMatching } from './editable-matching';

const MAX_CHAIN_LENGTH = 12;

/** Lowers the number of blocking pairs, never that of pairs, until it is `least` or the effort is spent. */
export function reduceBlockingPairs(
  matching: EditableMatching,
  least: number,
  effort: number,
  random: RandomGenerator,
): void {
  const { graph } = matching;
  const { other, twin } = graph;
  while (matching.blocking > least && matching.work < effort) {
    const edges = blockingEdges(graph, matching.partnerTiers);
    matching.work += graph.size;
    for (const edge of edges) {
      if (matching.work >= effort || !matching.otherPrefers(edge) || !matching.otherPrefers(twin[edge]))
        continue;
      followChain(matching, other[edge], other[twin[edge]], random);
    }
  }
}

/**
 * An ejection chain. A blocking pair get their way; one of those whom they leave takes someone else, whose
 * partner moves on in turn. It keeps the best point at which as many are matched as before, if that is no worse.
 */
function followChain(matching: EditableMatching, one: number, two: number, random: RandomGenerator): void {
  const { graph, partner, matched } = matching;
  let best = { blocking: matching.blocking, moves: [] as number[][] };
  const moves: number[][] = [];
  /** Notes the moves so far, and the `last` ones, if they are the best yet. */
  const consider = (...last: number[][]) => {
    if (matching.matched === matched && matching.blocking <= best.blocking) {
      best = { blocking: matching.blocking, moves: [...moves, ...last] };
    }
  };

  /** Those who have lost their partner on the way, and have no new one yet. */
  let left: number[] = [];
  for (let [mover, target] = [one, two]; target !== NOBODY && moves.length < MAX_CHAIN_LENGTH; ) {
    left = [...left, partner[mover], partner[target]];
    matching.pair(mover, target);
    moves.push([mover, target]);
    left = left.filter((person) => person !== NOBODY && partner[person] === NOBODY);
    consider();
    if (left.length === 0) break;
    if (left.length === 2 && tierOf(graph, left[0], left[1]) !== UNMATCHED) {
      const { mark } = matching;
      matching.pair(left[0], left[1]);
      consider(left);
      matching.undo(mark);
    }
    mover = left[roughlyBelow(random, left.length)];
    target = nextChoice(matching, mover, random);
  }
  matching.undo();
  for (const [a, b] of best.moves) matching.pair(a, b);
  matching.commit();
}

/** Mostly the best person who would have `person`. Otherwise, to leave a local minimum, anyone on their list. */
function nextChoice(matching: EditableMatching, person: number, random: RandomGenerator): number {
  const { start, other } = matching.graph;
  const length = start[person + 1] - start[person];
  if (length === 0) return NOBODY;
  let rank = 0;
  while (rank < length && !(matching.otherPrefers(start[person] + rank) && roughlyBelow(random, 4) > 0))
    rank++;
  if (rank === length || roughlyBelow(random, 4) === 0)
    rank = roughlyBelow(random, Math.min(length, rank + 1));
  return other[start[person] + rank];
}

/** Where it costs nobody anything, gives someone in an unlisted pair a person whom they asked for. */
export function grantOneSidedWishes(matching: EditableMatching): void {
  const { graph, partner, partnerTiers } = matching;
  const { size, start, other, tier, lastTier } = graph;
  const indifferent = (person: number) => person === NOBODY || partnerTiers[person] >= lastTier[person];
  const movable = (person: number) => indifferent(person) && indifferent(partner[person]);
  for (let person = 0; person < size; person++) {
    for (
      let edge = start[person];
      edge < start[person + 1] && tier[edge] < lastTier[person] && movable(person);
      edge++
    ) {
      if (!movable(other[edge])) continue;
      const { blocking, matched } = matching;
      const [one, two] = [partner[person], partner[other[edge]]];
      matching.pair(person, other[edge]);
      if (one !== NOBODY && two !== NOBODY && !graph.areApart(one, two)) matching.pair(one, two);
      if (matching.matched < matched || matching.blocking > blocking) matching.undo();
      matching.commit();
    }
  }
}
