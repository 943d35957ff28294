import { NOBODY } from '../irving/scanner';
import { indexArray } from '../support/memory';
import type { Constraints } from './constraints';
import { type Instance, tiersOf } from './instance';
import { backRanks, type Lists, NOT_LISTED } from './lists';

/** The tier of being unmatched: worse than every tier. */
export const UNMATCHED = 0x7fffffff;

/**
 * The pairs that may be matched, each as an edge in both people's lists, best first.
 *
 * With `unlisted: 'last'` a one-sided wish is an edge too, in the other's last tier. Two people of whom
 * neither lists the other are an *unlisted pair*: they may share, but have no edge, so the graph stays as small as the lists.
 */
export interface Graph extends Lists {
  /** Each edge's tier in the list as it was written. */
  readonly tier: Int32Array;
  /** The same edge in the other person's list. */
  readonly twin: Int32Array;
  /** The tier that each person gives to those whom they do not list. */
  readonly lastTier: Int32Array;
  readonly unlistedLast: boolean;
  readonly hasTies: boolean;
  readonly constraints: Constraints;
}

export function graphOf({ lists, constraints, unlistedLast }: Instance<unknown>): Graph {
  const { size } = lists;
  const written = tiersOf(lists);
  const returned = backRanks(lists);
  /** Visits each person's edges best first: those that they wrote, then those that only the other wrote. */
  const eachEdge = (visit: (owner: number, listed: number, tier: number) => void) => {
    for (const isSecondPass of unlistedLast ? [false, true] : [false]) {
      for (let owner = 0; owner < size; owner++) {
        for (let entry = lists.start[owner]; entry < lists.start[owner + 1]; entry++) {
          const listed = lists.other[entry];
          const isMutual = returned[entry] !== NOT_LISTED;
          const isEdge = (isMutual || unlistedLast) && constraints.allows(owner, listed);
          if (!isEdge) continue;
          if (!isSecondPass) visit(owner, listed, written.tier[entry]);
          else if (!isMutual) visit(listed, owner, written.last[listed]);
        }
      }
    }
  };

  const start = new Uint32Array(size + 1);
  eachEdge((owner) => start[owner + 1]++);
  for (let person = 0; person < size; person++) start[person + 1] += start[person];
  const other = indexArray(size, start[size]);
  const tier = new Int32Array(other.length);
  const next = start.slice();
  eachEdge((owner, listed, level) => {
    other[next[owner]] = listed;
    tier[next[owner]++] = level;
  });
  const twin = backRanks({ size, start, other });
  for (let edge = 0; edge < twin.length; edge++) twin[edge] += start[other[edge]];

  const graph = {
    size,
    start,
    other,
    tier,
    twin,
    lastTier: written.last,
    unlistedLast: unlistedLast,
    constraints,
  };
  return { ...graph, hasTies: findTies(graph) };
}

function findTies({
  size,
  start,
  tier,
  lastTier,
  unlistedLast,
  constraints,
}: Omit<Graph, 'hasTies'>): boolean {
  for (let person = 0; person < size; person++) {
    let listed = 0;
    for (let edge = start[person]; edge < start[person + 1]; edge++) {
      if (edge > start[person] && tier[edge] === tier[edge - 1]) return true;
      if (tier[edge] < lastTier[person]) listed++;
    }
    if (!unlistedLast || !constraints.isFree(person)) continue;
    const apart = [...(constraints.apart.get(person) ?? [])].filter((avoided) => constraints.isFree(avoided));
    if (size - constraints.together.size - 1 - apart.length - listed > 1) return true;
  }
  return false;
}

/** The edge from `person` to `listed`, or NOBODY. */
export function edgeBetween({ start, other }: Graph, person: number, listed: number): number {
  for (let edge = start[person]; edge < start[person + 1]; edge++) if (other[edge] === listed) return edge;
  return NOBODY;
}

/** How `person` would fare with `partner`: a tier, or UNMATCHED if that is NOBODY or the two may not share. */
export function tierOf(graph: Graph, person: number, partner: number): number {
  if (partner === NOBODY) return UNMATCHED;
  const edge = edgeBetween(graph, person, partner);
  if (edge !== NOBODY) return graph.tier[edge];
  return graph.unlistedLast && graph.constraints.allows(person, partner) ? graph.lastTier[person] : UNMATCHED;
}

export function partnerTiersOf(graph: Graph, partner: Int32Array): Int32Array {
  return partner.map((other, person) => tierOf(graph, person, other));
}

/** The edges, each from one side, whose two people both strictly prefer each other to their partners. */
export function blockingEdges({ size, start, other, tier, twin }: Graph, partnerTiers: Int32Array): number[] {
  const edges: number[] = [];
  for (let person = 0; person < size; person++) {
    for (let edge = start[person]; edge < start[person + 1] && tier[edge] < partnerTiers[person]; edge++) {
      if (person < other[edge] && tier[twin[edge]] < partnerTiers[other[edge]]) edges.push(edge);
    }
  }
  return edges;
}

/** Those who are not spoken for by `keepTogether`. */
export function freePeopleOf({ size, constraints }: Graph): number[] {
  return Array.from({ length: size }, (_, person) => person).filter((person) => constraints.isFree(person));
}
