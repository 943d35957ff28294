import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RoommatesError, solveRoommates } from '../../src';
import { formatPreferences, parsePairs, parsePreferences } from '../../src/io';
import { fixture, plain, read, workbook } from '../helpers/files';
import { forRandom, randomLists } from '../helpers/instances';

const samples = [
  ...Object.keys(JSON.parse(fixture('inputs/expected.json'))).map((name) => fixture(`inputs/${name}`)),
  workbook({
    Sheet: [
      ['a', 'b'],
      ['b', 'a'],
    ],
  }),
];
const words = fc.constantFrom(
  ...'a b c A 0 1 2 3 1.5 -1 Name Choice rank avoid null preferences keepApart'.split(' '),
);
const marks = fc.constantFrom(...',,,;:\n\n\n\t "[]{}()#=');
const soup = fc
  .array(fc.oneof(words, marks), { maxLength: 40, size: 'max' })
  .map((tokens) => tokens.join(''));
const tables = fc
  .tuple(
    fc.array(fc.array(fc.oneof(words, fc.constant('')), { maxLength: 5 }), { maxLength: 6 }),
    fc.constantFrom(',', ' ', ':'),
  )
  .map(([rows, mark]) => rows.map((row) => row.join(mark)).join('\n'));
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { depthSize: 'medium', maxDepth: 4 },
    fc.oneof(words, fc.nat(3), fc.constant(null)),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(words, tie('json'), { maxKeys: 3 }),
  ),
}));
const damaged = fc
  .tuple(
    fc.constantFrom(...samples),
    fc.array(fc.tuple(fc.nat(2000), fc.nat(30), fc.oneof(words, marks)), { maxLength: 4 }),
  )
  .map(([sample, edits]) =>
    edits.reduce((bytes, [place, length, text]) => {
      const at = place % bytes.length;
      return Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + length)]);
    }, sample),
  );
const options = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      format: fc.constantFrom('choices', 'grid', 'wishes', 'json', 'lists', 'numbered'),
      unknown: fc.constantFrom('add', 'ignore'),
      cells: fc.constant('scores'),
      nameColumn: fc.constantFrom(1, 3, 'Name'),
    },
    { requiredKeys: [] },
  ),
);

const onlyOurs = (error) => expect(error).toBeInstanceOf(RoommatesError);

test.each([
  ['any bytes', fc.uint8Array({ maxLength: 60 })],
  ['jumbled words and marks', soup],
  ['jumbled tables', tables],
  ['any JSON', json.map((value) => JSON.stringify(value))],
  ['damaged samples', damaged],
])('%s give preferences that the solver takes as they are, or a RoommatesError', (_, contents) =>
  fc.assert(
    fc.asyncProperty(contents, options, async (content, chosen) => {
      await parsePreferences(content, chosen).then(({ preferences, keepApart }) => {
        expect(solveRoommates(preferences, { keepApart }).warnings).toEqual([]);
      }, onlyOurs);
      await parsePairs(content, ['a', 'b', 'c', '1']).catch(onlyOurs);
    }),
    { seed: 1, numRuns: 1000 },
  ),
);

const NAMES = ['Zoë', 'Mei Ling', 'Lee, Ann', "O'Neil", '王伟', 'a@x.org', 'Bo', 'Sam (Jr)'];

test.each(['choices', 'grid', 'wishes', 'json', 'lists', 'numbered'])(
  'what is written as %s is read back the same',
  (format) =>
    forRandom(500, async (random) => {
      const lists = randomLists(2 + Math.floor(random() * 7), random, {
        keep: 0.4 + random(),
        tie: random() < 0.5 ? 0 : 0.3,
      });
      const name = format === 'numbered' || random() < 0.4 ? (x) => String(x + 1) : (x) => NAMES[x];
      const preferences = new Map(
        lists.map((list, x) => [
          name(x),
          list.map((tier) => (Array.isArray(tier) ? tier.map(name) : name(tier))),
        ]),
      );
      const text = formatPreferences(preferences, format);
      expect(await read(text, format === 'grid' ? { cells: 'ranks' } : {}), text).toEqual(plain(preferences));
    }),
);
