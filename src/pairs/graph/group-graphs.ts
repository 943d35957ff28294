import { NOBODY } from '../../irving/scanner';
import type { Constraints } from '../../preferences/constraints';
import { type Instance, tiersOf } from '../../preferences/instance';
import { backRanks, NOT_LISTED } from '../../preferences/lists';
import { indexArray } from '../../support/memory';
import type { Graph } from './graph';

// Groups never share and never block, so each is a question of its own. The solvers see one at a time.

/** The free people of one group, whether their preferences are lists or scores. */
export type Group = Pick<Graph, 'size' | 'people'>;

/** The free people of each group, and each person's number among them, which is NOBODY for those who are not free. */
export function membersOfGroups(constraints: Constraints): { members: number[][]; local: Int32Array } {
  const { groupOf, labels } = constraints.groups;
  const members = labels.map((): number[] => []);
  const local = groupOf.map((group, person) =>
    constraints.isFree(person) ? members[group].push(person) - 1 : NOBODY,
  );
  return { members, local };
}

/** A graph for each group. The `keepTogether` pairs take no part in solving, and are in none. */
export function graphsOf({
  lists,
  constraints,
  unlistedLast,
}: Pick<Instance<unknown>, 'lists' | 'constraints' | 'unlistedLast'>): Graph[] {
  const written = tiersOf(lists);
  const returned = backRanks(lists);
  const { groupOf } = constraints.groups;
  const { members, local } = membersOfGroups(constraints);

  /** The edges among the people of one group. */
  const edgesOf = (people: number[], group: number) => {
    const size = people.length;
    /** Visits each person's edges best first: those that they wrote, then those that only the other wrote. */
    const eachEdge = (visit: (from: number, to: number, tier: number) => void) => {
      for (const isSecondPass of unlistedLast ? [false, true] : [false]) {
        for (const owner of people) {
          const avoided = constraints.apart.get(owner);
          for (let entry = lists.start[owner]; entry < lists.start[owner + 1]; entry++) {
            const listed = lists.other[entry];
            const isMutual = returned[entry] !== NOT_LISTED;
            const isAllowed = groupOf[listed] === group && local[listed] !== NOBODY && !avoided?.has(listed);
            if (!isAllowed || !(isMutual || unlistedLast)) continue;
            if (!isSecondPass) visit(local[owner], local[listed], written.tier[entry]);
            else if (!isMutual) visit(local[listed], local[owner], written.last[listed]);
          }
        }
      }
    };

    // Count each person's edges, to learn where their list starts.
    const start = new Uint32Array(size + 1);
    eachEdge((from) => start[from + 1]++);
    for (let person = 0; person < size; person++) start[person + 1] += start[person];

    // Write the edges. `next` is where each person's next one goes.
    const other = indexArray(size, start[size]);
    const tier = new Int32Array(start[size]);
    const next = start.slice();
    eachEdge((from, to, edgeTier) => {
      other[next[from]] = to;
      tier[next[from]++] = edgeTier;
    });
    return { start, other, tier, back: backRanks({ size, start, other }) };
  };

  // If every entry is an edge, as in complete lists without rules, the lists serve as they are.
  const areAllEdges = constraints.isEmpty && !returned.includes(NOT_LISTED);
  return members.map((people, group) => {
    const { start, other, tier, back } = areAllEdges
      ? {
          start: lists.start,
          other: lists.other.subarray(0, returned.length),
          tier: written.tier,
          back: returned,
        }
      : edgesOf(people, group);
    // Each rank in return becomes the edge at that rank, in place.
    const twin = back;
    for (let edge = 0; edge < twin.length; edge++) twin[edge] += start[other[edge]];
    return {
      size: people.length,
      start,
      other,
      people,
      constraints,
      local,
      tier,
      twin,
      lastTier: new Int32Array(people.map((person) => written.last[person])),
      unlistedLast,
      areApart: (a, b) => constraints.areApart(people[a], people[b]),
    };
  });
}

/** Everyone's partner or successor in the whole instance, from those in each graph and the `keepTogether` pairs. */
export function joinGroups(
  { constraints }: { constraints: Constraints },
  graphs: Group[],
  partners: Int32Array[],
): Int32Array {
  const joined = constraints.groups.groupOf.map(() => NOBODY);
  for (const [person, partner] of constraints.together) joined[person] = partner;
  for (const [group, { size, people }] of graphs.entries()) {
    for (let person = 0; person < size; person++) {
      const partner = partners[group][person];
      if (partner !== NOBODY) joined[people[person]] = people[partner];
    }
  }
  return joined;
}
