import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { denseSource, pairEveryone, RoommatesError, solveRoommates } from '../../src';
import { errorOf, forRandom, randomLists, randomNumbers, range } from '../helpers/instances';

test('a record, a Map and index lists give the same matching, in input order', () => {
  const [a, b, c] = [{ id: 1 }, ['an array as a person'], Symbol('c')];
  expect(solveRoommates({ z: ['x'], y: [], x: ['z'] })).toMatchObject({
    pairs: [['z', 'x']],
    unmatched: ['y'],
  });
  expect(solveRoommates([[2], [], [0]])).toMatchObject({ pairs: [[0, 2]], unmatched: [1] });
  const { pairs, unmatched } = solveRoommates(
    new Map([
      [a, [b]],
      [c, []],
      [b, [a]],
    ]),
  );
  expect(pairs[0][0]).toBe(a);
  expect(pairs[0][1]).toBe(b);
  expect(unmatched).toEqual([c]);
});

test('a Map from another realm, and numbers that name the keys of a record, are understood', () => {
  expect(solveRoommates(runInNewContext('new Map([[1, [2]], [2, [1]]])')).pairs).toEqual([[1, 2]]);
  expect(solveRoommates({ 1: [2], 2: [1] }).pairs).toEqual([['1', '2']]);
});

test('__proto__, constructor, size and getData are just names', () => {
  const wishes = JSON.parse(
    '{"__proto__":["constructor"],"constructor":["__proto__"],"size":["getData"],"getData":["size"]}',
  );
  expect(solveRoommates(wishes).pairs).toEqual([
    ['__proto__', 'constructor'],
    ['size', 'getData'],
  ]);
  expect(errorOf(() => solveRoommates({ a: ['toString'] })).code).toBe('UNKNOWN_PERSON');
});

test('input is not changed, and results are plain data', () => {
  const freeze = Object.freeze;
  const result = solveRoommates(
    freeze({ a: freeze(['b', 'c']), b: freeze(['c', 'a']), c: freeze(['a', 'b']) }),
  );
  expect(result.oddCycles).toEqual([['a', 'b', 'c']]);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(structuredClone(result)).toEqual(result);
});

test('yourself and repeats are dropped with a warning, and the first mention stands', () => {
  const result = solveRoommates({ a: ['a', 'c', ['b', 'c']], b: ['a'], c: ['a'] });
  expect(result.pairs).toEqual([['a', 'c']]);
  expect(result.warnings.map(({ code }) => code)).toEqual(['SELF_LISTED', 'LISTED_TWICE']);
  expect(solveRoommates(denseSource([[0, 1], [0]])).warnings).toMatchObject([{ code: 'SELF_LISTED' }]);
});

test('someone without a list is an error with a suggestion, or is ignored, or added', () => {
  const wishes = { Ravi: ['Mei Lnig', 'Mei Ling'], 'Mei Ling': ['Ravi'] };
  expect(() => solveRoommates(wishes)).toThrow(
    '"Ravi" lists "Mei Lnig", who has no list. Did you mean "Mei Ling"?',
  );
  expect(solveRoommates(wishes, { unknown: 'ignore', keepApart: [['Ravi', 'gone']] }).unmatched).toEqual([]);
  expect(solveRoommates(wishes, { unknown: 'add' }).unmatched).toEqual(['Mei Lnig']);
  expect(solveRoommates([[70_000, 9, 8]], { unknown: 'add', unlisted: 'last' }).pairs).toEqual([
    [0, 70_000],
    [9, 8],
  ]);
});

test('all problems are reported together, up to twenty', () => {
  const { message } = errorOf(() => solveRoommates({ a: range(30).map((k) => `nobody ${k}`) }));
  expect(message).toMatch(/^30 problems \(the first 20 follow\)/);
  expect(message.split('\n')).toHaveLength(21);
});

test('a name cannot put control characters in a message', () => {
  expect(errorOf(() => solveRoommates({ a: ['\u001b[2J\u009b\u202e'] })).message).toContain(
    '"\\u001b[2J\\u009b\\u202e"',
  );
});

