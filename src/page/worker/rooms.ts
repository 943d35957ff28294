import { describeRepeat, describeRoomsChange } from '../../explain/describe-change';
import type { RoomsQuestion } from '../../explain/question';
import { decideRooms } from '../../explain/rooms/decide-rooms';
import { describeWishesMet, roomsVerdict } from '../../explain/rooms/describe-rooms';
import { whyInRooms } from '../../explain/rooms/explain-rooms';
import { formatRooms } from '../../io/write/format-rooms';
import { checkRooms } from '../../rooms/check/check-rooms';
import type { RoomMeasures, RoomsResult } from '../../rooms/problem/room-types';
import { messagePartsOf } from '../../support/message';
import { type PageQuestion, type PageRooms, roomsQuestion } from './question';
import { parsedOf } from './read';
import { cardsOf, type Result, type SolverJobs } from './result';
import { spellForPage, warningTexts } from './words';

export const ROOMS_JOBS: SolverJobs = {
  async solve({ task, pinned }, onProgress) {
    const question = await roomsQuestion(task, pinned);
    const show = (found: RoomsResult<string>) => ({
      ...pageResultOf(question, found.rooms, found),
      isUnproved: !found.optimal,
      notes: warningTexts(found.warnings),
    });
    const { timeLimit } = task.settings;
    return show(await decideRooms(question, { timeLimit, onProgress: (best) => onProgress(show(best)) }));
  },

  async review({ task, before, after }) {
    const question = await roomsQuestion(task);
    const check = checkRooms(question.preferences, after, question.options);
    const result = pageResultOf(question, after, check);
    const change = describeRoomsChange(question, before, after);
    if (check.broken.length === 0) return { ...result, change };
    const inBrokenRule = new Set(check.broken.flatMap(({ people }) => people));
    for (const card of result.rooms) card.breaksRule = card.people.some((person) => inBrokenRule.has(person));
    const faults = check.broken.map((rule) => spellForPage(messagePartsOf(rule)));
    return { ...result, change, tone: 'bad', faults };
  },

  wishes: async ({ task, rooms, person }) => whyInRooms(await roomsQuestion(task), rooms, person),

  csv: async ({ task, rooms, namesOnly }) =>
    formatRooms((await parsedOf(task.wishFile)).preferences, rooms, { namesOnly }),
};

function pageResultOf(
  question: RoomsQuestion & PageQuestion,
  rooms: PageRooms,
  measures: RoomMeasures<string>,
): Result {
  return {
    rooms: cardsOf(question, rooms),
    verdict: roomsVerdict(question, measures),
    tone: measures.withoutWish.length + measures.repeats.length > 0 ? 'notice' : 'good',
    details: describeWishesMet(question, rooms),
    faults: measures.repeats.map((pair) => `${describeRepeat(pair)}.`),
  };
}
