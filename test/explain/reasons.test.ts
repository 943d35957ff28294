import { expect, test } from 'vitest';
import { describePairsChange, describeRoomsChange } from '../../src/explain/describe-change';
import { whyInPairs } from '../../src/explain/pairs/explain-pairs';
import { roomsVerdict } from '../../src/explain/rooms/describe-rooms';
import { whyInRooms } from '../../src/explain/rooms/explain-rooms';
import { blockingPairs, model } from '../helpers/brute-force';
import { randomLists, randomNumbers, range } from '../helpers/instances';

const listsOf = (record) => new Map(Object.entries(record));
const asText = (lists) =>
  new Map(lists.map((list, x) => [`${x}`, list.map((y) => (Array.isArray(y) ? y.map(String) : `${y}`))]));
const named = (rooms) => rooms.map((people, at) => ({ name: `Room ${at + 1}`, people }));
const reasons = (wishes) => wishes.map(({ reason }) => reason);

test('nothing stands in the way of a wish just when brute force finds that pair blocking', () => {
  const random = randomNumbers(1);
  const pairs = [
    [0, 1],
    [2, 3],
    [4, 5],
  ];
  const rooms = pairs.map((pair) => pair.map(String));
  for (const _ of range(100)) {
    const lists = randomLists(6, random, { tie: 0.3 });
    const found = range(6).flatMap((x) =>
      whyInPairs({ preferences: asText(lists), options: {} }, rooms, `${x}`)
        .filter(({ other, reason }) => reason.endsWith('a blocking pair.') && x < other)
        .map(({ other }) => [x, Number(other)]),
    );
    expect(found.sort()).toEqual(blockingPairs(model(lists), pairs).sort());
  }
});

test('the swap that is named is the best of all that meet the wish, and is judged rightly', () => {
  const random = randomNumbers(2);
  const rooms = [
    ['0', '1', '2'],
    ['3', '4', '5'],
    ['6', '7', '8'],
  ];
  const swap = (a, b) => rooms.map((room) => room.map((x) => ({ [a]: b, [b]: a })[x] ?? x));
  const verdicts = new Set();
  for (const _ of range(150)) {
    const wishes = asText(randomLists(9, random).map((list) => list.slice(0, 2)));
    // A first choice is worth 2, a second 1, and having either outweighs them all.
    const worthOf = (each) =>
      each
        .flatMap((room) => room.map((x) => wishes.get(x).map((y) => room.includes(y))))
        .reduce((sum, [first, second]) => sum + 100 * (first || second) + 2 * first + second, 0);
    const question = { preferences: wishes, options: { rooms: 3 } };
    for (const { other, met, reason } of whyInRooms(question, named(rooms), '0')) {
      expect(met).toBe(rooms[0].includes(other));
      if (met) continue;
      const [, verdict, one, two] = /(costs more|as good|better).*: if (\d) and (\d) changed places/.exec(
        reason,
      );
      const all = rooms.flat().flatMap((a) => rooms.flat().map((b) => swap(a, b)));
      const meeting = all.filter((each) => each.some((room) => room.includes('0') && room.includes(other)));
      const best = Math.max(...meeting.map(worthOf));
      expect(worthOf(swap(one, two))).toBe(best);
      expect(verdict).toBe(['costs more', 'as good', 'better'][1 + Math.sign(best - worthOf(rooms))]);
      verdicts.add(verdict);
    }
  }
  expect(verdicts.size).toBe(3);
});

