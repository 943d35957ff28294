import { checkRooms } from '../../check/check-rooms';
import { decideRooms } from '../../decide/decide-rooms';
import { describeRepeat, describeRoomsChange } from '../../decide/describe-change';
import { describeWishesMet, roomsVerdict } from '../../decide/describe-rooms';
import { whyInRooms } from '../../decide/describe-wishes';
import type { RoomsQuestion } from '../../decide/question';
import type { ParsedPreferences } from '../../io/options';
import { formatRooms } from '../../io/write/format-rooms';
import type { RoomMeasures, RoomsResult } from '../../preferences/room-types';
import { partsOf } from '../../support/message';
import type { Kind } from './kind';
import { type Rooms, roomsQuestion } from './question';
import { parsedOf } from './read';
import { cardsOf, type Result } from './result';
import { wordsOf, wordsOfWarnings } from './words';

export const ROOMS: Kind = {
  async solve(task, pinned, onProgress) {
    const question = await roomsQuestion(task, pinned);
    const parsed = await parsedOf(task.source);
    const show = (found: RoomsResult<string>) => ({
      ...resultOf(question, parsed, found.rooms, found),
      isUnproved: !found.optimal,
      notes: wordsOfWarnings(found.warnings),
    });
    const { timeLimit } = task.choices;
    return show(await decideRooms(question, { timeLimit, onProgress: (best) => onProgress(show(best)) }));
  },

  async review(task, before, after) {
    const question = await roomsQuestion(task);
    const check = checkRooms(question.preferences, after, question.options);
    const result = resultOf(question, await parsedOf(task.source), after, check);
    const change = describeRoomsChange(question, before, after);
    if (check.broken.length === 0) return { ...result, change };
    const concerned = new Set(check.broken.flatMap(({ people }) => people));
    return {
      ...result,
      rooms: result.rooms.map((card) => ({
        ...card,
        breaksRule: card.people.some((person) => concerned.has(person)),
      })),
      change,
      tone: 'bad',
      faults: check.broken.map((rule) => wordsOf(partsOf(rule))),
    };
  },

  wishes: async (task, rooms, person) => whyInRooms(await roomsQuestion(task), rooms, person),

  csv: async (task, rooms, namesOnly) =>
    formatRooms((await parsedOf(task.source)).preferences, rooms, { namesOnly }),
};

function resultOf(
  question: RoomsQuestion,
  parsed: ParsedPreferences,
  rooms: Rooms,
  measures: RoomMeasures<string>,
): Result {
  const hasWishes = [...parsed.preferences.values()].some((list) => list.length > 0);
  return {
    rooms: cardsOf(parsed, rooms),
    verdict: roomsVerdict(question, measures),
    tone: measures.withoutWish.length + measures.repeats.length > 0 ? 'notice' : 'good',
    details: hasWishes ? [describeWishesMet(question, rooms)] : [],
    faults: measures.repeats.map((pair) => `${describeRepeat(pair)}.`),
  };
}
