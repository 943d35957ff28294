import type { Profile } from './profile';

/**
 * Counts the blocking pairs, given everyone's rank of their partner, and gives the first `most` in input order.
 * The time is that of the lists and of those pairs, however many there are in all.
 */
export function surveyBlockingPairs<P>(
  profile: Profile<P>,
  partnerRanks: Float64Array,
  most = 0,
): { count: number; first: [P, P][] } {
  const { people } = profile.roster;
  const size = people.length;
  /** Holds the first `most` of the pairs that were met, among others. The pair a, b is the number a * size + b. */
  const kept: number[] = [];
  const trim = () => kept.sort((one, two) => one - two).splice(most);
  const keep = (a: number, b: number) => {
    if (most > 0 && kept.push(a * size + b) > 2 * most) trim();
  };

  let count = 0;
  profile.eachListedBlockingPair(partnerRanks, (a, b) => {
    count++;
    keep(a, b);
  });
  count += countUnmatchedPairs(profile, partnerRanks, most, keep);
  trim();
  return { count, first: kept.map((pair) => [people[Math.floor(pair / size)], people[pair % size]]) };
}

/**
 * Under `unlisted: 'last'`, any two unmatched people of one group block, unless they are kept apart.
 * Counts these pairs by arithmetic, and visits the first `most` of them.
 */
function countUnmatchedPairs(
  { constraints, unlistedRank }: Profile<unknown>,
  partnerRanks: Float64Array,
  most: number,
  visit: (a: number, b: number) => void,
): number {
  const { groupOf, labels } = constraints.groups;
  const prefersAnyone = (person: number) =>
    unlistedRank(person) < partnerRanks[person] && constraints.isFree(person);
  const unmatched = [...partnerRanks.keys()].filter(prefersAnyone);
  /** For each group, its unmatched people who are yet to be handled, the next one last. */
  const remaining = labels.map((): number[] => []);
  for (const person of [...unmatched].reverse()) remaining[groupOf[person]].push(person);

  let count = 0;
  let visited = 0;
  for (const person of unmatched) {
    const later = remaining[groupOf[person]];
    later.pop();
    count += later.length;
    for (const other of constraints.apart.get(person) ?? []) {
      if (person < other && prefersAnyone(other) && constraints.inSameGroup(person, other)) count--;
    }
    for (let at = later.length - 1; at >= 0 && visited < most; at--) {
      if (constraints.areApart(person, later[at])) continue;
      visit(person, later[at]);
      visited++;
    }
  }
  return count;
}
