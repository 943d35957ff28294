import { describeRoomsChange } from '../../explain/describe-change';
import { decideRooms } from '../../explain/rooms/decide-rooms';
import { describeWishesMet } from '../../explain/rooms/describe-rooms';
import { whyInRooms } from '../../explain/rooms/explain-rooms';
import { withNobodyAlone } from '../../explain/rooms/nobody-alone';
import { formatRooms } from '../../io/write/format-rooms';
import { checkRooms } from '../../rooms/check/check-rooms';
import type { RoomMeasures, RoomsResult } from '../../rooms/problem/room-types';
import { messagePartsOf } from '../../support/message';
import { count, listOf } from '../../support/words';
import type { PageRooms, Proof, Task } from '../task';
import { bannerOf, pairConcern } from './banner';
import { readyInputs } from './inputs';
import { type PageRoomsQuestion, roomsQuestion } from './question';
import { cardsOf, type Result, type SolverJobs } from './result';
import { offerOfMoves, updateOf } from './update';
import { spellForPage, warningTexts } from './words';

export const ROOMS_JOBS: SolverJobs = {
  async solve({ task, pinned }, onProgress) {
    const question = await roomsQuestion(task, pinned);
    const { list, pins, preferences } = question;
    const { timeLimit, mayBeAlone } = task.settings;
    const rooms = list && !mayBeAlone ? withNobodyAlone(question, list) : question.options.rooms;
    const search = { preferences, options: { ...question.options, rooms } };
    const show = (found: RoomsResult<string>) => {
      // The search may have left out the rooms for one.
      const peopleIn = new Map(found.rooms.map(({ name, people }) => [name, people]));
      const all = list?.map(({ name }) => ({ name, people: peopleIn.get(name) ?? [] })) ?? found.rooms;
      const needsProof = found.score + found.withoutWish.length + found.repeats.length + found.imbalance > 0;
      return {
        ...pageResultOf(task, question, all, found),
        proof: needsProof ? proofOf(found, task, pins) : undefined,
        notes: warningTexts(found.warnings),
        pins,
      };
    };
    const best = await decideRooms(search, { timeLimit, onProgress: (found) => onProgress(show(found)) });
    const result = show(best);
    return { ...result, update: result.update && { ...result.update, offer: offerOfMoves(search, best) } };
  },

  async review({ task, before, after }) {
    const question = await roomsQuestion(task);
    const check = checkRooms(question.preferences, after, question.options);
    const broken = check.broken.map((rule) => spellForPage(messagePartsOf(rule)));
    const result = pageResultOf(task, question, after, check, broken);
    const inBrokenRule = new Set(check.broken.flatMap(({ people }) => people));
    for (const card of result.rooms) card.breaksRule = card.people.some((person) => inBrokenRule.has(person));
    return { ...result, change: before && describeRoomsChange(question, before, after) };
  },

  async wishes({ task, rooms, person }) {
    const { preferences, options, list } = await roomsQuestion(task);
    const least = list && !task.settings.mayBeAlone ? 2 : undefined;
    return whyInRooms({ preferences, options: { ...options, least } }, rooms, person);
  },

  csv: async ({ task, rooms, namesOnly }) =>
    formatRooms((await readyInputs(task.inputs)).people.preferences, rooms, { namesOnly }),
};

function proofOf({ optimal }: RoomsResult<string>, { maxMoves }: Task, pins: string[]): Proof {
  if (!optimal) return 'unproved';
  if (maxMoves !== undefined) return 'proved for update';
  return pins.length > 0 ? 'proved with pins' : 'proved';
}

function pageResultOf(
  { settings }: Task,
  question: PageRoomsQuestion,
  rooms: PageRooms,
  { withoutWish, repeats, imbalance }: RoomMeasures<string>,
  broken: string[] = [],
): Result {
  const cards = cardsOf(question, rooms);
  const mixed = question.labels.columns.filter(({ use }) => use === 'mix').map(({ title }) => title);
  const concerns = [
    pairConcern('Share again', repeats),
    { title: 'Not mixed evenly', items: imbalance > 0 ? mixed : [], noun: 'column' },
  ];
  const hasFewerRooms = settings.sizing === 'count' && rooms.length < settings.count;
  const remarks = [
    ...(hasFewerRooms
      ? [`There are too few people for ${settings.count} rooms, so ${rooms.length} are used.`]
      : []),
    ...describeWishesMet(question, rooms, 'chose nobody or did not answer'),
    ...(mixed.length > 0 && imbalance === 0 ? [`Every room is mixed evenly by ${listOf(mixed)}.`] : []),
    ...(settings.earlier.length > 0 && repeats.length === 0 ? ['No two people share again.'] : []),
  ];
  return {
    ...cards,
    ...bannerOf(cards.rooms, { broken, concerns, remarks }),
    verdict:
      broken.length > 0
        ? `${count(broken.length, 'rule is', 'rules are')} broken.`
        : verdictOf(question, withoutWish),
    update: question.options.previous && updateOf(question.existing ?? [], rooms),
  };
}

function verdictOf({ preferences }: PageRoomsQuestion, withoutWish: string[]): string {
  const choosers = [...preferences.values()].filter((list) => list.length > 0).length;
  if (withoutWish.length > 0)
    return `${count(withoutWish.length, 'person is', 'people are')} not with anyone they chose.`;
  if (choosers === 0) return 'Everyone has a room.';
  return `Everyone ${choosers < preferences.size ? 'who made a choice ' : ''}is with someone they chose.`;
}
