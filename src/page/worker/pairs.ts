import { describePairsChange } from '../../explain/describe-change';
import { whyInPairs } from '../../explain/describe-wishes';
import { checkPairs, roomsOfMatching } from '../../explain/pairs/check-pairs';
import { decidePairs } from '../../explain/pairs/decide-pairs';
import { describeCycle, describeSummary } from '../../explain/pairs/describe-pairs';
import { formatPairs } from '../../io/write/format-pairs';
import { defaultRoomName } from '../../rooms/problem/room-list';
import type { Kind } from './kind';
import { occupantsOf, type PageRooms, pairsQuestion } from './question';
import { parsedOf } from './read';
import { cardsOf, type Result } from './result';
import { spellForPage, wordsOfWarnings } from './words';

export const PAIRS: Kind = {
  async solve(task, pinned) {
    const question = await pairsQuestion(task, pinned);
    const { pairEveryone, trio, timeLimit } = task.choices;
    const decision = await decidePairs(question, {
      pairEveryone,
      oddPerson: trio ? 'trio' : undefined,
      timeLimit,
    });
    const { matching, outcome, oddCycles, blockingPairs } = decision;
    const occupants = matching ? roomsOfMatching(matching) : [];
    const found = {
      rooms: cardsOf(await parsedOf(task.source), withSpare(occupants)),
      verdict: spellForPage(decision.verdict),
      notes: wordsOfWarnings(decision.result.warnings),
    };
    if (outcome === 'paired') {
      const [tally] = describeSummary(checkPairs(question, occupants).summary);
      return { ...found, ...stabilityOf(blockingPairs), details: [tally] };
    }
    const circles = oddCycles.map((people) => ({
      people,
      lines: describeCycle(people, question.preferences),
    }));
    // Beside cycles, the explanation only says in words what the page draws.
    const details = (circles.length > 0 ? decision.explanation.slice(-1) : decision.explanation).filter(
      Boolean,
    );
    return { ...found, tone: 'notice', circles, details };
  },

  async review(task, before, after) {
    const question = await pairsQuestion(task);
    const rooms = cardsOf(await parsedOf(task.source), withSpare(after.map(({ people }) => people)));
    const change = describePairsChange(question, occupantsOf(before), occupantsOf(after));
    if (change.broken.length > 0)
      return { rooms, change, tone: 'bad', verdict: 'A rule is broken.', faults: change.broken };
    const { verdict, blockingPairs, summary } = checkPairs(question, occupantsOf(after));
    return {
      rooms,
      change,
      verdict,
      ...stabilityOf(blockingPairs),
      details: describeSummary(summary).slice(0, 1),
    };
  },

  wishes: async (task, rooms, person) => whyInPairs(await pairsQuestion(task), occupantsOf(rooms), person),

  async csv(task, rooms, namesOnly) {
    const { preferences, options } = await pairsQuestion(task);
    // This throws for a room of four, which the table of pairs has no place for.
    checkPairs({ preferences, options }, occupantsOf(rooms));
    const ofSize = (size: number) => occupantsOf(rooms).filter((people) => people.length === size);
    return formatPairs(preferences, ofSize(2), { ...options, trios: ofSize(3), namesOnly });
  },
};

/** Numbers the rooms, and keeps one empty, into which someone can be moved to be alone. */
function withSpare(occupants: string[][]): PageRooms {
  const all = occupants.some((people) => people.length === 0) ? occupants : [...occupants, []];
  return all.map((people, at) => ({ name: defaultRoomName(at), people }));
}

const stabilityOf = (blockingPairs: [string, string][]): Pick<Result, 'tone' | 'faults'> => ({
  tone: blockingPairs.length > 0 ? 'notice' : 'good',
  faults: blockingPairs.map(([a, b]) => `${a} and ${b} would both rather have each other.`),
});
