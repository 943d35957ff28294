import { groupBy } from './group-by';

/** The numbers below `size`, split into the sets that the given lists join up. Sets and members are in rising order. */
export function disjointSets(size: number, joined: Iterable<readonly number[]>): number[][] {
  // Union-find: following `parent` leads to the one member that stands for the set.
  const parent = Array.from({ length: size }, (_, member) => member);
  const rootOf = (member: number) => {
    let at = member;
    while (parent[at] !== at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  };
  for (const members of joined) for (const member of members) parent[rootOf(member)] = rootOf(members[0]);
  return [...groupBy(parent.keys(), rootOf).values()];
}
