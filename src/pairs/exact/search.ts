import { compareLexicographically } from '../../support/arrays';
import { blockingEdges, type Graph, partnerTiersOf } from '../graph/graph';
import { COSTS, type Objective } from './objectives';

/** The optimisation of one group: the objective, the deadline, and the best matching so far. */
export class MatchingSearch {
  best: { partner: Int32Array; costs: number[] } | undefined;
  /** A proved lower bound on the cost. */
  lowerBound = 0;

  constructor(
    readonly graph: Graph,
    readonly objective: Objective,
    readonly seed: string,
    /** When to stop, on the clock of `performance.now`. */
    public deadline: number,
  ) {}

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  /** Keeps a matching that meets the objective's conditions, if it is the best so far. */
  offer(partner: Int32Array): void {
    const { graph, objective, best } = this;
    const partnerTiers = partnerTiersOf(graph, partner);
    const blocking = objective === 'fewest-blocking-pairs' ? blockingEdges(graph, partnerTiers).length : 0;
    const costs = COSTS[objective]([...partnerTiers], blocking);
    if (!best || compareLexicographically(costs, best.costs) < 0) this.best = { partner, costs };
  }
}