test.each([
  [null, {}, 'INVALID_INPUT', 'but got null'],
  [new Set(), {}, 'INVALID_INPUT', 'but got a Set'],
  [Promise.resolve({}), {}, 'INVALID_INPUT', 'but got a Promise'],
  [{ a: 'b', b: [] }, {}, 'INVALID_INPUT', 'The list of "a" must be an array, but got "b"'],
  [{ a: [[['b']]], b: [] }, {}, 'INVALID_INPUT', 'neither a person nor a tie'],
  [{ a: [null] }, { unknown: 'ignore' }, 'INVALID_INPUT', '"a" lists null'],
  [[[0.5], []], {}, 'INVALID_INPUT', 'person 0 lists 0.5'],
  [[['1'], []], {}, 'INVALID_INPUT', 'person 0 lists "1"'],
  [[[2], [1]], {}, 'UNKNOWN_PERSON', 'Indices run from 0 to 1'],
  [[], null, 'INVALID_OPTION', 'options must be an object'],
  [[], { unlisted: 'lst' }, 'INVALID_OPTION', 'Did you mean "last"?'],
  [[], { keepapart: [] }, 'INVALID_OPTION', 'Did you mean "keepApart"?'],
  [[], { seed: 1.5 }, 'INVALID_OPTION', 'seed must be a safe integer'],
  [[], { hooks: { onGetData: 1 } }, 'INVALID_OPTION', 'hooks.onGetData must be a function'],
  [[[], []], { keepApart: 'ab' }, 'INVALID_OPTION', 'keepApart must be an array of pairs'],
  [[[], []], { keepApart: [0, 1] }, 'INVALID_OPTION', 'keepApart[0] must be a pair'],
  [[[], []], { keepTogether: [[1, 1]] }, 'INVALID_OPTION', 'person 1 with themselves'],
  [[[], []], { keepTogether: [[1, 2]] }, 'UNKNOWN_PERSON', 'keepTogether names 2'],
  [denseSource([]), { keepApart: [] }, 'INVALID_OPTION', 'not to a source'],
])('bad input %# is refused with its cause', (input, options, code, cause) => {
  const error = errorOf(() => solveRoommates(input, options));
  expect(error).toBeInstanceOf(RoommatesError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(cause) });
});

test.each([
  ['Bne', 'Ben'],
  ['Amra', 'Amara'],
  ['Chloe', 'Chloé'],
  ['Xavier', undefined],
])('%s suggests %s', (typed, meant) => {
  const { message } = errorOf(() => solveRoommates({ Amara: [], Ben: [], Chloé: [], Dev: [typed] }));
  expect(/Did you mean "(.*)"/.exec(message)?.[1]).toBe(meant);
});

test.each([Uint8Array, Int32Array, Float64Array])('lists may be of type %o', (Type) => {
  const lists = randomLists(9, randomNumbers(3));
  const typed = lists.map((list) => Type.from(list));
  expect(solveRoommates(typed)).toEqual(solveRoommates(lists));
  expect(solveRoommates(denseSource(typed))).toEqual(solveRoommates(lists));
  expect(pairEveryone(new Map(typed.entries()))).toEqual(pairEveryone(lists));
  expect(solveRoommates({ ...typed })).toEqual(solveRoommates({ ...lists }));
});

test('long index lists, which are read in place, give the answer, warnings or error of the general reader', () =>
  forRandom(2000, (random) => {
    const n = 2 + Math.floor(random() * 8);
    const lists = randomLists(n, random, { keep: 0.9 });
    const pick = (items) => items[Math.floor(random() * items.length)];
    const mistakes = [
      0,
      1,
      -0,
      n - 1,
      n,
      -1,
      0.5,
      65_536,
      2 ** 32,
      Number.NaN,
      '1',
      1n,
      null,
      undefined,
      true,
      [0, 1],
      {},
    ];
    if (random() < 0.8) pick(lists).splice(Math.floor(random() * n), pick([0, 1]), pick(mistakes));
    if (random() < 0.1) lists[0] = pick([undefined, '12', new DataView(new ArrayBuffer(2)), new Set([1])]);
    const outcome = (options) =>
      errorOf(() => solveRoommates(lists, options)) ?? solveRoommates(lists, options);
    expect(outcome({})).toEqual(outcome({ unknown: 'error' }));
  }));
