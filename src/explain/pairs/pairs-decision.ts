import type { Objective } from '../../pairs/exact/objectives';
import type { Stats } from '../../sources/instrumentation';
import type { Warning } from '../../support/error';
import type { Message } from '../../support/message';
import type { PairsAndTrios } from '../question';

/** Which pairs are wanted. With none of these, it is any stable matching. */
export interface PairsGoal {
  pairEveryone?: boolean;
  oddPerson?: 'alone' | 'trio';
  objective?: Objective;
  /** Seconds for the exact solver. */
  timeLimit?: number;
  /** How every stable matching was asked for, if it was, in the words of whoever shows the advice. */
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
  /** The circles of wishes that rule out a stable matching. Each person prefers the next to the previous. */
  oddCycles: string[][];
  /** Unless the outcome is `'paired'`, it is stable only among those who are matched. */
  matching?: PairsAndTrios;
  blockingPairs: [string, string][];
  advice: Message[];
}
