import { groupBy } from '../../support/group-by';
import { type Assignment, assignmentOf } from '../problem/cost';
import { BROKEN, type Cost, compareCosts, NOWHERE, REPEATS, SCORE } from '../problem/levels';
import { PartSearch } from '../search/part-search';
import type { Arc, SetProgram } from './set-program';
import { peopleOf } from './sets';

const STEPS_PER_PERSON = 10_000;
const EXHAUSTIVE_STEPS = 1_000_000;

/** Puts the chosen sets in rooms, by following each room's path through the flow. */
export function followFlow(program: SetProgram, chosen: readonly number[], values: Float64Array): Assignment {
  const { part, sets, arcs } = program;
  const flowLeft = new Map(arcs.map((arc, column) => [arc, Math.round(values[column])]));
  const arcsFrom = groupBy(arcs, ({ from }) => from);
  const waiting = groupBy(chosen, (set) => program.slotOf[set]);
  const leave = (node: number): Arc['next'] => {
    const arc = arcsFrom.get(node)?.find((candidate) => (flowLeft.get(candidate) as number) > 0);
    if (arc) flowLeft.set(arc, (flowLeft.get(arc) as number) - 1);
    return arc?.next;
  };
  const roomOf = new Int32Array(part.size);
  for (const { rooms, row } of program.sources) {
    for (const room of rooms) {
      for (let step = leave(row); step; step = leave(step.to)) {
        for (const person of peopleOf(sets, waiting.get(step.slot)?.pop() as number)) roomOf[person] = room;
      }
    }
  }
  return assignmentOf(part, roomOf);
}

/**
 * The program cannot see a rule or a repeat between two clusters of one room. This searches for rooms without them,
 * in which each cluster stays whole. If it `isBest`, no rooms that keep those clusters whole are better.
 */
export function repack(search: PartSearch, clusters: number[][], start: Assignment, promised: Cost) {
  const { part } = search;
  const partyOf: number[][] = [];
  const placeOf = part.placeOf.slice();
  for (const cluster of clusters) {
    const place = cluster.reduce((room, person) => Math.max(room, part.placeOf[person]), NOWHERE);
    for (const person of cluster) {
      partyOf[person] = cluster;
      placeOf[person] = place;
    }
  }
  const packing = new PartSearch({ ...part, parties: clusters, partyOf, placeOf }, search.random);
  packing.offer(start);
  const isKept = () => compareCosts((packing.best as Assignment).cost, promised, SCORE) <= 0;
  for (const aim of [BROKEN, REPEATS]) {
    if (!isKept() && packing.open([aim]).length > 0) packing.anneal(aim, STEPS_PER_PERSON * part.size);
  }
  if (!isKept()) packing.exhaust(EXHAUSTIVE_STEPS);
  return { packed: packing.best as Assignment, isBest: isKept() || packing.isExhausted };
}