test('a swap is judged by moves, balance and worths, in their order', () => {
  const preferences = listsOf({ a: ['b', 'c'], b: ['a', 'd'], c: ['d', 'a'], d: ['c', 'b'] });
  const rooms = named([
    ['a', 'b'],
    ['c', 'd'],
  ]);
  const whyNotC = (options) =>
    whyInRooms({ preferences, options: { rooms: 2, ...options } }, rooms, 'a')[1].reason;
  const worth = (person, other) => (['ac', 'bd'].includes(person + other) ? 9 : 1);
  const balance = [{ a: 1, b: 1, c: 2, d: 2 }];
  expect(whyNotC({})).toMatch(/costs more/);
  expect(whyNotC({ worth })).toMatch(/make the rooms better.*higher ones/);
  expect(whyNotC({ worth, balance: [{ a: 1, b: 2, c: 1, d: 2 }] })).toMatch(/costs more.*less balanced/);
  expect(whyNotC({ worth, previous: rooms, maxMoves: 2 })).toMatch(/costs more.*more people would be moved/);
  expect(whyNotC({ balance, previous: rooms, maxMoves: 1 })).toMatch(/costs more.*than is allowed/);
  expect(whyNotC({ balance, previous: rooms, maxMoves: 2 })).toMatch(
    /make the rooms better.*better balanced/,
  );
});

test('each wish in a matching is told with its rule, or with who prefers whom', () => {
  const preferences = listsOf({
    a: ['b', 'c', 'd', 'f', 'e'],
    b: ['a'],
    c: ['d', 'a'],
    d: ['c'],
    e: ['a'],
    f: ['a'],
  });
  const question = {
    preferences,
    options: { keepApart: [['a', 'b']], groups: { a: 1, b: 1, c: 1, d: 1, e: 1, f: 2 } },
  };
  expect(
    reasons(
      whyInPairs(
        question,
        [
          ['a', 'e'],
          ['c', 'd'],
        ],
        'a',
      ),
    ),
  ).toEqual([
    'A rule keeps them apart.',
    'c prefers their partner, d, to a.',
    'd did not list a, and only people who list each other are paired.',
    'They are in different groups.',
    'They share a room.',
  ]);
});

const FOUR = listsOf({ a: ['c', 'b'], b: ['a'], c: ['d'], d: ['c'] });
const BEFORE = [
  ['a', 'b'],
  ['c', 'd'],
];
const AFTER = [
  ['a', 'c'],
  ['b', 'd'],
];

test.each([
  [{}, /costs more.*b would lose a \(1st choice\), leaving nobody they chose/],
  [{ keepTogether: [['c', 'd']] }, /break a rule.*"c" and "d" must be kept together/],
  [{ history: [[['a', 'c']]] }, /shared before/],
  [
    {
      place: [
        ['a', 'Room 1'],
        ['c', 'Room 2'],
      ],
    },
    /different rooms/,
  ],
])('a wish in rooms under %j is told with what stood in its way', (rules, reason) => {
  const [first] = whyInRooms({ preferences: FOUR, options: { rooms: 2, ...rules } }, named(BEFORE), 'a');
  expect(first).toMatchObject({ other: 'c', rank: 1, met: false, reason: expect.stringMatching(reason) });
});

test('a long reason has a gist, which names those who would be left with nobody', () => {
  const [{ gist }] = whyInRooms({ preferences: FOUR, options: { rooms: 2 } }, named(BEFORE), 'a');
  expect(gist).toBe('With a swap, b, d and 1 more would have nobody they chose.');
});

test('a move by hand says who is now alone, and what happens to the balance', () => {
  const preferences = listsOf({ a: [], b: [], c: [], d: [] });
  const question = { preferences, options: { balance: [{ a: 'F', b: 'M', c: 'F', d: 'M' }] } };
  const rooms = (text) => named(text.split(' ').map((room) => [...room]));
  expect(describeRoomsChange(question, rooms('ab cd'), rooms('abc d')).lost).toEqual(['d is now alone.']);
  expect(describeRoomsChange(question, rooms('abc d'), rooms('ab cd')).gained).toEqual([
    'd is no longer alone.',
  ]);
  expect(describeRoomsChange(question, rooms('ab cd'), rooms('ac bd')).lost).toEqual([
    'The rooms are less balanced.',
  ]);
});

const firstReason = (options, rooms) =>
  whyInRooms({ preferences: FOUR, options }, named(rooms), 'a')[0].reason;

