import { expect } from 'vitest';
import { withAddition, withFiles } from '../../src/page/check/change-inputs';
import { DEFAULT_SETTINGS, uploadOf } from '../../src/page/task';
import { roomsQuestion } from '../../src/page/worker/question';
import { readFile } from '../../src/page/worker/read';
import { ROOMS_JOBS } from '../../src/page/worker/rooms';
import { plain } from '../helpers/files';

/** Uses the page's jobs as its screens do, without a browser. */
export function organiser(wishes, roster) {
  const user = {
    inputs: {
      wishes: uploadOf('wishes.csv', wishes),
      roster: roster && uploadOf('roster.csv', roster),
      decisions: [],
      edits: [],
      uses: { others: [] },
      formerPeople: [],
      formerRefusals: [],
    },
    async replace(key, content) {
      user.inputs = withFiles(user.inputs, { [key]: uploadOf(`${key}.csv`, content) }, await user.view());
    },
    add(addition) {
      user.inputs = withAddition(user.inputs, addition);
    },
    edit: (...edits) => user.add({ edits }),
    view: () => readFile(user.inputs),
    async questions() {
      const { questions, peopleQuestions } = await user.view();
      return [...questions, ...peopleQuestions];
    },
    asked: async () => (await user.questions()).map(({ text }) => text),
    async answer(question, reply) {
      const found = (await user.questions()).filter(({ text }) => question.test(text));
      expect(found, `${question} in ${await user.asked()}`).toHaveLength(1);
      user.add(found[0].replies.find(({ label }) => reply.test(label)));
    },
    task: (settings) => ({
      inputs: user.inputs,
      settings: { ...DEFAULT_SETTINGS, timeLimit: 0, ...settings },
    }),
    /** What the solver is given. */
    async read(settings) {
      const { preferences, options } = await roomsQuestion(user.task(settings));
      return {
        wishes: plain(preferences),
        apart: options.keepApart,
        groups: options.groups && Object.fromEntries(options.groups),
      };
    },
    solve: (settings, more = {}, pinned = []) =>
      ROOMS_JOBS.solve({ task: { ...user.task(settings), ...more }, pinned }, () => {}),
    /** `rooms` has the people of each room, with spaces between them. */
    update(rooms, settings, maxMoves = 0) {
      const existing = rooms.map((people, at) => ({ name: `Room ${at + 1}`, people: people.split(' ') }));
      return user.solve(settings, { existing, maxMoves });
    },
  };
  return user;
}

export const peopleIn = ({ rooms }) => rooms.map(({ people }) => people.toSorted().join(' '));
