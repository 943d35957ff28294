import { Constraints } from '../../preferences/constraints';
import type { ScoreInstance } from '../../preferences/instance';
import { checkScoreMemory } from '../../sources/scores/score-scanner';
import { ScoredGroup } from '../../sources/scores/scored-group';
import { membersOfGroups } from '../graph/group-graphs';

/** The free people of each group, as `graphsOf` gives them for lists. */
export function scoredGroupsOf(
  { scores, constraints, unlistedLast, seed }: ScoreInstance<unknown>,
  maxBytes = scores.settings.maxBytes,
): ScoredGroup[] {
  checkScoreMemory(scores.size, maxBytes);
  const { members, local } = membersOfGroups(constraints);
  return members.map((people) => {
    const within = Constraints.none(people.length);
    for (const person of people) {
      const avoided = [...(constraints.apart.get(person) ?? [])].filter(
        (other) => people[local[other]] === other,
      );
      if (avoided.length > 0) within.apart.set(local[person], new Set(avoided.map((other) => local[other])));
    }
    return new ScoredGroup(scores.among(people), {
      people,
      constraints: within,
      unlistedLast,
      seed,
      maxBytes,
    });
  });
}
