import { describePairsChange } from '../../explain/describe-change';
import { checkPairs, type PairsCheck, roomsOfMatching } from '../../explain/pairs/check-pairs';
import { decidePairs } from '../../explain/pairs/decide-pairs';
import { describeCycle, describeSummary } from '../../explain/pairs/describe-pairs';
import { whyInPairs } from '../../explain/pairs/explain-pairs';
import { formatPairs } from '../../io/write/format-pairs';
import { defaultRoomName } from '../../rooms/problem/room-list';
import type { PageRooms } from '../task';
import { bannerOf, pairConcern } from './banner';
import { occupantsOf, pairsQuestion } from './question';
import { type Card, cardsOf, type SolverJobs } from './result';
import { spellForPage, warningTexts } from './words';

export const PAIRS_JOBS: SolverJobs = {
  async solve({ task, pinned }) {
    const question = await pairsQuestion(task, pinned);
    const { pairEveryone, trio, timeLimit } = task.settings;
    const oddPerson = trio ? 'trio' : undefined;
    const decision = await decidePairs(question, { pairEveryone, oddPerson, timeLimit });
    const { matching, outcome, blockingPairs } = decision;
    const occupants = matching ? roomsOfMatching(matching) : [];
    const found = {
      ...cardsOf(question, withEmptyRoom(occupants)),
      pins: question.pins,
      verdict: spellForPage(decision.verdict),
      notes: warningTexts(decision.result.warnings),
    };
    if (outcome === 'paired')
      return { ...found, ...stabilityOf(found.rooms, { ...checkPairs(question, occupants), blockingPairs }) };
    const oddCycles = decision.oddCycles.map((people) => ({
      people,
      lines: describeCycle(people, question.preferences),
    }));
    // The page shows the cycles itself, and then needs only the last line, which introduces the pairs.
    const lines = oddCycles.length > 0 ? decision.explanation.slice(-1) : decision.explanation;
    return {
      ...found,
      ...bannerOf(found.rooms, { remarks: lines.filter(Boolean) }),
      tone: 'notice',
      oddCycles,
    };
  },

  async review({ task, before, after }) {
    const question = await pairsQuestion(task);
    const cards = cardsOf(question, withEmptyRoom(after.map(({ people }) => people)));
    const change = describePairsChange(question, occupantsOf(before ?? after), occupantsOf(after));
    const { broken } = change;
    const found = { ...cards, change: before && change };
    if (broken.length > 0)
      return { ...found, verdict: 'A rule is broken.', ...bannerOf(cards.rooms, { broken, remarks: [] }) };
    const check = checkPairs(question, occupantsOf(after));
    return { ...found, verdict: check.verdict, ...stabilityOf(cards.rooms, check) };
  },

  wishes: async ({ task, rooms, person }) =>
    whyInPairs(await pairsQuestion(task), occupantsOf(rooms), person),

  async csv({ task, rooms, namesOnly }) {
    const { preferences, options } = await pairsQuestion(task);
    // This throws for a room of four, which would not fit in a CSV of pairs.
    checkPairs({ preferences, options }, occupantsOf(rooms));
    const ofSize = (size: number) => occupantsOf(rooms).filter((people) => people.length === size);
    return formatPairs(preferences, ofSize(2), { ...options, trios: ofSize(3), namesOnly });
  },
};

/** Numbers the rooms, and makes sure that one is empty, so that the user can move someone there to be alone. */
function withEmptyRoom(occupants: string[][]): PageRooms {
  const all = occupants.some((people) => people.length === 0) ? occupants : [...occupants, []];
  return all.map((people, at) => ({ name: defaultRoomName(at), people }));
}

function stabilityOf(cards: Card[], { blockingPairs, summary }: PairsCheck) {
  const [tally] = describeSummary(summary);
  return bannerOf(cards, {
    concerns: [pairConcern('Would rather have each other', blockingPairs)],
    remarks: [tally],
  });
}
