import type { Objective } from '../../pairs/exact/objectives';
import type { Stats } from '../../sources/instrumentation';
import type { Warning } from '../../support/error';
import type { Message } from '../../support/message';
import type { PairsAndTrios } from '../question';

/** Which pairs are wanted. By default, any stable matching will do. */
export interface PairsGoal {
  pairEveryone?: boolean;
  oddPerson?: 'alone' | 'trio';
  objective?: Objective;
  /** Seconds for the exact solver. */
  timeLimit?: number;
  /** The flags with which the user asked for every stable matching, if they did. Advice names them. */
  listing?: Message;
}

/** What was found, ready for any form of output. */
export interface PairsDecision {
  /** The library's result, which is what --json prints. */
  result: { status: string; warnings: Warning[]; stats?: Stats };
  outcome: 'paired' | 'unsolvable' | 'undecided';
  /** One sentence, which names nobody. */
  verdict: Message;
  /** The lines that follow it. */
  explanation: string[];
  /** The odd cycles that rule out a stable matching. Each person prefers the next to the previous. */
  oddCycles: string[][];
  /** Unless the outcome is `'paired'`, it is stable only among those who are matched. */
  matching?: PairsAndTrios;
  blockingPairs: [string, string][];
  advice: Message[];
}