test.each([
  [
    'ends two repeats for one',
    { rooms: 2, history: [BEFORE, [['a', 'c']]] },
    BEFORE,
    /^A swap would make the rooms better: if a and d changed places, fewer pairs would share again; a and c would share again; /,
  ],
  [
    'trades a repeat for an older one',
    { rooms: 2, history: [[['a', 'c']], [['a', 'b']]] },
    BEFORE,
    /^A swap would make the rooms better: .*, those who share again would have last shared longer ago; /,
  ],
  [
    'trades a repeat for a newer one',
    { rooms: 2, history: [[['a', 'b']], [['a', 'c']]] },
    BEFORE,
    /^They have shared before, and repeats are avoided first/,
  ],
  [
    'mends a broken rule, though wishes are lost',
    { rooms: 2, keepApart: [['c', 'd']] },
    BEFORE,
    /^A swap would make the rooms better: .*, a broken rule would be mended.*; b would lose a /,
  ],
  [
    'leaves a room less overfull',
    { rooms: [{ beds: 1 }, { beds: 3 }] },
    [['a', 'b', 'd'], ['c']],
    /^A swap would make the rooms better: if a moved to Room 2, a broken rule would be mended, or come nearer/,
  ],
  [
    'mends one rule but breaks another',
    {
      rooms: 2,
      keepApart: [
        ['c', 'd'],
        ['b', 'd'],
      ],
    },
    BEFORE,
    /^Every single swap would break a rule.*"b" and "d" must be kept apart/,
  ],
  [
    'sends someone to a room that still mixes groups',
    { rooms: [{ beds: 4 }, { beds: 4 }], groups: { a: 1, b: 2, c: 1, d: 2 }, place: [['a', 'Room 1']] },
    [['a', 'b', 'd'], ['c']],
    /^Every single swap would break a rule/,
  ],
  [
    'gives more people a wish',
    { rooms: 2 },
    [
      ['a', 'd'],
      ['b', 'c'],
    ],
    /^A swap would make the rooms better: .*, more people would be with someone they chose; nobody would be worse/,
  ],
])('a swap that %s is judged by the whole objective', (_, options, rooms, reason) => {
  expect(firstReason(options, rooms)).toMatch(reason);
});

test('no swap is suggested for someone who is in two rooms', () => {
  const rooms = [['a', 'b'], ['a', 'd'], ['c']];
  expect(firstReason({}, rooms)).toBe('One of them is in more than one room.');
  expect(firstReason({}, [...BEFORE, ['a', 'c']])).toBe('They share a room.');
});

test('a move by hand is told as gains, losses and broken rules', () => {
  const question = { preferences: FOUR, options: { rooms: 2, keepApart: [['b', 'd']] } };
  expect(describeRoomsChange(question, named(BEFORE), named(AFTER))).toEqual({
    gained: ['a gains c (1st choice).'],
    lost: ['a loses b (2nd choice).', ...['c', 'b', 'd'].map((x) => expect.stringMatching(`^${x} .*nobody`))],
    broken: [expect.stringContaining('kept apart')],
  });
  const pairs = (options) => describePairsChange({ preferences: FOUR, options }, BEFORE, AFTER);
  expect(pairs({ unlisted: 'last' }).lost).toContain('c and d would both rather have each other.');
  expect(pairs({}).broken).toEqual([expect.stringContaining('does not list them')]);
});

test('the verdict claims a proof only when there is one', () => {
  const verdict = (more) =>
    roomsVerdict(
      { preferences: FOUR, options: {} },
      { withoutWish: [], repeats: [], imbalance: 0, moved: [], ...more },
    );
  expect(verdict({})).toBe('Everyone is with someone they chose.');
  expect(verdict({ optimal: true })).toMatch(/are proved best/);
  expect(verdict({ optimal: false, withoutWish: ['b'] })).toMatch(/^b is not with anyone.*not proved/);
});
