import { readInstance } from '../../preferences/instance';
import { explainWishes, IN_DIFFERENT_GROUPS, KEPT_APART, type WishExplanation } from '../describe-wishes';
import type { Question } from '../question';
import { rankOf, wishesOf, withoutWishes } from '../ranks';

/** Each wish of one person among pairs and trios, best first, with the first thing that stood in its way. */
export function whyInPairs(
  { preferences, options }: Question,
  rooms: string[][],
  person: string,
): WishExplanation[] {
  const { roster, constraints, unlistedLast } = readInstance<string>(withoutWishes(preferences), options);
  const roomOf = new Map(rooms.flatMap((room) => room.map((member) => [member, room])));

  /** The partner whom `chooser` likes at least as much as `rival`, if there is one. In a trio, the better of the two counts. */
  const partnerOver = (chooser: string, rival: string) => {
    const roommates = (roomOf.get(chooser) ?? []).filter((member) => member !== chooser);
    if (roommates.length === 0) return undefined;
    const best = wishesOf(preferences, chooser, roommates)[0] ?? { other: roommates[0], rank: Infinity };
    const rivalRank = rankOf(preferences, chooser, rival);
    return best.rank <= rivalRank ? { partner: best.other, isTie: best.rank === rivalRank } : undefined;
  };

  return explainWishes(preferences, person, roomOf.get(person) ?? [], (other) => {
    const [a, b] = [roster.indexOf(person), roster.indexOf(other)];
    if (!constraints.inSameGroup(a, b)) return IN_DIFFERENT_GROUPS;
    if (constraints.areApart(a, b)) return KEPT_APART;
    for (const either of [a, b]) {
      const partner = constraints.together.get(either);
      if (partner !== undefined)
        return `A rule keeps ${roster.people[either]} together with ${roster.people[partner]}.`;
    }
    if (!unlistedLast && rankOf(preferences, other, person) === Infinity)
      return `${other} did not list ${person}, and only people who list each other are paired.`;

    const own = partnerOver(person, other);
    if (own?.isTie) return `${person} likes their partner, ${own.partner}, just as much.`;
    if (own) return `${person} got a higher choice, ${own.partner}.`;
    const theirs = partnerOver(other, person);
    if (theirs?.isTie) return `${other} likes their partner, ${theirs.partner}, just as much as ${person}.`;
    if (theirs) return `${other} prefers their partner, ${theirs.partner}, to ${person}.`;
    return `No rule stands in the way, and ${other} would rather have ${person} too: they are a blocking pair.`;
  });
}
