import { listOf } from '../../support/words';
import type { Step, Trace } from '../worker/algorithm';

export const DEMO_NAMES = ['Ada', 'Ben', 'Cleo', 'Dev', 'Elif', 'Finn', 'Gia', 'Hugo'];

/** Maps each proposer to the person who holds their proposal. No two people have the same holder. */
export type Proposals = Map<number, number>;

/** The proposals that are held once these steps are done. */
export function proposalsAfter(steps: Step[]): Proposals {
  const proposals: Proposals = new Map();
  for (const [from, to] of steps.flatMap(acceptedIn)) {
    const displaced = proposerTo(proposals, to);
    if (displaced !== undefined) proposals.delete(displaced);
    proposals.set(from, to);
  }
  return proposals;
}

export function acceptedIn(step: Step): [number, number][] {
  if (step.kind === 'proposal') return [[step.from, step.to]];
  return step.kind === 'elimination' ? step.moves : [];
}

export const proposerTo = (proposals: Proposals, person: number) =>
  [...proposals].find(([, to]) => to === person)?.[0];

/** Two people can no longer be paired once either holds a proposal from someone whom they like better. */
export function isRuledOut({ lists }: Trace, proposals: Proposals, a: number, b: number): boolean {
  const holdsBetter = (person: number, other: number) => {
    const held = proposerTo(proposals, person);
    return held !== undefined && lists[person].indexOf(held) < lists[person].indexOf(other);
  };
  return holdsBetter(a, b) || holdsBetter(b, a);
}

export function peopleIn(step: Step): number[] {
  if ('from' in step) return [step.from];
  if (step.kind === 'rotation') return step.members;
  if (step.kind === 'elimination') return step.moves.map(([from]) => from);
  return step.kind === 'unsolvable' ? step.oddCycles.flat() : [];
}

const demoName = (person: number) => DEMO_NAMES[person];
const demoNames = (people: number[]) => listOf(people.map(demoName));
const listPairs = (pairs: number[][], link: string) =>
  listOf(pairs.map((pair) => pair.map(demoName).join(link)));

/** A step in words, given the proposals that were held before it. */
export function describeStep(step: Step, before: Proposals): string {
  switch (step.kind) {
    case 'phase':
      return step.phase === 1
        ? 'Phase 1. Everyone proposes down their list until someone holds the proposal. Each person holds only their best proposal so far, and whoever runs out of names stays alone.'
        : 'Phase 2. Where a list still has more than one name, the algorithm looks for a rotation: a ring of people who can all move on to their next choice.';
    case 'refusal':
      return `${demoName(step.from)} proposes to ${demoName(step.to)}, who already holds a better proposal and refuses.`;
    case 'proposal': {
      const displaced = proposerTo(before, step.to);
      const rejection = displaced === undefined ? '' : ` and rejects ${demoName(displaced)}`;
      return `${demoName(step.from)} proposes to ${demoName(step.to)}, who holds the proposal${rejection}.`;
    }
    case 'rotation':
      return `${demoNames(step.members)} form a rotation: the second name left on each one’s list is the first on the next one’s.`;
    case 'elimination':
      return `The rotation is eliminated: ${listPairs(step.moves, ' moves on to ')}.`;
    case 'stable':
      return `Each list has one name left, and the pairs are stable: ${listPairs(step.pairs, ' with ')}.`;
    case 'unsolvable':
      return `No stable matching exists. The wishes of ${step.oddCycles.map(demoNames).join(', and those of ')} form an odd cycle.`;
  }
}
