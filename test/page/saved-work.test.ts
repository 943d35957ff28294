import { expect, test } from 'vitest';
import { uploadOf } from '../../src/page/task';
import { roomsQuestion } from '../../src/page/worker/question';
import { readFile } from '../../src/page/worker/read';
import { ROOMS_JOBS } from '../../src/page/worker/rooms';
import { isSavedWork, openWork, saveWork } from '../../src/page/worker/saved-work';
import { fixture, plain } from '../helpers/files';

const TEXT = fixture('saved-work/version-1.roommates.json').toString();
const open = (text) => openWork(uploadOf('trip.json', Buffer.from(text)));

test('version 1 opens whole: every answer applies, and every change to the people holds', async () => {
  const { title, task, plan } = open(TEXT);
  const view = await readFile(task.inputs);
  expect(view.isReady).toBe(true);
  expect(view.isApplied).toEqual(Array(8).fill(true));
  const { preferences, options } = await roomsQuestion(task);
  expect(plain(preferences)).toEqual({
    'Amy Ash': ['Samantha Green', 'Cara Cole'],
    'Samantha Green': ['Amy Ash', 'Zoë Müller'],
    'Cara Cole': [['Amy Ash', 'Zoë Müller']],
    'Zoë Müller': ['Cara Cole'],
    'Di Dunn': ['Zoë Müller'],
    'Finn Fox': ['Gus Gray'],
    'Gus Gray': ['Finn Fox', 'Harry Hart'],
    'Samuel Okafor': ['Finn Fox', 'Gus Gray'],
    'Harry Hart': ['Ian Ince'],
    'Ian Ince': ['Harry Hart', 'Joe Jay'],
    'Joe Jay': [],
    'Ivan Ince': ['Samuel Okafor'],
  });
  expect(options).toMatchObject({
    keepApart: [
      ['Finn Fox', 'Samuel Okafor'],
      ['Gus Gray', 'Ian Ince'],
      ['Cara Cole', 'Di Dunn'],
    ],
    keepTogether: [['Harry Hart', 'Joe Jay']],
    history: [[['Di Dunn', 'Amy Ash']]],
    rooms: [{ name: 'Pine', beds: 3 }, { name: 'Oak' }, { name: 'Elm', beds: 4 }, { name: 'Ash' }],
  });
  expect([...options.groups.values()].join('')).toBe('FFFFFMMMMMMM');
  expect(options.balance[0].get('Gus Gray')).toBe('7B');

  expect([title, plan.pins]).toEqual(['Year 7 in the Lakes', ['Samantha Green']]);
  const { rooms, update, tone } = await ROOMS_JOBS.review({ task: plan.task, after: plan.rooms });
  expect([rooms[1].people, tone]).toEqual([['Samantha Green', 'Di Dunn'], 'notice']);
  expect(update).toMatchObject({
    moved: [{ person: 'Zoë Müller' }, { person: 'Samantha Green' }],
    left: ['Eve East'],
  });
});

test('what is opened is saved again as it was, even after an editor changed its line ends', () => {
  expect(saveWork(open(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`))).toBe(TEXT);
});

test('pasted cells and every byte of a file come back', () => {
  const work = open(TEXT);
  const contents = ['Zoë\t“Bo”\n', Uint8Array.from({ length: 256 }, (_, byte) => byte)];
  [work.task.inputs.wishes, work.task.inputs.roster] = contents.map((content) => uploadOf('a', content));
  const { wishes, roster } = open(saveWork(work)).task.inputs;
  expect([wishes.content, roster.content]).toEqual(contents);
});

test.each([
  ['cut short', TEXT.slice(0, 2000), 'is damaged'],
  ['edited', TEXT.replace('"Pine"', '"Fir"'), 'is damaged'],
  ['without its work', TEXT.replace('"work":', '"other":'), 'is damaged'],
  [
    'newer',
    TEXT.replace('"version": 1', '"version": 2').replace('"work":', '"other":'),
    'newer version of this page',
  ],
])('a file that is %s is known for saved work, and refused', (_, text, cause) => {
  expect(isSavedWork(uploadOf('any name', Buffer.from(text)))).toBe(true);
  expect(() => open(text)).toThrow(cause);
});
