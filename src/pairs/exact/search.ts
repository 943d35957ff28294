import { compareLexicographically } from '../../support/compare';
import { blockingEdges, type Graph, partnerTiersOf } from '../graph/graph';
import { type Objective, SCORES } from './objectives';

/** The optimisation of one group: the question, the clock, and the best matching so far. */
export class MatchingSearch {
  readonly graph: Graph;
  readonly objective: Objective;
  readonly seed: string;
  best: { partner: Int32Array; score: number[] } | undefined;
  /** A proved lower bound on the cost. */
  least = 0;
  /** When to stop, on the clock of `performance.now`. */
  deadline: number;

  constructor(graph: Graph, objective: Objective, seed: string, deadline: number) {
    this.graph = graph;
    this.objective = objective;
    this.seed = seed;
    this.deadline = deadline;
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  /** Keeps a matching that meets the objective's conditions, if it is the best so far. */
  offer(partner: Int32Array): void {
    const { graph, objective, best } = this;
    const partnerTiers = partnerTiersOf(graph, partner);
    const blocking = objective === 'fewest-blocking-pairs' ? blockingEdges(graph, partnerTiers).length : 0;
    const score = SCORES[objective]([...partnerTiers], blocking);
    if (!best || compareLexicographically(score, best.score) < 0) this.best = { partner, score };
  }
}
